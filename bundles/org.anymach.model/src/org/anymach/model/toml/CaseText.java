package org.anymach.model.toml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.anymach.core.Finding;
import org.anymach.core.Location;
import org.anymach.model.keys.Key;
import org.anymach.model.keys.Kind;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** The text of a case file, parsed. */
public final class CaseText {
  /** The most characters in a case file. */
  public static final int MAX_LENGTH = 1 << 20;

  private static final int MAX_NESTING = 16;

  private final String text;
  private final Repairs repairs;
  private final String[] strictLines;
  private final TomlParseResult root;
  private final Map<Key, Integer> lines = new LinkedHashMap<>();

  public CaseText(String text) {
    this.text = text;
    repairs = new Repairs(text.length() > MAX_LENGTH ? "" : text);
    strictLines = repairs.strict().split("\n", -1);
    root = parse(repairs.strict());
    index(Key.ROOT, root);
  }

  private static TomlParseResult parse(String strict) {
    TomlParseOptions options = TomlParseOptions.defaults().withMaxNestingDepth(MAX_NESTING);
    try {
      return Toml.parse(strict, options);
    } catch (AssertionError layoutOfBrokenHeader) {
      // With assertions on, tomlj trips over junk after a header. Broken text needs no layout.
      return Toml.parse(strict, options.withoutSource());
    }
  }

  public String text() {
    return text;
  }

  /** Whether it is TOML, so that it can be edited through the model with nothing lost. */
  public boolean isWellFormed() {
    return text.length() <= MAX_LENGTH && !root.hasErrors();
  }

  /** Why it is not well formed. */
  public List<Finding> syntaxErrors(Path file) {
    if (text.length() > MAX_LENGTH) {
      String cause = "the case is longer than the limit of " + MAX_LENGTH + " characters";
      return List.of(Finding.error(Location.of(file), cause, "Check that this is a case file."));
    }
    return SyntaxErrors.explain(root.errors(), strictLines, file);
  }

  /** The line of each table, value and element, in the order of the text within each table. */
  public Map<Key, Integer> lines() {
    return Collections.unmodifiableMap(lines);
  }

  TomlParseResult root() {
    return root;
  }

  /** The text with the changes made to {@link #root}. */
  CaseText edited() {
    return root.isModified() ? new CaseText(repairs.restore(root.toToml())) : this;
  }

  /** A value as the model holds it, or nothing if it has the wrong type for the feature. */
  Optional<List<String>> texts(TomlValue value, EStructuralFeature feature) {
    Kind kind = Kind.of(feature);
    if (!value.isArray()) {
      // One name may stand for a list of names, but one number is no vector.
      return feature.isMany() && kind != Kind.WORD
          ? Optional.empty()
          : scalar(value, kind).map(List::of);
    }
    TomlArray array = value.getArray();
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      scalar(array.entry(i).value(), kind).ifPresent(texts::add);
    }
    boolean fits = feature.isMany() && (kind == Kind.WORD || !texts.isEmpty());
    return fits && texts.size() == array.size() ? Optional.of(texts) : Optional.empty();
  }

  private Optional<String> scalar(TomlValue value, Kind kind) {
    if (value.isString() || value.isBoolean() && kind == Kind.FLAG) {
      return Optional.of(value.get().toString());
    }
    return value.isLong() || value.isDouble() ? Optional.of(spelling(value)) : Optional.empty();
  }

  /** A number as it is written, so that a form shows 1e-3 and not 0.001. */
  private String spelling(TomlValue number) {
    String line = strictLines[number.position().line() - 1];
    int start = line.offsetByCodePoints(0, number.position().column() - 1);
    int end = start;
    while (end < line.length() && ",]} \t\r#".indexOf(line.charAt(end)) < 0) {
      end++;
    }
    String written = line.substring(start, end).replace("_", "");
    boolean decimal =
        !written.startsWith("0x") && !written.startsWith("0o") && !written.startsWith("0b");
    return decimal ? written : number.get().toString();
  }

  private void index(Key key, Object value) {
    if (value instanceof TomlTable table) {
      for (String name : table.keySet()) {
        note(key.child(name), table.entry(List.of(name)));
      }
    } else if (value instanceof TomlArray array) {
      for (int i = 0; i < array.size(); i++) {
        note(key.child(i), array.entry(i));
      }
    }
  }

  private void note(Key key, TomlEntry entry) {
    TomlPosition position = entry.position();
    if (position != null) {
      lines.put(key, position.line());
    }
    index(key, entry.value().get());
  }
}
