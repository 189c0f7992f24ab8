/** Charts of curves, as pictures, SVG and CSV, and the spectra of signals. */
@NonNullByDefault
package org.anymach.render.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
