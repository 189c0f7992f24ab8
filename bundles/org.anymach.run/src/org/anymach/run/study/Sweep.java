package org.anymach.run.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The complete runs of a study, as series along one key: the key that refines the mesh if there is
 * one, else the key that refines the step, else the last.
 *
 * @param refined the figure that the key refines, in which orders are observed
 */
record Sweep(int key, Optional<String> refined, List<List<StudyRun>> series) {
  static Sweep of(StudyTable table) {
    int last = table.keys().size() - 1;
    for (String size : List.of(StudyRun.SPACING, StudyRun.STEP)) {
      for (int key = last; key >= 0; key--) {
        List<List<StudyRun>> series = along(table, key);
        if (series.stream().anyMatch(runs -> varies(StudyTable.values(runs, size)))) {
          return new Sweep(key, Optional.of(size), series);
        }
      }
    }
    return new Sweep(last, Optional.empty(), along(table, last));
  }

  /** Whether some finite values differ by more than round-off. */
  static boolean varies(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return range.getMax() - range.getMin() > 1e-9 * Math.abs(range.getMax());
  }

  /** Groups the runs that agree in all other keys. Keys that vary together leave one group. */
  private static List<List<StudyRun>> along(StudyTable table, int key) {
    List<StudyRun> complete = table.runs().stream().filter(StudyRun::isComplete).toList();
    long combinations = 1;
    for (int i = 0; i < table.keys().size(); i++) {
      int other = i;
      combinations *= table.runs().stream().map(run -> run.values().get(other)).distinct().count();
    }
    Map<String, List<StudyRun>> groups = new LinkedHashMap<>();
    complete.forEach(
        run -> groups.computeIfAbsent(table.label(run, key), _ -> new ArrayList<>()).add(run));
    boolean together = combinations > table.runs().size() && groups.size() == complete.size();
    return together ? List.of(complete) : List.copyOf(groups.values());
  }
}
