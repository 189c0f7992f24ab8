/** The observers of a run, and the measurements that end up in its results. */
@NonNullByDefault
package org.anymach.run.internal.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
