/** Controls and dialogs that the views share. */
@NonNullByDefault
package org.anymach.ui.results.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
