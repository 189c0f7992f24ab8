/** The Modelling perspective. */
@NonNullByDefault
package org.anymach.ui.modelling.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
