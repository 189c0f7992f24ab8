package org.anymach.solver.laws;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.core.Numbers;
import org.anymach.core.Table;
import org.anymach.solver.PressureLaw;

/** Reads a table of densities and pressures, and draws an increasing spline through its rows. */
public final class TableLaw {
  private static final Pattern DENSITY = Pattern.compile("(?iu)(rho|ρ|dens|dichte|masse).*");
  private static final Pattern PRESSURE = Pattern.compile("(?iu)(p(?!\\p{L})|pres|druck).*");

  /** The energy has 1/ρ in it, so a table that starts at the vacuum is cut this close to it. */
  private static final double NEAR_VACUUM = 1e-6;

  private static final int STENCIL = 5;

  private record Row(double density, double pressure, Location location) {}

  private TableLaw() {}

  /**
   * The law in a file, whose pressures may be absolute or not.
   *
   * @param where the place of the reference density, which must lie inside the table
   */
  public static PressureLaw read(Path file, double reference, Location where)
      throws InputException {
    List<Row> rows = rows(file);
    double least = rows.getFirst().density();
    double greatest = rows.getLast().density();
    if (reference <= least || reference >= greatest) {
      throw new InputException(
          where,
          "the reference density "
              + Numbers.brief(reference, 6)
              + " is not inside the pressure table, whose densities go from "
              + Numbers.brief(least, 6)
              + " to "
              + Numbers.brief(greatest, 6),
          "Set fluid.density between the two, or extend the table.");
    }
    List<Arc> arcs = new ArrayList<>();
    for (int i = 1; i < rows.size(); i++) {
      Row from = rows.get(i - 1);
      Row to = rows.get(i);
      double rise = to.pressure() - from.pressure();
      arcs.add(
          Arc.increasing(from.density(), to.density(), slope(rows, i - 1), rise, slope(rows, i)));
    }
    if (least == 0) {
      Arc first = arcs.getFirst();
      arcs.set(0, first.part(NEAR_VACUUM * Math.min(first.to(), reference), first.to()));
    }
    return new SplineLaw(reference, arcs);
  }

  /** The rows by increasing density, each once. */
  private static List<Row> rows(Path file) throws InputException {
    Table table = Table.read(file);
    int[] columns = columns(file, table.names());
    List<Row> all = new ArrayList<>();
    for (int i = 0; i < table.rowCount(); i++) {
      Location location = new Location(file, table.line(i));
      Row row = new Row(table.column(columns[0])[i], table.column(columns[1])[i], location);
      if (!Double.isFinite(row.density() + row.pressure()) || row.density() < 0) {
        throw new InputException(
            location,
            row.density() < 0
                ? "the density is negative"
                : "this row lacks a finite density or pressure",
            "Give a density and a pressure in each row.");
      }
      all.add(row);
    }
    all.sort(Comparator.comparingDouble(Row::density));
    List<Row> rows = new ArrayList<>();
    for (Row row : all) {
      if (rows.isEmpty() || follows(rows.getLast(), row)) {
        rows.add(row);
      }
    }
    if (rows.size() < 2) {
      throw new InputException(
          Location.of(file), "a pressure table needs two rows or more", "Add rows.");
    }
    return rows;
  }

  /** Whether a row lies beyond the last, rather than repeating it. */
  private static boolean follows(Row last, Row row) throws InputException {
    boolean sameDensity = row.density() == last.density();
    if (sameDensity ? row.pressure() != last.pressure() : row.pressure() <= last.pressure()) {
      throw new InputException(
          row.location(),
          (sameDensity ? "there are two pressures" : "the pressure does not increase")
              + " at density "
              + Numbers.brief(row.density(), 10),
          "Compare line "
              + last.location().line()
              + ": a greater density needs a greater pressure. Were digits rounded off?");
    }
    return !sameDensity;
  }

  /** The columns of density and pressure: by their names, or else the only two, in that order. */
  private static int[] columns(Path file, List<String> names) throws InputException {
    int[] density = matching(DENSITY, names);
    int[] pressure = matching(PRESSURE, names);
    if (density.length == 1 && pressure.length == 1) {
      return new int[] {density[0], pressure[0]};
    }
    if (names.size() == 2 && density.length < 2 && pressure.length < 2) {
      boolean swapped =
          Arrays.equals(density, new int[] {1}) || Arrays.equals(pressure, new int[1]);
      return swapped ? new int[] {1, 0} : new int[] {0, 1};
    }
    throw new InputException(
        Location.of(file),
        "the density and the pressure cannot be told among the columns of numbers: "
            + String.join(", ", names),
        "Head one column \"density\" and one \"pressure\".");
  }

  private static int[] matching(Pattern pattern, List<String> names) {
    return IntStream.range(0, names.size())
        .filter(i -> pattern.matcher(names.get(i)).matches())
        .toArray();
  }

  /**
   * The slope of the polynomial through the nearest rows, kept between the chords on either side so
   * that a bend in the table starts no ripple.
   */
  private static double slope(List<Row> rows, int at) {
    int count = Math.min(STENCIL, rows.size());
    int first = Math.clamp(at - STENCIL / 2, 0, rows.size() - count);
    double density = rows.get(at).density();
    double slope = 0;
    for (int i = first; i < first + count; i++) {
      double term = i == at ? 0 : chord(rows, at, i);
      for (int j = first; j < first + count; j++) {
        if (j != i && j != at) {
          double node = rows.get(j).density();
          term *= (density - node) / (rows.get(i).density() - node);
        }
      }
      slope += term;
    }
    if (at == 0 || at == rows.size() - 1) {
      return endSlope(rows, at, slope);
    }
    double left = chord(rows, at, at - 1);
    double right = chord(rows, at, at + 1);
    double least = Math.min(left, right);
    return Math.clamp(slope, least, Math.min(Math.max(left, right), Arc.STEEPEST * least));
  }

  /** An end may go on bending as its neighbours do, by as much again. */
  private static double endSlope(List<Row> rows, int at, double slope) {
    int inwards = at == 0 ? 1 : -1;
    double chord = chord(rows, at, at + inwards);
    double bend = rows.size() == 2 ? 0 : chord - chord(rows, at + inwards, at + 2 * inwards);
    double kept = chord + Math.clamp(slope - chord, Math.min(bend, 0), Math.max(bend, 0));
    return Math.max(kept, chord / 100);
  }

  private static double chord(List<Row> rows, int one, int other) {
    return (rows.get(other).pressure() - rows.get(one).pressure())
        / (rows.get(other).density() - rows.get(one).density());
  }
}
