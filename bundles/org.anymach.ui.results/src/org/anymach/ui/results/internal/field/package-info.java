/** The field viewer. */
@NonNullByDefault
package org.anymach.ui.results.internal.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
