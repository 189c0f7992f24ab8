package org.anymach.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.anymach.algebra.Cluster;
import org.anymach.core.InputException;
import org.anymach.run.Engine;
import org.anymach.run.RunListener;
import org.anymach.run.RunRequest;

/**
 * A rank under {@code mpirun} that runs all {@link RankCases}, so that its JVM starts just once.
 */
public final class AllCases {
  private AllCases() {}

  public static void main(String[] arguments) throws IOException, InputException {
    Cluster.Member member = ServiceLoader.load(Cluster.class).findFirst().orElseThrow().join();
    assertEquals(member.size(), member.ranksOnMachine());
    assertEquals(Double.NaN, member.max(member.rank() == 1 ? Double.NaN : 1));
    for (RunRequest request : RankCases.requests(Path.of(arguments[0]), member.size())) {
      Engine.fromClassPath().run(request, RunListener.SILENT, member);
    }
    member.leave();
  }
}
