package org.anymach.cli.internal;

import java.io.PrintWriter;

/**
 * Where a command talks to its user.
 *
 * @param out for what was asked for
 * @param err for progress, warnings and errors
 * @param interactive whether {@code err} is a screen, on which a line can be redrawn
 */
public record Terminal(
    PrintWriter out, PrintWriter err, boolean interactive, Interruption interruption) {}
