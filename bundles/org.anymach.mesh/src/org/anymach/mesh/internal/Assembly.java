package org.anymach.mesh.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.core.Progress;
import org.anymach.mesh.Boundaries;
import org.anymach.mesh.Boundary;
import org.anymach.mesh.Mesh;

/** Turns the elements of a file into a mesh that is oriented, connected, named and checked. */
public final class Assembly {
  private final Location where;
  private final Progress progress;
  private final Consumer<Finding> notes;
  private final Set<String> strayGroups = new LinkedHashSet<>();

  /** Findings will be placed at the location, and those that are no errors go to the notes. */
  public Assembly(Location where, Progress progress, Consumer<Finding> notes) {
    this.where = where;
    this.progress = progress;
    this.notes = notes;
  }

  /**
   * Makes the mesh, given three coordinates for each node.
   *
   * @param trusted whether every face with one cell is known to be a real boundary
   */
  public Mesh assemble(Elements elements, DoubleList points, boolean trusted)
      throws InputException {
    stage(0);
    int[] numbers = elements.usedNodes(points.size() / 3);
    Cells cells = elements.cells(points, numbers, where, notes);
    Facets facets = elements.facets().renumbered(numbers, strayGroups::add);
    Orientation.repair(cells, where);
    stage(0.2);
    FaceMatcher matcher = new FaceMatcher(cells, facets);
    if (matcher.crowded() != FaceMatcher.NOWHERE || matcher.overlapping() != FaceMatcher.NOWHERE) {
      // Repeated cells always show as one of these faults, so sound meshes never pay for the
      // search.
      cells = withoutRepeats(cells);
      matcher = new FaceMatcher(cells, facets);
      refuseFaults(cells, matcher);
    }
    stage(0.7);
    ArrayMesh bare = new ArrayMesh(cells, Faces.of(cells, matcher.partners()), List.of(), null);
    List<Boundary> groups = groups(bare, facets, matcher);
    BitSet named = new BitSet();
    groups.forEach(group -> Arrays.stream(group.faces()).forEach(named::set));
    stage(0.8);
    if (!trusted) {
      new Skin(bare, named, where).check(notes);
    }
    int nameless = Boundaries.faces(bare).length - named.cardinality();
    if (nameless > 0 && !groups.isEmpty()) {
      notes.accept(
          Finding.note(
              where,
              nameless
                  + " boundary faces are in no group, and were put in the boundary '"
                  + Boundaries.DEFAULT_NAME
                  + "'",
              ""));
    }
    stage(1);
    return Boundaries.replace(bare, groups);
  }

  private void stage(double fraction) {
    progress.checkCancelled();
    progress.report("Connecting the cells", fraction);
  }

  private void refuseFaults(Cells cells, FaceMatcher matcher) throws InputException {
    if (matcher.crowded() != FaceMatcher.NOWHERE) {
      throw new InputException(
          where,
          "more than two cells share the face at " + cells.describeSide(matcher.crowded()),
          "Remove the cells that overlap there: the region may have been meshed twice.");
    }
    if (matcher.overlapping() != FaceMatcher.NOWHERE) {
      throw new InputException(
          where,
          "the mesh is folded at "
              + cells.describeSide(matcher.overlapping())
              + ": two cells lie on the same side of the face that they share",
          "Move the nodes back, or mesh that region again.");
    }
  }

  private Cells withoutRepeats(Cells cells) {
    LongIntMap seen = new LongIntMap();
    IntList kept = new IntList();
    for (int cell = 0; cell < cells.count(); cell++) {
      int[] corners = cells.corners(cell);
      Arrays.sort(corners);
      long hash = 0;
      for (int node : corners) {
        hash = LongIntMap.mix(hash + node + 1);
      }
      int twin = seen.putIfAbsent(hash, cell);
      if (twin == LongIntMap.ABSENT
          || !Arrays.equals(corners, Arrays.stream(cells.corners(twin)).sorted().toArray())) {
        kept.add(cell);
      }
    }
    if (kept.size() < cells.count()) {
      notes.accept(
          Finding.note(
              where,
              "the file lists some cells more than once: "
                  + (cells.count() - kept.size())
                  + " repeats were left out",
              ""));
    }
    return cells.select(kept.toArray());
  }

  private List<Boundary> groups(ArrayMesh mesh, Facets facets, FaceMatcher matcher) {
    List<String> names = facets.names();
    List<IntList> members = names.stream().map(_ -> new IntList()).toList();
    Set<String> innerGroups = new LinkedHashSet<>();
    for (int facet = 0; facet < facets.count(); facet++) {
      int slot = matcher.sideUnder(facet);
      if (slot == FaceMatcher.NOWHERE) {
        strayGroups.add(names.get(facets.group(facet)));
      } else if (matcher.partners()[slot] != Faces.FREE) {
        innerGroups.add(names.get(facets.group(facet)));
      } else {
        members.get(facets.group(facet)).add(mesh.faces().ofSlot()[slot]);
      }
    }
    if (!strayGroups.isEmpty()) {
      notes.accept(
          Finding.warning(
              where,
              "some faces of " + quoted(strayGroups) + " belong to no cell, and were left out",
              "Check that the cells beside them were saved too."));
    }
    if (!innerGroups.isEmpty()) {
      notes.accept(
          Finding.note(
              where,
              "faces of "
                  + quoted(innerGroups)
                  + " lie between two cells: they are no boundary, and fluid passes through them",
              "For a thin wall, give each side its own nodes."));
    }
    List<Boundary> groups = new ArrayList<>();
    for (int group = 0; group < names.size(); group++) {
      if (members.get(group).size() > 0) {
        groups.add(new Boundary(names.get(group), members.get(group).toArray()));
      }
    }
    return groups;
  }

  private static String quoted(Set<String> names) {
    int shown = 5;
    return "'"
        + String.join("', '", names.stream().limit(shown).toList())
        + "'"
        + (names.size() > shown ? " and " + (names.size() - shown) + " more groups" : "");
  }
}
