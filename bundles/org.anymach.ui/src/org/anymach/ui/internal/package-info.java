/** Details of the shared workbench parts. */
@NonNullByDefault
package org.anymach.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
