/** The form pages of the case editor. */
@NonNullByDefault
package org.anymach.ui.modelling.internal.editor.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
