package org.anymach.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.anymach.core.InputException;
import org.anymach.testing.MeshAssertions;
import org.anymach.testing.Meshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PiecesTest {
  private static final double[] ONES = {1, 1, 1};

  @ParameterizedTest
  @EnumSource
  void aPartitionIsBalancedAndItsPiecesSurviveAsBytes(Meshes family) throws IOException {
    Mesh whole = Ordering.local(family.jittered(family.dimension() == 2 ? 9 : 4, 1));
    for (int ranks : new int[] {1, 2, 3, 7}) {
      Partition partition = new Partition(whole, ranks);
      List<Mesh> pieces = new ArrayList<>();
      for (int rank = 0; rank < ranks; rank++) {
        pieces.add(PieceBytes.decode(PieceBytes.encode(partition.piece(rank))));
        assertEquals((double) whole.cellCount() / ranks, pieces.getLast().ownedCellCount(), 1.5);
      }
      assertPieces(whole, ranks, pieces::get);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TRIANGLE", "QUAD", "TET", "HEX"})
  void generatedPiecesAreThoseOfTheWholeBox(Shape shape) {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int[] cells = random.ints(shape.dimension(), 1, 5).toArray();
      cells[random.nextInt(cells.length)] += 4;
      boolean[] periodic = new boolean[cells.length];
      for (int axis = 0; axis < cells.length; axis++) {
        periodic[axis] = random.nextBoolean();
      }
      Box box = Box.of(new double[3], ONES, cells, new double[] {1, 2, 3}, periodic);
      MeshAssertions.assertSound(Pieces.whole(box, shape));
      assertEquals(Fingerprint.of(box.mesh(shape)), Fingerprint.of(Pieces.whole(box, shape)));
      int ranks = 2 + trial % 3;
      assertPieces(box.mesh(shape), ranks, rank -> Pieces.block(box, shape, rank, ranks));
    }
  }

  @Test
  void aSlabKeepsTheNumberingOfABox() {
    Box box = Box.of(new double[3], ONES, 3, 2, 13);
    assertPieces(box.mesh(), 3, rank -> Pieces.slab(box, rank, 3));
    Mesh slab = Pieces.slab(box, 1, 3);
    assertArrayEquals(new int[] {0, 0, 4}, Block.of(slab).orElseThrow().from());
    for (int face = 0; face < 3 * slab.ownedCellCount(); face++) {
      assertEquals(3 * 24 + face, slab.sourceFace(face));
    }
    assertThrows(IllegalArgumentException.class, () -> Pieces.slab(box, 0, 4));
    assertThrows(IllegalArgumentException.class, () -> Pieces.block(box, Shape.HEX, 0, 79));
    assertThrows(IllegalArgumentException.class, () -> new Partition(box.mesh(), 79));
  }

  @Test
  void interfacesAreAboutAsShortAsStraightCuts() {
    Partition partition = new Partition(Ordering.local(Meshes.TRIANGLE.jittered(48, 2)), 16);
    int cut = 0;
    for (int rank = 0; rank < 16; rank++) {
      Mesh piece = partition.piece(rank);
      for (int face = 0; face < piece.ownedFaceCount(); face++) {
        cut += piece.neighbour(face) >= piece.ownedCellCount() ? 1 : 0;
      }
    }
    assertTrue(cut <= 1.1 * 6 * 48, cut + " faces");
  }

  @Test
  void piecesKnowTheConnectedPartsOfTheWhole() throws InputException, IOException {
    MeshBuilder builder = new MeshBuilder(Path.of("islands"));
    for (int island = 0; island < 4; island++) {
      builder.node(3 * island, 2 * island, 0, 0);
      builder.node(3 * island + 1, 2 * island + 1, 0, 0);
      builder.node(3 * island + 2, 2 * island, 1, 0);
      builder.cell(Shape.TRIANGLE, 3 * island, 3 * island + 1, 3 * island + 2);
    }
    byte[] bytes = PieceBytes.encode(new Partition(builder.build(), 2).piece(1));
    Parts parts = Parts.of(PieceBytes.decode(bytes));
    assertEquals(List.of(4, 2, 3), List.of(parts.count(), parts.part(0), parts.part(1)));
    bytes[40]++;
    assertThrows(IOException.class, () -> PieceBytes.decode(bytes));
    assertThrows(IOException.class, () -> PieceBytes.decode(new byte[2]));
  }

  private static void assertPieces(Mesh whole, int ranks, IntFunction<Mesh> pieceOf) {
    List<Mesh> pieces = IntStream.range(0, ranks).mapToObj(pieceOf).toList();
    assertArrayEquals(
        IntStream.range(0, whole.cellCount()).toArray(),
        pieces.stream()
            .flatMapToInt(p -> IntStream.range(0, p.ownedCellCount()).map(p::sourceCell))
            .sorted()
            .toArray());
    assertEquals(whole.faceCount(), pieces.stream().mapToInt(Mesh::ownedFaceCount).sum());
    assertEquals(
        Fingerprint.of(whole),
        Fingerprint.ofShares(pieces.stream().mapToLong(Fingerprint::share).toArray()));
    for (Mesh piece : pieces) {
      assertEquals(whole.faceCount(), piece.piece().orElseThrow().wholeFaceCount());
      assertCells(whole, piece);
      int[] faces = inverse(whole.faceCount(), whole::sourceFace);
      for (int index = 0; index < whole.boundaries().size(); index++) {
        int[] all = whole.boundaries().get(index).faces();
        assertArrayEquals(
            IntStream.range(0, piece.faceCount())
                .filter(face -> Arrays.binarySearch(all, faces[piece.sourceFace(face)]) >= 0)
                .toArray(),
            piece.boundaries().get(index).faces());
      }
    }
  }

  private static void assertCells(Mesh whole, Mesh piece) {
    int[] cells = inverse(whole.cellCount(), whole::sourceCell);
    Geometry expected = new Geometry(whole);
    Geometry actual = new Geometry(piece);
    for (int cell = 0; cell < piece.cellCount(); cell++) {
      int twin = cells[piece.sourceCell(cell)];
      for (int side = 0; side < piece.shape(cell).sideCount(); side++) {
        int face = piece.face(cell, side);
        int wholeFace = whole.face(twin, side);
        assertEquals(whole.sourceFace(wholeFace), piece.sourceFace(face));
        assertEquals(piece.owner(face) < piece.ownedCellCount(), face < piece.ownedFaceCount());
        for (int axis = 0; axis < 3; axis++) {
          assertEquals(
              expected.side(twin, side).faceCentroid(axis),
              actual.side(cell, side).faceCentroid(axis),
              1e-14);
          assertEquals(
              expected.face(wholeFace).normal(axis),
              actual.face(face).normal(axis) * (piece.isReversed(face) ? -1 : 1),
              1e-13);
        }
        int other = piece.across(cell, side);
        if (cell < piece.ownedCellCount() || other != Mesh.NONE) {
          assertFalse(piece.isReversed(face));
          assertEquals(
              whole.across(twin, side),
              other == Mesh.NONE ? other : cells[piece.sourceCell(other)]);
        }
      }
    }
  }

  private static int[] inverse(int count, IntUnaryOperator source) {
    int[] inverse = new int[count];
    IntStream.range(0, count).forEach(item -> inverse[source.applyAsInt(item)] = item);
    return inverse;
  }
}
