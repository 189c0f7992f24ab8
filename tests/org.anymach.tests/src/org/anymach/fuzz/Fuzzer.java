package org.anymach.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.anymach.core.Finding;
import org.anymach.core.InputException;

/**
 * Feeds mutations to every reader. Each must give a result or a located error, and nothing else.
 */
public final class Fuzzer {
  private static final int HANG_SECONDS = 60;
  private static final int MOST_FAULTS = 10;

  private Fuzzer() {}

  /** Takes a folder to work in, a seed, and the number of mutations of each sample. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Path.of(arguments[0]);
    Mutator mutator = new Mutator(new Random(Long.parseLong(arguments[1])));
    List<Target> targets = Target.all(folder);
    ExecutorService worker = Executors.newSingleThreadExecutor();
    int taken = 0;
    int refused = 0;
    int faults = 0;
    for (int round = 0; round < Integer.parseInt(arguments[2]) && faults < MOST_FAULTS; round++) {
      for (Target target : targets) {
        byte[] bytes = mutator.mutate(target.sample());
        try {
          boolean result =
              worker.submit(() -> takes(target, bytes)).get(HANG_SECONDS, TimeUnit.SECONDS);
          taken += result ? 1 : 0;
          refused += result ? 0 : 1;
        } catch (ExecutionException | TimeoutException fault) {
          System.out.println(
              "fault on "
                  + Files.write(folder.resolve("fault-" + ++faults + "-" + target.name()), bytes));
          fault.printStackTrace(System.out);
          if (fault instanceof TimeoutException) {
            System.exit(1);
          }
        }
      }
    }
    System.out.println(
        targets.size()
            + " samples: "
            + taken
            + " taken, "
            + refused
            + " refused, "
            + faults
            + " faults");
    System.exit(faults == 0 ? 0 : 1);
  }

  private static boolean takes(Target target, byte[] bytes) throws IOException {
    try {
      return target.reading().takes(bytes);
    } catch (InputException refusal) {
      Finding finding = refusal.findings().getFirst();
      assertTrue(finding.isError() && Files.exists(finding.location().file()));
      assertFalse(finding.cause().isEmpty() || finding.cure().isEmpty());
      return false;
    }
  }
}
