package org.anymach.mesh;

import static org.anymach.testing.MeshAssertions.assertSound;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.anymach.core.InputException;
import org.anymach.testing.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrderingTest {
  @ParameterizedTest
  @EnumSource
  void sourceNumbersLeadBackAndTheFingerprintStays(Meshes family) {
    Mesh source = family.jittered(3, 6);
    Mesh mesh = Ordering.local(Ordering.local(source));
    assertSound(mesh);
    Geometry before = new Geometry(source);
    Geometry after = new Geometry(mesh);
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      assertEquals(before.cell(mesh.sourceCell(cell)).centroid(1), after.cell(cell).centroid(1));
    }
    for (int face = 0; face < mesh.faceCount(); face++) {
      assertEquals(
          before.face(mesh.sourceFace(face)).faceCentroid(0),
          after.face(face).faceCentroid(0),
          1e-15);
      assertTrue(face == 0 || mesh.owner(face - 1) <= mesh.owner(face));
    }
    assertEquals(Fingerprint.of(source), Fingerprint.of(mesh));
    assertNotEquals(Fingerprint.of(source), Fingerprint.of(family.jittered(3, 7)));
    assertNotEquals(
        Fingerprint.of(source), Fingerprint.of(Boundaries.rename(source, "xmin", "inlet")));
  }

  @Test
  void aShuffledGridGetsTheBandOfOneRow() throws InputException {
    int n = 20;
    Mesh grid = Meshes.QUAD.plain(n);
    MeshBuilder builder = new MeshBuilder(Path.of("test"));
    for (int node = 0; node < grid.nodeCount(); node++) {
      builder.node(node, grid.coordinate(node, 0), grid.coordinate(node, 1), 0);
    }
    for (int i = 0; i < n * n; i++) {
      builder.cell(
          Shape.QUAD,
          Arrays.stream(grid.cellNodes((210 + 173 * i) % (n * n))).asLongStream().toArray());
    }
    Mesh mesh = Ordering.local(builder.build());
    int band =
        IntStream.range(0, mesh.faceCount())
            .map(face -> mesh.neighbour(face) - mesh.owner(face))
            .max()
            .orElseThrow();
    assertTrue(band <= n + 1, "band " + band);
  }
}
