/** Tests of the case editor, on real widgets. */
@NonNullByDefault
package org.anymach.ui.tests.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
