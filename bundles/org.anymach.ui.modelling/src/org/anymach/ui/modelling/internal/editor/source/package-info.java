/** The source page of the case editor: the text, with colours, completion and problems. */
@NonNullByDefault
package org.anymach.ui.modelling.internal.editor.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
