/** The case editor: its file, its markers, its outline and its properties. */
@NonNullByDefault
package org.anymach.ui.modelling.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
