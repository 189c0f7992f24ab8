package org.anymach.mesh.io.internal;

import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.anymach.core.InputException;
import org.anymach.core.Progress;
import org.anymach.mesh.internal.IntList;

/** One file of an OpenFOAM mesh: a heading, and lists in text or binary. */
final class FoamFile implements AutoCloseable {
  final Input input;

  private Map<String, String> heading = Map.of();
  private int labelBytes;
  private int realBytes;

  /** Reads one item of a list. */
  @FunctionalInterface
  interface Item {
    void read() throws InputException;
  }

  FoamFile(Path folder, String name, Progress progress) throws InputException {
    input = new Input(path(folder, name), progress);
    input.syntax("(){};\"", "//");
  }

  /** The file of a name, or its gzipped twin if only that exists. */
  static Path path(Path folder, String name) {
    Path plain = folder.resolve(name);
    Path packed = folder.resolve(name + ".gz");
    return !Files.exists(plain) && Files.exists(packed) ? packed : plain;
  }

  /** Reads the heading, and gives the class of what follows. */
  String readHeading() throws InputException {
    if (input.look() == 'F') {
      input.expect("FoamFile");
      heading = readDictionary();
    }
    if (heading.getOrDefault("format", "").equals("binary")) {
      String machine = heading.getOrDefault("arch", "");
      labelBytes = machine.contains("label=64") ? 8 : 4;
      realBytes = machine.contains("scalar=32") ? 4 : 8;
      input.view.order(machine.contains("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }
    return heading.getOrDefault("class", "");
  }

  /** Reads the entries between braces, each as its words. Inner dictionaries are passed over. */
  Map<String, String> readDictionary() throws InputException {
    Map<String, String> entries = new HashMap<>();
    input.expect("{");
    while (!input.accept('}')) {
      if (input.accept(';')) {
        continue;
      }
      String key = word();
      StringJoiner value = new StringJoiner(" ");
      int depth = input.accept('{') ? 1 : 0;
      while (depth == 0 && !input.accept(';')) {
        value.add(word());
      }
      while (depth > 0) {
        String word = word();
        depth += word.equals("{") ? 1 : word.equals("}") ? -1 : 0;
      }
      entries.put(key, value.toString());
    }
    return entries;
  }

  /** A word, or the text of a string. */
  String word() throws InputException {
    return input.accept('"') ? input.textUpTo('"') : input.word();
  }

  /** Reads a list. In text, its size may be left out. */
  void readList(Item item) throws InputException {
    readItems(input.look() == '(' ? -1 : input.count("items"), item);
  }

  /** Reads a list of labels, which may be one label for a given number of faces at most. */
  IntList readLabels(int faces) throws InputException {
    IntList labels = new IntList();
    long count = input.look() == '(' ? -1 : input.integer();
    if (count <= faces && input.accept('{')) {
      int label = label();
      input.expect("}");
      while (labels.size() < count) {
        labels.add(label);
      }
    } else {
      readItems(count == -1 ? -1 : input.plausible(count, "labels"), () -> labels.add(label()));
    }
    return labels;
  }

  private void readItems(int count, Item item) throws InputException {
    if (count == 0 && input.look() != '(') {
      return;
    }
    if (!input.accept('(')) {
      throw input.unexpected("'('");
    }
    for (int i = 0; count < 0 ? input.look() != ')' : i < count; i++) {
      item.read();
    }
    input.expect(")");
  }

  int label() throws InputException {
    return Math.clamp(
        labelBytes > 0 ? input.binaryInteger(labelBytes) : input.integer(), -1, Integer.MAX_VALUE);
  }

  /** Reads three coordinates. */
  void readPoint(double[] point) throws InputException {
    if (realBytes == 0) {
      input.expect("(");
    }
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = realBytes > 0 ? input.binaryReal(realBytes) : input.real();
    }
    if (realBytes == 0) {
      input.expect(")");
    }
  }

  @Override
  public void close() throws InputException {
    input.close();
  }
}
