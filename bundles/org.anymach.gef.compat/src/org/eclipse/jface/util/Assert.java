package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.Nullable;

/** The checks that GEF 3.2 calls under their former JFace name. */
public final class Assert {
  private Assert() {}

  public static void isNotNull(@Nullable Object value) {
    isNotNull(value, "");
  }

  public static void isNotNull(@Nullable Object value, String message) {
    org.eclipse.core.runtime.Assert.isNotNull(value, message);
  }

  public static boolean isTrue(boolean condition) {
    return isTrue(condition, "");
  }

  public static boolean isTrue(boolean condition, String message) {
    return org.eclipse.core.runtime.Assert.isTrue(condition, message);
  }
}
