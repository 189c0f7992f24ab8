package org.anymach.mpi.internal;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Open MPI's shared library. Its handles, such as a data type, are the addresses of symbols. */
record Library(SymbolLookup symbols) {
  private static final int MOST_ARGUMENTS = 9;

  /**
   * Every argument that we pass is an integer or a pointer, each takes one register or stack slot
   * on 64-bit systems, and C ignores spare ones. So one stub, compiled once, serves all functions.
   */
  private static final MethodHandle CALL =
      Linker.nativeLinker()
          .downcallHandle(
              FunctionDescriptor.of(
                  ValueLayout.JAVA_INT,
                  Collections.nCopies(MOST_ARGUMENTS, ValueLayout.JAVA_LONG)
                      .toArray(MemoryLayout[]::new)));

  /** A C function that returns zero on success. It is not reentrant, and does not allocate. */
  static final class Function {
    private final String name;
    private final MemorySegment address;
    private final long[] arguments = new long[MOST_ARGUMENTS];
    private int count;

    private Function(SymbolLookup symbols, String name) {
      this.name = name;
      address = symbols.findOrThrow(name);
    }

    /** Adds the next argument. */
    Function with(long argument) {
      arguments[count++] = argument;
      return this;
    }

    /** Adds a pointer to memory that the caller keeps alive. */
    Function with(MemorySegment memory) {
      return with(memory.address());
    }

    void call() {
      count = 0;
      long[] a = arguments;
      int status;
      try {
        status =
            (int) CALL.invokeExact(address, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
      } catch (Throwable failure) {
        throw new IllegalStateException(name + " could not be called", failure);
      }
      if (status != 0) {
        throw new IllegalStateException(name + " failed with code " + status);
      }
    }
  }

  /** Loads the library that belongs to the mpirun on the path, or else the system's. */
  static Library load() throws IOException {
    keepSignalsForTheJvm();
    String file =
        System.getProperty("os.name").startsWith("Mac") ? "libmpi.40.dylib" : "libmpi.so.40";
    List<String> candidates = new ArrayList<>();
    if (OpenMpi.mpirun().isPresent()) {
      candidates.add(
          OpenMpi.mpirun().get().toRealPath().resolveSibling("../lib/" + file).toString());
    }
    candidates.add(file);
    IOException missing = new IOException(file + " could not be loaded\n" + OpenMpi.INSTALL);
    for (String candidate : candidates) {
      try {
        return new Library(SymbolLookup.libraryLookup(candidate, Arena.global()));
      } catch (IllegalArgumentException failure) {
        missing.addSuppressed(failure);
      }
    }
    throw missing;
  }

  Function function(String name) {
    return new Function(symbols, name);
  }

  long handle(String name) {
    return symbols.findOrThrow("ompi_mpi_" + name).address();
  }

  /** The JVM raises segmentation faults on purpose; these network libraries would die of them. */
  private static void keepSignalsForTheJvm() {
    Function setenv = new Function(Linker.nativeLinker().defaultLookup(), "setenv");
    try (Arena arena = Arena.ofConfined()) {
      setenv
          .with(arena.allocateFrom("UCX_ERROR_SIGNALS"))
          .with(arena.allocateFrom(""))
          .with(0)
          .call();
      for (String name : List.of("IPATH_NO_BACKTRACE", "HFI_NO_BACKTRACE")) {
        setenv.with(arena.allocateFrom(name)).with(arena.allocateFrom("1")).with(0).call();
      }
    }
  }
}
