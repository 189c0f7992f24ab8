/** What all pages of one case editor share: the text, its model, the history and the checks. */
@NonNullByDefault
package org.anymach.ui.modelling.internal.editor.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
