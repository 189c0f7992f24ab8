package org.anymach.run.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anymach.core.Numbers;

/**
 * Which runs a study makes.
 *
 * @param together whether the keys change in step, rather than taking every combination of values
 */
public record Design(List<Variation> variations, boolean together) {
  public static final int MOST_RUNS = 999;

  /** Refuses what makes no study, by an IllegalArgumentException with a sentence for the user. */
  public Design {
    variations = List.copyOf(variations);
    if (variations.isEmpty()
        || variations.stream().map(Variation::key).distinct().count() < variations.size()) {
      throw new IllegalArgumentException("vary one key or more, and each of them once");
    }
    double[] counts = variations.stream().mapToDouble(each -> each.values().size()).toArray();
    if (together && Arrays.stream(counts).anyMatch(count -> count != counts[0])) {
      throw new IllegalArgumentException("keys that vary together need equally many values");
    }
    double runs = together ? counts[0] : Arrays.stream(counts).reduce(1, (a, b) -> a * b);
    if (runs > MOST_RUNS) {
      throw new IllegalArgumentException(
          "that makes " + Numbers.brief(runs) + " runs, and a study holds at most " + MOST_RUNS);
    }
  }

  List<String> keys() {
    return variations.stream().map(Variation::key).toList();
  }

  /** For each run, a value for each key. The last key changes fastest. */
  List<List<String>> runs() {
    if (together) {
      return IntStream.range(0, variations.getFirst().values().size())
          .mapToObj(run -> variations.stream().map(each -> each.values().get(run)).toList())
          .toList();
    }
    List<List<String>> runs = List.of(List.of());
    for (Variation variation : variations) {
      List<List<String>> longer = new ArrayList<>();
      for (List<String> start : runs) {
        for (String value : variation.values()) {
          longer.add(Stream.concat(start.stream(), Stream.of(value)).toList());
        }
      }
      runs = longer;
    }
    return runs;
  }
}
