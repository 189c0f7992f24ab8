package org.anymach.mesh.io;

import static org.anymach.testing.MeshAssertions.faceCounts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.anymach.core.InputException;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Physical groups as users make them, on a unit square whose nodes have scattered tags. */
class GmshGroupsTest {
  private static final String NAMES =
      "$PhysicalNames\n3\n1 1 \"wall\"\n1 2 \"heated\"\n2 1 \"fluid\"\n$EndPhysicalNames\n";
  private static final String SQUARE = "3 3 2 0 1 40 7 1000000 8";

  private @TempDir Path folder = Path.of("");

  @Test
  void anEntityInTwoGroupsIsKeptInBothAndNoCellIsDoubled() throws InputException, IOException {
    String old =
        version2(
            "1 1 2 1 1 40 7",
            "2 1 2 2 1 40 7",
            "3 3 2 1 1 40 7 1000000 8",
            "4 3 2 5 1 40 7 1000000 8");
    String modern =
        """
        $MeshFormat
        4.1 0 8
        $EndMeshFormat
        $Entities
        0 1 1 0
        1 0 0 0 1 0 0 2 1 -2 0
        1 0 0 0 1 1 0 2 1 5 0
        $EndEntities
        $Nodes
        1 4 7 5000000000
        2 1 0 4
        40 7 5000000000 8
        0 0 0  1 0 0  1 1 0  0 1 0
        $EndNodes
        $Elements
        2 2 1 2
        1 1 1 1
        1 40 7
        2 1 3 1
        2 40 7 5000000000 8
        $EndElements
        """;
    for (String text : new String[] {old, modern}) {
      Mesh mesh = read(text + NAMES);
      assertEquals(1, mesh.cellCount());
      assertEquals(1, Geometry.volume(mesh));
      assertEquals(Map.of("wall", 1, "heated", 1, "boundary", 3), faceCounts(mesh));
    }
    String withVolume =
        modern
            .replace("0 1 1 0\n1 0", "0 1 1 1\n1 0")
            .replace("$EndEntities", "1 0 0 0 1 1 1 0 0\n$EndEntities");
    assertTrue(open(withVolume).notes().getFirst().cure().contains("Physical Volume"));
  }

  @Test
  void facesInNoGroupFormOneBoundary() throws InputException, IOException {
    assertEquals(Map.of("boundary", 4), faceCounts(read(version2(SQUARE))));
    assertEquals(
        Map.of("boundary", 4),
        faceCounts(read(version2("1 1 2 0 1 40 7", "2 1 0 7 1000000", SQUARE))));
    assertEquals(
        Map.of("5", 1, "boundary", 3), faceCounts(read(version2("1 1 2 5 1 40 7", SQUARE))));
  }

  @Test
  void curvesWithoutASurfaceNameWhatIsMissing() {
    String message =
        assertThrows(InputException.class, () -> read(version2("1 1 2 1 1 40 7"))).getMessage();
    assertTrue(message.contains("lacks a physical surface"), message);
  }

  @Test
  void mergedCornersMakeASmallerShape() throws InputException, IOException {
    assertEquals(0.5, Geometry.volume(read(version2("1 3 0 40 7 8 8"))));
  }

  private static String version2(String... elements) {
    return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n40 0 0 0\n7 1 0 0\n1000000 1 1 0\n8 0 1 0\n$EndNodes\n$Elements\n"
        + elements.length
        + "\n"
        + String.join("\n", elements)
        + "\n$EndElements\n";
  }

  private Mesh read(String text) throws InputException, IOException {
    return open(text).mesh();
  }

  private MeshFile open(String text) throws InputException, IOException {
    return MeshFiles.fromClassPath().read(Files.writeString(folder.resolve("square.msh"), text));
  }
}
