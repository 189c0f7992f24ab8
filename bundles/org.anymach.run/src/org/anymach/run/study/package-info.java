/**
 * Runs a case over several values of its keys, and compares the runs. Start from {@link
 * org.anymach.run.study.Study}.
 */
@NonNullByDefault
package org.anymach.run.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
