/** Opens, checks and saves case files, and turns a valid one into plain values. */
@NonNullByDefault
package org.anymach.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
