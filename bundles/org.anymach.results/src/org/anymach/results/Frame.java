package org.anymach.results;

import java.nio.file.Path;

/** A time at which the fields were stored, and their file. */
public record Frame(double time, Path file) {}
