package org.anymach.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.anymach.cli.internal.Anymach;
import org.anymach.cli.internal.Interruption;
import org.anymach.cli.internal.Terminal;

/** What a command line did, run inside this process. */
public record Invocation(int status, String out, String err) {
  /** Runs {@code anymach} with the arguments' texts. */
  public static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(new PrintWriter(out), new PrintWriter(err), false, new Interruption());
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    return new Invocation(Anymach.execute(terminal, words), out.toString(), err.toString());
  }
}
