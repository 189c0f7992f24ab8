package org.anymach.mesh.io.internal;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.anymach.core.InputException;
import org.anymach.mesh.internal.DoubleList;
import org.anymach.mesh.internal.IntList;

/** One pass over the keywords of a legacy VTK file. */
final class VtkSections {
  private static final int TYPES_FOLLOW = -1;

  private final VtkValues values;
  private final Input input;
  private final VtkGrid grid;
  private final DoubleList[] ticks = {new DoubleList(), new DoubleList(), new DoubleList()};
  private final double[] origin = new double[3];
  private final double[] spacing = {1, 1, 1};
  private int[] sizes = new int[0];
  private String attributesOf = "";
  private long tuples;

  VtkSections(VtkValues values, VtkGrid grid) {
    this.values = values;
    this.grid = grid;
    input = values.input();
  }

  void read() throws InputException {
    while (!input.atEnd()) {
      if (input.atNumber()) {
        throw input.unexpected("a keyword after the declared number of values");
      }
      readSection(input.word().toUpperCase(Locale.ROOT));
    }
    if (sizes.length > 0) {
      addLattice();
    }
    grid.finish(false);
  }

  private void readSection(String keyword) throws InputException {
    switch (keyword) {
      case "DATASET" -> input.word();
      case "POINTS" -> values.read(3L * input.count("points"), input.word(), grid.points::add);
      case "CELLS" -> readCells(TYPES_FOLLOW);
      case "VERTICES" -> readCells(VtkCells.POLY_VERTEX);
      case "LINES" -> readCells(VtkCells.POLY_LINE);
      case "POLYGONS" -> readCells(VtkCells.POLYGON);
      case "TRIANGLE_STRIPS" -> readCells(VtkCells.TRIANGLE_STRIP);
      case "CELL_TYPES" ->
          values.read(input.count("cells"), "int", type -> grid.types.add((int) type));
      case "DIMENSIONS" ->
          sizes =
              new int[] {
                VtkGrid.index(input.real()),
                VtkGrid.index(input.real()),
                VtkGrid.index(input.real())
              };
      case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
          values.read(input.count("planes"), input.word(), ticks[keyword.charAt(0) - 'X']::add);
      case "ORIGIN" -> readVector(origin);
      case "SPACING", "ASPECT_RATIO" -> readVector(spacing);
      case "CELL_DATA", "POINT_DATA" -> {
        attributesOf = keyword;
        tuples = VtkGrid.index(input.real());
      }
      case "METADATA" -> skipMetadata();
      case "FIELD" -> readField();
      default -> readAttribute(keyword);
    }
  }

  private void readVector(double[] vector) throws InputException {
    for (int axis = 0; axis < 3; axis++) {
      vector[axis] = input.real();
    }
  }

  private void readCells(int type) throws InputException {
    int count = input.count("cells");
    int size = input.count("cell points");
    int base = grid.connectivity.size();
    input.skipLine();
    if (!values.binary()) {
      input.look();
    }
    if (input.take("OFFSETS")) {
      IntList offsets = new IntList();
      values.read(count, input.word(), offset -> offsets.add(VtkGrid.index(offset)));
      skipAnyMetadata();
      input.expect("CONNECTIVITY");
      values.read(size, input.word(), point -> grid.connectivity.add(VtkGrid.index(point)));
      for (int cell = 1; cell < count; cell++) {
        grid.ends.add(base + offsets.get(cell));
      }
    } else {
      for (int cell = 0; cell < count; cell++) {
        for (int left = input.plausible(integer(), "cell points"); left > 0; left--) {
          grid.connectivity.add(VtkGrid.index(integer()));
        }
        grid.ends.add(grid.connectivity.size());
      }
    }
    while (type != TYPES_FOLLOW && grid.types.size() < grid.ends.size()) {
      grid.types.add(type);
    }
  }

  private long integer() throws InputException {
    return values.binary() ? input.binaryInteger(4) : input.integer();
  }

  private void readAttribute(String keyword) throws InputException {
    String colour = values.binary() ? "unsigned_char" : "float";
    int line = input.location().line();
    String name = name();
    switch (keyword) {
      case "SCALARS" -> {
        String type = input.word();
        long components = input.atLineEnd() ? 1 : input.count("components");
        if (Character.toUpperCase(input.look()) == 'L') {
          input.skipWords(2);
        }
        readArray(name, components, tuples, type);
      }
      case "COLOR_SCALARS" -> values.skip(tuples * input.count("components"), colour);
      case "LOOKUP_TABLE" -> values.skip(4L * input.count("colours"), colour);
      case "TEXTURE_COORDINATES" -> values.skip(tuples * input.count("components"), input.word());
      case "GLOBAL_IDS", "PEDIGREE_IDS", "EDGE_FLAGS" -> values.skip(tuples, input.word());
      case "VECTORS", "NORMALS" -> values.skip(3 * tuples, input.word());
      case "TENSORS6" -> values.skip(6 * tuples, input.word());
      case "TENSORS" -> values.skip(9 * tuples, input.word());
      default -> {
        input.pointAt(line);
        throw input.damaged("'" + keyword + "' is not a keyword of VTK");
      }
    }
  }

  private void readField() throws InputException {
    input.word();
    for (int left = input.count("arrays"); left > 0; left--) {
      String name = name();
      if (!name.equals("NULL_ARRAY")) {
        readArray(name, input.count("components"), VtkGrid.index(input.real()), input.word());
        skipAnyMetadata();
      }
    }
  }

  private void readArray(String name, long components, long count, String type)
      throws InputException {
    boolean numbers = !type.matches("(?i).*string|variant|bit");
    boolean integers = numbers && VtkType.of(type, input).integer();
    if (numbers
        && components == 1
        && attributesOf.equals("CELL_DATA")
        && VtkLabels.mayLabel(name, integers)) {
      values.read(count, type, grid.labels.array(name)::add);
    } else if (integers && attributesOf.isEmpty()) {
      DoubleList field = new DoubleList();
      values.read(components * count, type, field::add);
      grid.labels.name(name, field);
    } else {
      values.skip(components * count, type);
    }
  }

  /** Blanks and accents in a name are written as in a URL. */
  private String name() throws InputException {
    String escaped = input.word().replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    return Input.name(URLDecoder.decode(escaped, StandardCharsets.UTF_8));
  }

  private void skipAnyMetadata() throws InputException {
    if (input.look() == 'M' && input.take("METADATA")) {
      skipMetadata();
    }
  }

  /** It ends with an empty line. */
  private void skipMetadata() throws InputException {
    do {
      input.skipLine();
    } while (!input.atLineEnd());
  }

  private void addLattice() throws InputException {
    double count = (double) sizes[0] * sizes[1] * sizes[2];
    if (grid.points.size() == 0 && Arrays.stream(sizes).allMatch(size -> size > 0)) {
      // Here a few bytes stand for any number of points, as in compressed data.
      if (count * 100 > input.mostUnpacked()) {
        throw input.error(
            "the file describes a regular grid of "
                + (long) count
                + " points, too many to take from so few bytes",
            "Describe it with [mesh.box] in the case.");
      }
      for (int point = 0; point < count; point++) {
        for (int axis = 0, rest = point; axis < 3; rest /= sizes[axis++]) {
          int index = rest % sizes[axis];
          grid.points.add(
              index < ticks[axis].size()
                  ? ticks[axis].get(index)
                  : origin[axis] + index * spacing[axis]);
        }
      }
    }
    if (grid.points.size() != 3 * count || Arrays.stream(sizes).anyMatch(size -> size < 1)) {
      throw input.damaged("the DIMENSIONS do not fit the " + grid.points.size() / 3 + " points");
    }
    grid.addLattice(sizes);
  }
}
