package org.anymach.run.study;

import java.util.Map;

/** The words over the columns and figures of a report. */
final class Headings {
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry(StudyRun.CELLS, "Cells"),
          Map.entry(StudyRun.STEPS, "Steps"),
          Map.entry(StudyRun.SECONDS, "Seconds"),
          Map.entry(StudyRun.SPACING, "Relative cell size"),
          Map.entry(StudyRun.STEP, "Time step"),
          Map.entry(StudyRun.MACH, "Mach number"),
          Map.entry(StudyRun.SOUND_SPEED, "Sound speed"),
          Map.entry("velocity_l1", "Velocity error, Euclidean"),
          Map.entry("velocity_l1_components", "Velocity error, sum of components"),
          Map.entry("pressure_l1", "Pressure error"),
          Map.entry(StudyRun.SCALED_PRESSURE_ERROR, "Pressure error over sound speed"));

  private Headings() {}

  /** Forces and probes keep the names that the user gave them. */
  static String of(String column) {
    return column.endsWith(StudyTable.ORDER) ? "Order" : WORDS.getOrDefault(column, column);
  }
}
