package org.anymach.model.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.anymach.model.flow.Named;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tomlj.Toml;

/**
 * The path to a table or value of a case file. An element of an array has its index as a segment.
 */
public record Key(List<String> segments) {
  /** The file as a whole. */
  public static final Key ROOT = new Key(List.of());

  public static Key of(String... segments) {
    return new Key(List.of(segments));
  }

  /** The key of the table that holds an object of the model. */
  public static Key of(EObject object) {
    EObject parent = object.eContainer();
    if (parent == null) {
      return ROOT;
    }
    EReference feature = object.eContainmentFeature();
    Key key = of(parent).child(Schema.key(feature));
    if (!(object instanceof Named named)) {
      return key;
    }
    return Schema.isKeyed(feature)
        ? key.child(named.getName())
        : key.child(Schema.children(parent, feature).indexOf(object));
  }

  public Key child(String segment) {
    List<String> longer = new ArrayList<>(segments);
    longer.add(segment);
    return new Key(List.copyOf(longer));
  }

  public Key child(int index) {
    return child(Integer.toString(index));
  }

  public Key parent() {
    return new Key(segments.subList(0, segments.size() - 1));
  }

  public boolean isRoot() {
    return segments.isEmpty();
  }

  public boolean startsWith(Key prefix) {
    int size = prefix.segments.size();
    return segments.size() >= size && segments.subList(0, size).equals(prefix.segments);
  }

  /** The dotted form, with quotes where TOML needs them. */
  @Override
  public String toString() {
    StringJoiner joined = new StringJoiner(".");
    for (String segment : segments) {
      joined.add(isBare(segment) ? segment : quoted(segment));
    }
    return joined.toString();
  }

  /** Text as a TOML string, with accents left readable. */
  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char letter : text.toCharArray()) {
      if (letter == '"' || letter == '\\') {
        quoted.append('\\').append(letter);
      } else if (Character.isISOControl(letter)) {
        quoted.append(Toml.tomlEscape(String.valueOf(letter)));
      } else {
        quoted.append(letter);
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isBare(String segment) {
    for (char letter : segment.toCharArray()) {
      if (letter > 'z' || !Character.isLetterOrDigit(letter) && letter != '_' && letter != '-') {
        return false;
      }
    }
    return !segment.isEmpty();
  }
}
