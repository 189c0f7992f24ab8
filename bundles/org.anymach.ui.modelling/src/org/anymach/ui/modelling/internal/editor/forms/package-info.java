/** The parts that the case editor's pages are made of: fields bound to the values of a case. */
@NonNullByDefault
package org.anymach.ui.modelling.internal.editor.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
