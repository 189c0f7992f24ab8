package org.anymach.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.anymach.core.Text;

/** The command line in a process of its own, with all its output in a file. */
record Child(Process process, Path log) implements AutoCloseable {
  /** The words that start the command line in a new Java machine with these options. */
  static List<String> java(String... options) {
    List<String> words =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    words.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Djava.awt.headless=true"));
    words.addAll(List.of(options));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    return words;
  }

  static Child start(Path folder, List<String> command, Object... arguments) throws IOException {
    List<String> words = new ArrayList<>(command);
    Arrays.stream(arguments).map(Object::toString).forEach(words::add);
    Path log = Files.createTempFile(folder, "child", ".log");
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    return new Child(builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
  }

  /** Waits until the condition holds, which it must while the process lives. */
  void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertFalse(process.waitFor(2, TimeUnit.MILLISECONDS), this::output);
    }
  }

  void assertExit(int status) throws InterruptedException {
    assertEquals(status, process.waitFor(), this::output);
  }

  String output() {
    try {
      return Text.decode(Files.readAllBytes(log)).content();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
