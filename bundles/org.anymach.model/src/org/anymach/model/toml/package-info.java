/** Moves a case between its TOML text and its model, changing no text that was not edited. */
@NonNullByDefault
package org.anymach.model.toml;

import org.eclipse.jdt.annotation.NonNullByDefault;
