/** The file formats of the results folder. */
@NonNullByDefault
package org.anymach.results.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
