package org.anymach.schemes.internal;

import java.util.Optional;
import java.util.function.Supplier;

/** A costly tool that is built when first used, since a run may never need it. */
final class Lazy<T> {
  private final Supplier<T> maker;
  private Optional<T> made = Optional.empty();

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  T get() {
    if (made.isEmpty()) {
      made = Optional.of(maker.get());
    }
    return made.orElseThrow();
  }
}
