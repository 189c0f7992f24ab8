/** What GEF 3.2 expects of JFace and no longer finds there. */
@NonNullByDefault
package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
