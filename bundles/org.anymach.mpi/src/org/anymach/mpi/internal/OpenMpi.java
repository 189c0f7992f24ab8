package org.anymach.mpi.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anymach.algebra.Cluster;

/** The {@link Cluster} that Open MPI makes: {@code mpirun} starts ranks, its library joins them. */
public final class OpenMpi implements Cluster {
  static final String INSTALL =
      "Install Open MPI 4 or 5 (Debian and Ubuntu: apt install openmpi-bin), or load its module.";

  /** Other MPIs set PMI_SIZE: joining then fails clearly, where each rank would have run alone. */
  @Override
  public boolean isLaunched() {
    return variable("OMPI_COMM_WORLD_SIZE") > 1
        || variable("PMI_SIZE") > 1
        || (System.getenv("PMIX_RANK") != null && variable("SLURM_STEP_NUM_TASKS") > 1);
  }

  @Override
  public Member join() throws IOException {
    World world = new World(Library.load());
    if (world.size() == 1) {
      world.leave();
      throw new IOException(
          "the launcher that started the ranks is not Open MPI's\n"
              + "Start them with Open MPI's mpirun, or with srun --mpi=pmix.");
    }
    return world;
  }

  @Override
  public List<String> launcher(int ranks, List<String> command) throws IOException {
    Path mpirun =
        mpirun().orElseThrow(() -> new IOException("several ranks need mpirun\n" + INSTALL));
    List<String> line = new ArrayList<>();
    // In a session of its own mpirun does not see Ctrl-C, on which it would kill the ranks at once.
    onPath("setsid").ifPresent(setsid -> line.add(setsid.toString()));
    // Unbound, because a rank's threads and its compiler need more than one core.
    line.addAll(List.of(mpirun.toString(), "--bind-to", "none"));
    line.addAll(List.of("--oversubscribe", "--quiet", "-n", Integer.toString(ranks)));
    if ("root".equals(System.getProperty("user.name"))) {
      line.add("--allow-run-as-root");
    }
    line.addAll(command);
    return line;
  }

  /** Looks on the path, under Debian's own name first: there plain mpirun may be MPICH's. */
  static Optional<Path> mpirun() {
    return onPath("mpirun.openmpi", "mpirun");
  }

  private static Optional<Path> onPath(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static int variable(String name) {
    String value = System.getenv().getOrDefault(name, "");
    return value.matches("\\d{1,9}") ? Integer.parseInt(value) : 0;
  }
}
