package org.anymach.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages bytes in the ways that break parsers. */
final class Mutator {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.]*");
  private static final List<String> NUMBERS =
      List.of(
          "0 1 2 3 4 5 7 8 9 13 42 -1 -2 255 65536 1000000 2147483647 2147483648 -2147483648 4294967296 7fffffff 999999999999999999 99999999999999999999 0.5 1e29 1e308 1e-160 1e-320 nan inf"
              .split(" "));
  private static final List<String> WORDS =
      List.of(
          "\0\0\0\0",
          "\377\377\377\377",
          "\377\377\377\177",
          "\0\0\0\200",
          "\1\0\0\0",
          "\0\0\0\100",
          "\0\0\360\177");
  private static final String MARKS = "(){}<>\"'$;=%#/*\\^,-. \n\r\0";

  private final Random random;

  Mutator(Random random) {
    this.random = random;
  }

  /** A copy with one to four changes. */
  byte[] mutate(byte[] bytes) {
    StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
    for (int left = random.nextBoolean() ? 1 : random.nextInt(2, 5);
        left > 0 && !text.isEmpty();
        left--) {
      change(text);
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private void change(StringBuilder text) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + 1 + random.nextInt(1 << random.nextInt(8)));
    switch (random.nextInt(12)) {
      case 0 -> text.setLength(at);
      case 1 -> text.delete(at, end);
      case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
      case 3 -> text.insert(at, text.substring(at, end).repeat(1 << random.nextInt(12)));
      case 4 -> text.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(8)));
      case 5 -> text.insert(at, MARKS.charAt(random.nextInt(MARKS.length())));
      case 6 -> text.replace(at, at + 4, pick(WORDS));
      case 7 ->
          text.delete(text.lastIndexOf("\n", at) + 1, Math.max(at + 1, text.indexOf("\n", at) + 1));
      default -> {
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        if (!numbers.isEmpty()) {
          MatchResult number = pick(numbers);
          text.replace(number.start(), number.end(), pick(NUMBERS));
        }
      }
    }
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
