/** The keys of a case file: what the Ecore model says about each, and where its value is held. */
@NonNullByDefault
package org.anymach.model.keys;

import org.eclipse.jdt.annotation.NonNullByDefault;
