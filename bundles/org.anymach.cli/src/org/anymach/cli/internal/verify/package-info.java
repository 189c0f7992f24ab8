/**
 * The validation suite of {@code anymach verify}. Its cases, meshes and reference numbers are the
 * resources under {@code validation/}, and it runs them as a user would.
 */
@NonNullByDefault
package org.anymach.cli.internal.verify;

import org.eclipse.jdt.annotation.NonNullByDefault;
