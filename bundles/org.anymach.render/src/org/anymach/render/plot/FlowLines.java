package org.anymach.render.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anymach.core.InputException;
import org.anymach.core.Progress;
import org.anymach.render.ColourScale;
import org.anymach.render.Layer;
import org.anymach.render.Range;
import org.anymach.render.Region;
import org.anymach.render.geometry.Arrows;
import org.anymach.render.geometry.Lattice;
import org.anymach.render.geometry.Plane;
import org.anymach.render.geometry.Segments;
import org.anymach.render.geometry.Streamlines;
import org.anymach.results.Snapshot;
import org.anymach.results.sampling.PointField;

/** The arrows and streamlines of a scene: in ink on a coloured surface, and in colour in space. */
record FlowLines(Snapshot snapshot, FieldOptions options, Canvases canvases) {
  private static final int ARROWS = 480;
  private static final int SEEDS = 1400;
  private static final int SEEDS_IN_SPACE = 1000;
  private static final int COLOURS = 24;

  List<Layer> layers(ColourScale scale, Progress progress) throws InputException {
    Region region = inView();
    List<Layer> layers = new ArrayList<>();
    if (!options.arrows && !options.streamlines
        || !(region.x().span() > 0 && region.y().span() > 0)) {
      return layers;
    }
    PointField velocity = PointField.velocity(snapshot);
    List<Optional<Plane>> planes = canvases.planes(options).stream().map(Optional::of).toList();
    boolean inSpace = planes.isEmpty() && !region.isFlat();
    for (Optional<Plane> plane : planes.isEmpty() ? List.of(Optional.<Plane>empty()) : planes) {
      List<Segments> lines = new ArrayList<>();
      if (options.streamlines) {
        Lattice seeds = new Lattice(region, plane, inSpace ? SEEDS_IN_SPACE : SEEDS);
        lines.add(new Streamlines(velocity, seeds).spread(progress));
      }
      if (options.arrows) {
        lines.add(Arrows.of(velocity, new Lattice(region, plane, ARROWS)));
      }
      for (Segments segments : lines) {
        layers.addAll(
            inSpace
                ? coloured(segments, scale)
                : List.of(new Layer.Lines(segments, Layer.Lines.CONTRAST, 1, 0.72)));
      }
    }
    return layers;
  }

  private Region inView() {
    Region whole = canvases.region();
    Region window = options.window.orElse(whole);
    return new Region(overlap(whole.x(), window.x()), overlap(whole.y(), window.y()), whole.z());
  }

  private static Range overlap(Range one, Range other) {
    return new Range(Math.max(one.min(), other.min()), Math.min(one.max(), other.max()));
  }

  private List<Layer> coloured(Segments segments, ColourScale scale) throws InputException {
    PointField field = new PointField(snapshot, List.of(options.field));
    List<Segments> byColour = Stream.generate(Segments::new).limit(COLOURS).toList();
    for (int i = 0; i < segments.count(); i++) {
      double fraction = scale.range().fraction(field.at(segments.from(i)));
      byColour
          .get(Math.clamp((long) (fraction * COLOURS), 0, COLOURS - 1))
          .addArrow(segments.from(i), segments.to(i), segments.head(i));
    }
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < COLOURS; i++) {
      layers.add(new Layer.Lines(byColour.get(i), scale.map().at((i + 0.5) / COLOURS), 1.6));
    }
    return layers;
  }
}
