package org.anymach.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.anymach.algebra.Communicator;
import org.anymach.algebra.Team;
import org.anymach.mesh.Geometry;
import org.anymach.mesh.Mesh;

/**
 * The face means of the boundary conditions at one time, for each boundary face in turn.
 *
 * <p>Walls keep the tangential part of their velocity. In a closed, incompressible part, the small
 * net flow that quadrature leaves is taken out of the faces that fluid passes.
 */
public final class BoundaryValues {
  /**
   * The greatest net flow into a closed, incompressible part, as a share of the flow through it.
   */
  public static final double IMBALANCE = 1e-3;

  private static final double ROUND_OFF = 1e-12;

  /** A patch's fields are its velocity's components, then its level. */
  private record Section(int first, int size, Sampler sampler, Level level, double[] values) {}

  private final Mesh mesh;
  private final int dimension;
  private final PressureLaw law;
  private final Communicator communicator;
  private final ClosedParts parts;
  private final Section[] sections;
  private final int[] faces;
  private final Condition[] conditions;
  private final double[] areas;
  private final double[] velocities;
  private final double[] pressures;

  /** For each closed part, the net outflow, the gross flow, and that flow if all were normal. */
  private final double[] flows;

  private final boolean varies;
  private boolean evaluated;

  public BoundaryValues(Problem problem, Team team, Communicator communicator) {
    this.communicator = communicator;
    mesh = problem.mesh();
    dimension = mesh.dimension();
    law = problem.fluid().law();
    parts = new ClosedParts(problem, communicator);
    faces =
        problem.patches().stream().flatMapToInt(patch -> Arrays.stream(patch.faces())).toArray();
    conditions = new Condition[faces.length];
    sections = new Section[problem.patches().size()];
    int first = 0;
    for (int index = 0; index < sections.length; index++) {
      Patch patch = problem.patches().get(index);
      sections[index] = section(patch, first, team);
      Arrays.fill(conditions, first, first + patch.faces().length, patch.condition());
      first += patch.faces().length;
    }
    boolean moving = Arrays.stream(sections).anyMatch(section -> section.sampler.variesInTime());
    varies = communicator.max(moving ? 1 : 0) > 0;
    Geometry geometry = new Geometry(mesh);
    areas = new double[faces.length * dimension];
    Arrays.setAll(areas, i -> geometry.face(faces[i / dimension]).areaVector(i % dimension));
    velocities = new double[areas.length];
    pressures = new double[faces.length];
    flows = new double[3 * parts.count()];
  }

  private Section section(Patch patch, int first, Team team) {
    List<Field> fields =
        new ArrayList<>(
            switch (patch.condition()) {
              case Condition.Wall wall -> wall.velocity();
              case Condition.Velocity stream -> stream.velocity();
              default -> Field.zeros(dimension);
            });
    Level level =
        switch (patch.condition()) {
          case Condition.Velocity stream -> stream.inflow();
          case Condition.Pressure open -> new Level.Pressure(open.pressure());
          default -> Level.REFERENCE;
        };
    fields.add(level.field());
    int size = patch.faces().length;
    Sampler sampler = Sampler.of(mesh, team, Sampler.Site.FACE_MEAN, patch.faces(), fields);
    return new Section(first, size, sampler, level, new double[size * fields.size()]);
  }

  /** The boundary faces. The other methods take an index into this list. */
  public int[] faces() {
    return faces;
  }

  public Condition condition(int index) {
    return conditions[index];
  }

  public ClosedParts closedParts() {
    return parts;
  }

  /** Zero where no velocity is imposed. */
  public double velocity(int index, int axis) {
    return velocities[index * dimension + axis];
  }

  /** The imposed pressure, or that of what flows in. */
  public double pressure(int index) {
    return pressures[index];
  }

  /** The volume that leaves a closed part per time; exactly zero if it is only round-off. */
  public double netOutflow(int part) {
    return flows[3 * part];
  }

  /**
   * Whether fluid that leaves by a pressure boundary outruns every wave that the outer pressure
   * could send in: sound, and the shock that a higher pressure makes.
   */
  public static boolean outruns(
      PressureLaw law, double innerPressure, double outerPressure, double outwardSpeed) {
    double excess = law.excess(innerPressure);
    if (outwardSpeed <= 0
        || outwardSpeed * outwardSpeed * law.compressibility(innerPressure, excess) <= 1) {
      return false;
    }
    double rise = outerPressure - innerPressure;
    double density = law.referenceDensity() + excess;
    double behind = law.referenceDensity() + law.excess(outerPressure);
    return rise <= 1e-9 * density * outwardSpeed * outwardSpeed
        || rise < density * outwardSpeed * outwardSpeed * (1 - density / behind);
  }

  /** Moves to a time, without allocating. It fails on values that no flow can meet. */
  public void evaluate(double time) throws StepFailure {
    if (evaluated && !varies) {
      return;
    }
    for (Section section : sections) {
      if (!evaluated || section.sampler.variesInTime()) {
        section.sampler.sample(time, section.values);
      }
      for (int i = 0; i < section.size; i++) {
        int index = section.first + i;
        System.arraycopy(
            section.values, i * (dimension + 1), velocities, index * dimension, dimension);
        pressures[index] =
            section.level.pressure(section.values[i * (dimension + 1) + dimension], law);
      }
    }
    int impossible = -1;
    for (int index = 0; index < faces.length; index++) {
      if (conditions[index] instanceof Condition.Wall) {
        removeFlow(index, dot(areas, velocities, index));
      }
      boolean possible = law.excess(pressures[index]) > -law.referenceDensity();
      impossible =
          possible && Double.isFinite(dot(velocities, velocities, index)) ? impossible : index;
    }
    if (communicator.max(impossible) >= 0) {
      throw failure(
          impossible,
          "a boundary value is not finite, or its density is not positive",
          "Check the boundary's formulas at this time.");
    }
    balance();
    evaluated = true;
  }

  private void balance() throws StepFailure {
    Arrays.fill(flows, 0);
    for (int index = 0; index < faces.length; index++) {
      int part = streamPart(index);
      if (part != ClosedParts.OPEN && faces[index] < mesh.ownedFaceCount()) {
        double flow = dot(areas, velocities, index);
        flows[3 * part] += flow;
        flows[3 * part + 1] += Math.abs(flow);
        flows[3 * part + 2] +=
            Math.sqrt(dot(areas, areas, index) * dot(velocities, velocities, index));
      }
    }
    communicator.sum(flows, flows.length);
    for (int part = 0; part < parts.count(); part++) {
      if (Math.abs(flows[3 * part]) <= ROUND_OFF * flows[3 * part + 2]) {
        flows[3 * part] = 0;
      } else if (law.isIncompressible()) {
        cancel(part);
      }
    }
  }

  private void cancel(int part) throws StepFailure {
    double share = flows[3 * part] / flows[3 * part + 1];
    int last = -1;
    for (int index = 0; index < faces.length; index++) {
      if (streamPart(index) == part) {
        removeFlow(index, share * Math.abs(dot(areas, velocities, index)));
        last = index;
      }
    }
    if (Math.abs(flows[3 * part]) > IMBALANCE * flows[3 * part + 2]) {
      throw failure(
          last,
          "the flows into and out of a closed, incompressible domain differ",
          "Balance them, or make one boundary a pressure boundary.");
    }
    flows[3 * part] = 0;
  }

  private int streamPart(int index) {
    return conditions[index] instanceof Condition.Velocity
        ? parts.of(mesh.owner(faces[index]))
        : ClosedParts.OPEN;
  }

  private void removeFlow(int index, double flow) {
    double amount = flow / dot(areas, areas, index);
    for (int i = index * dimension; i < (index + 1) * dimension; i++) {
      velocities[i] -= amount * areas[i];
    }
  }

  private double dot(double[] first, double[] second, int index) {
    double sum = 0;
    for (int i = index * dimension; i < (index + 1) * dimension; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** A failure at a face of whichever rank has one; the others pass a negative index. */
  private StepFailure failure(int index, String cause, String cure) {
    double[] position = new double[3];
    if (communicator.max(index >= 0 ? communicator.rank() : -1) == communicator.rank()) {
      Arrays.setAll(position, new Geometry(mesh).face(faces[index])::faceCentroid);
    }
    communicator.sum(position);
    return new StepFailure(cause, cure, position);
  }
}
