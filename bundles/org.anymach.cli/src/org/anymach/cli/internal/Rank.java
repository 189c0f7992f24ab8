package org.anymach.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.locks.LockSupport;
import org.anymach.algebra.Cluster;

/** This process as one of several ranks: who speaks, and how all come to an end. */
final class Rank {
  /** A fault that strikes many ranks at once is told by the lowest, which then ends the rest. */
  private static final long TURN_NANOSECONDS = 300_000_000;

  private final Cluster.Member member;
  private boolean alone;

  Rank(Cluster.Member member, Interruption interruption) {
    this.member = member;
    if (leads() && Boolean.getBoolean(RankLauncher.SUPERVISED)) {
      Thread.ofPlatform().daemon().start(() -> stopAtEndOfInput(interruption));
    }
  }

  Cluster.Member member() {
    return member;
  }

  boolean leads() {
    return member.rank() == 0;
  }

  /** The terminal for what all ranks would say alike: only rank 0 is heard. */
  Terminal voice(Terminal terminal) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return leads() ? terminal : new Terminal(nowhere, nowhere, false, terminal.interruption());
  }

  /** This rank has failed without the others knowing. Returns when it is its turn to say so. */
  void failAlone() {
    alone = true;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(member.rank());
    LockSupport.parkNanos(TURN_NANOSECONDS * bits);
  }

  /** Parts from the other ranks, and returns this process's status. Rank 0's is that of the run. */
  int end(int status) {
    if (alone) {
      member.abort(status);
      return status;
    }
    member.leave();
    return leads() ? status : ExitStatus.DONE;
  }

  private static void stopAtEndOfInput(Interruption interruption) {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException _) {
      // A broken pipe means the same as a closed one.
    }
    interruption.request();
  }
}
