/** The views that show charts: monitors, line plots and studies. */
@NonNullByDefault
package org.anymach.ui.results.internal.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
