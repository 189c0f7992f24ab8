/** What makes a case valid, as far as can be told without its mesh: one class for each rule. */
@NonNullByDefault
package org.anymach.model.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
