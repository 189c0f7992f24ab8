package org.anymach.mesh.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.anymach.core.Finding;
import org.anymach.core.InputException;
import org.anymach.core.Location;
import org.anymach.core.Progress;
import org.anymach.mesh.Mesh;
import org.anymach.mesh.MeshBuilder;
import org.anymach.mesh.internal.DoubleList;
import org.anymach.mesh.internal.IntList;
import org.anymach.mesh.io.MeshFile;

/** The five files of an OpenFOAM mesh. One layer of cells between empty patches is a 2D mesh. */
final class PolyMesh {
  private final Path folder;
  private final Progress progress;
  private final MeshBuilder builder;
  private final DoubleList points = new DoubleList();
  private final FaceList faces = new FaceList();
  private final List<Patch> patches = new ArrayList<>();

  private record Patch(String name, String type, int first, int end) {}

  PolyMesh(Path folder, Progress progress) {
    this.folder = folder;
    this.progress = progress;
    builder = new MeshBuilder(folder);
  }

  MeshFile read(String format) throws InputException {
    readPoints();
    readFaces();
    IntList owners = readCells("owner");
    IntList neighbours = readCells("neighbour");
    readPatches();
    if (!addLayer(owners)) {
      faces.addCells(builder, owners, neighbours);
      for (Patch patch : patches) {
        for (int face = patch.first; face < patch.end; face++) {
          faces.addFacet(face, patch.name, builder);
        }
      }
    }
    Mesh mesh = builder.build(progress);
    return new MeshFile(folder, format, mesh, builder.notes());
  }

  private void readPoints() throws InputException {
    try (FoamFile file = new FoamFile(folder, "points", progress)) {
      file.readHeading();
      double[] point = new double[3];
      file.readList(
          () -> {
            file.readPoint(point);
            builder.node(points.size() / 3, point[0], point[1], point[2]);
            for (double coordinate : point) {
              points.add(coordinate);
            }
          });
    }
  }

  private void readFaces() throws InputException {
    try (FoamFile file = new FoamFile(folder, "faces", progress)) {
      if (!file.readHeading().equals("faceCompactList")) {
        file.readList(
            () -> {
              file.readList(() -> addCorner(file.label(), file));
              faces.endFace();
            });
        return;
      }
      IntList starts = file.readLabels(0);
      IntList corners = file.readLabels(0);
      for (int face = 1, next = 0; face < starts.size(); face++) {
        if (starts.get(face) < next || starts.get(face) > corners.size()) {
          throw file.input.damaged("the faces' offsets do not fit their list of points");
        }
        while (next < starts.get(face)) {
          addCorner(corners.get(next++), file);
        }
        faces.endFace();
      }
    }
  }

  private void addCorner(int point, FoamFile file) throws InputException {
    if (point < 0 || point >= points.size() / 3) {
      throw file.input.damaged("a face uses point " + point + ", which is not defined");
    }
    faces.addCorner(point);
  }

  private IntList readCells(String name) throws InputException {
    try (FoamFile file = new FoamFile(folder, name, progress)) {
      file.readHeading();
      IntList cells = file.readLabels(faces.size());
      if (cells.size() > faces.size() || name.equals("owner") && cells.size() < faces.size()) {
        throw file.input.damaged(
            "the file lists " + cells.size() + " cells for " + faces.size() + " faces");
      }
      return cells;
    }
  }

  private void readPatches() throws InputException {
    try (FoamFile file = new FoamFile(folder, "boundary", progress)) {
      file.readHeading();
      file.readList(
          () -> {
            String name = file.word();
            Map<String, String> entries = file.readDictionary();
            String first = entries.getOrDefault("startFace", "");
            String count = entries.getOrDefault("nFaces", "");
            if (!(first + " " + count).matches("\\d{1,9} \\d{1,9}")
                || Integer.parseInt(first) + Integer.parseInt(count) > faces.size()) {
              throw file.input.damaged(
                  "the startFace and nFaces of '"
                      + name
                      + "' do not fit the "
                      + faces.size()
                      + " faces");
            }
            patches.add(
                new Patch(
                    name,
                    entries.getOrDefault("type", ""),
                    Integer.parseInt(first),
                    Integer.parseInt(first) + Integer.parseInt(count)));
          });
    }
    noteType(
        "cyclic",
        "cyclic patches are not joined by themselves",
        "To join two, give one of them type = \"periodic\" in the case.");
    noteType(
        "wedge",
        "wedge patches are ordinary boundaries of a 3D mesh here",
        "Make them slip walls for an axisymmetric flow without swirl.");
    noteType(
        "processor",
        "this is one part of a decomposed mesh",
        "Use the mesh of the whole case, under constant/polyMesh.");
  }

  private void noteType(String type, String cause, String cure) {
    if (patches.stream().anyMatch(patch -> patch.type.startsWith(type))) {
      builder.note(Finding.note(Location.of(folder), cause, cure));
    }
  }

  /** Adds the back faces as cells, if along some axis each cell lies between two empty faces. */
  private boolean addLayer(IntList owners) throws InputException {
    int cells = Arrays.stream(owners.toArray()).max().orElse(-1) + 1;
    for (int axis = 2; axis >= 0 && cells > 0 && cells <= faces.size(); axis--) {
      LongPredicate atBack = atBack(axis);
      int[] backs = emptyFaces(atBack, owners, cells);
      if (backs.length > 0 && emptyFaces(atBack.negate(), owners, cells).length > 0) {
        for (int face : backs) {
          faces.element(face, builder).addCell(builder, faces.corners(face));
        }
        for (Patch patch : patches) {
          for (int face = patch.first; face < patch.end; face++) {
            long[] edge = Arrays.stream(faces.corners(face)).filter(atBack).toArray();
            if (edge.length == 2) {
              builder.facet(patch.name, edge);
            }
          }
        }
        return true;
      }
    }
    return false;
  }

  private LongPredicate atBack(int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = axis; i < points.size(); i += 3) {
      low = Math.min(low, points.get(i));
      high = Math.max(high, points.get(i));
    }
    double middle = (low + high) / 2;
    return point -> points.get(3 * (int) point + axis) < middle;
  }

  /** Each cell's empty face whose points all pass a test, or none if any cell lacks one. */
  private int[] emptyFaces(LongPredicate test, IntList owners, int cells) {
    int[] found = new int[cells];
    Arrays.fill(found, -1);
    for (Patch patch : patches) {
      for (int face = patch.first; face < patch.end && patch.type.equals("empty"); face++) {
        if (owners.get(face) >= 0 && Arrays.stream(faces.corners(face)).allMatch(test)) {
          found[owners.get(face)] = face;
        }
      }
    }
    return Arrays.stream(found).allMatch(face -> face >= 0) ? found : new int[0];
  }
}
