package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * One way to filter a tile with one set of weights. Immutable. A result's bits must not depend on
 * the tile that it lies in.
 */
public interface Form {
  /** Every kind of form. Of two that cost the same, the planner takes the first. */
  List<Kind> KINDS = Collections.unmodifiableList(Arrays.asList(RealPasses::of, ComplexPasses::of));

  /** Makes the forms of one kind. */
  interface Kind {
    /** Empty if this kind cannot apply the weights, or not precisely enough. */
    Optional<Form> of(SeparableWeights weights, Precision precision);
  }

  /** Filters tiles for one thread. */
  interface TileFilter {
    /**
     * Filters the tile of the result at (x, y). The planes are those under the kernel, in order,
     * and they begin a half-width left of and above the result.
     */
    void run(PlaneRows[] planes, int x, int y, int width, int height, PlaneRows.Sink sink);
  }

  /** How many nodes away along an axis an input can matter. */
  int halfWidth(int axis);

  /** Roughly the multiply-adds for each node. */
  double cost();

  /** The memory of a filter for tiles up to this width. */
  long bytes(int width);

  TileFilter open(int width);

  /** Its name and its size, in a few words. */
  String describe();
}
