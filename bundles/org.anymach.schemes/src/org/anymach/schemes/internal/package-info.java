/**
 * The staggered operators and schemes of Herbin, Latché and Saleh, and their second-order form.
 *
 * <p>Equations are held integrated over their cell K or diamond D. Loops are fields of the class
 * that runs them, so that a step allocates nothing.
 */
@NonNullByDefault
package org.anymach.schemes.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
