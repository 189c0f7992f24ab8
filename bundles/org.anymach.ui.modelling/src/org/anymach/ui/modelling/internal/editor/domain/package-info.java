/** The Domain page of the case editor, in GEF: edit parts, figures, policies and tools. */
@NonNullByDefault
package org.anymach.ui.modelling.internal.editor.domain;

import org.eclipse.jdt.annotation.NonNullByDefault;
