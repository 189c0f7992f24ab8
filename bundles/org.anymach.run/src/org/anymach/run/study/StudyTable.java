package org.anymach.run.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The runs of a study so far, with the keys that it varies. */
public record StudyTable(List<String> keys, List<StudyRun> runs) {
  /** How the name of a column of observed orders ends. */
  public static final String ORDER = ".order";

  /** Copies the lists. */
  public StudyTable {
    keys = List.copyOf(keys);
    runs = List.copyOf(runs);
  }

  /** The names of all figures: circumstances, results, then observed orders. */
  public List<String> columns() {
    return runs.stream()
        .flatMap(run -> run.figures().keySet().stream())
        .distinct()
        .sorted(
            Comparator.comparingInt(
                name -> StudyRun.CIRCUMSTANCES.contains(name) ? 0 : name.endsWith(ORDER) ? 2 : 1))
        .toList();
  }

  /** What sets a run apart, such as {@code Re = 400, implicit}. */
  public String label(StudyRun run) {
    return label(run, -1);
  }

  /** The same without one key. */
  String label(StudyRun run, int omitted) {
    return IntStream.range(0, keys.size())
        .filter(key -> key != omitted)
        .mapToObj(
            key ->
                (keys.get(key).equals("scheme.name") ? "" : shortKey(key) + " = ")
                    + run.values().get(key))
        .collect(Collectors.joining(", "));
  }

  String shortKey(int key) {
    return keys.get(key).replaceFirst("^(parameters|mesh\\.box|fluid|time)\\.", "");
  }

  /** The columns of errors, forces and probes. */
  public List<String> results() {
    return columns().stream()
        .filter(name -> !StudyRun.CIRCUMSTANCES.contains(name) && !name.endsWith(ORDER))
        .toList();
  }

  /** The same runs with the orders that they show. */
  StudyTable withOrders() {
    Map<String, Map<String, Double>> figures = new HashMap<>();
    runs.forEach(run -> figures.put(run.name(), new LinkedHashMap<>(run.figures())));
    Sweep sweep = Sweep.of(this);
    for (List<StudyRun> series : sweep.series()) {
      double[] sizes = sweep.refined().map(size -> values(series, size)).orElse(new double[0]);
      for (String result : results()) {
        double[] values = values(series, result);
        double[] orders =
            StudyRun.isError(result)
                ? Orders.ofErrors(sizes, values)
                : Orders.ofValues(sizes, values);
        for (int i = 0; i < orders.length; i++) {
          if (Double.isFinite(orders[i]) && !result.equals(StudyRun.SCALED_PRESSURE_ERROR)) {
            Objects.requireNonNull(figures.get(series.get(i).name()))
                .put(result + ORDER, orders[i]);
          }
        }
      }
    }
    return new StudyTable(
        keys,
        runs.stream()
            .map(
                run ->
                    new StudyRun(
                        run.name(),
                        run.values(),
                        run.status(),
                        figures.getOrDefault(run.name(), Map.of())))
            .toList());
  }

  static double[] values(List<StudyRun> series, String column) {
    return series.stream().mapToDouble(run -> run.figure(column)).toArray();
  }
}
