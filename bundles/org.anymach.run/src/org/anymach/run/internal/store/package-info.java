/** What lets a run survive: checkpoints, and the ownership of its folder. */
@NonNullByDefault
package org.anymach.run.internal.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
