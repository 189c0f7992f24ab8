package org.anymach.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Runs the fuzzer in a small heap. For a long run, set fuzz.rounds and fuzz.seed. */
class FuzzTest {
  @Test
  void mutatedInputGivesAResultOrALocatedError(
      @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
      throws IOException, InterruptedException {
    Process fuzzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-OmitStackTraceInFastThrow",
                "-cp",
                System.getProperty("java.class.path"),
                Fuzzer.class.getName(),
                folder.toString(),
                System.getProperty("fuzz.seed", "1"),
                System.getProperty("fuzz.rounds", "100"))
            .redirectErrorStream(true)
            .start();
    String output = new String(fuzzer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    System.out.print(output);
    assertEquals(0, fuzzer.waitFor(), "the fuzzer found the faults that it printed");
    assertTrue(
        output.strip().matches("\\d+ samples: [1-9]\\d* taken, [1-9]\\d* refused, 0 faults"),
        output);
  }
}
