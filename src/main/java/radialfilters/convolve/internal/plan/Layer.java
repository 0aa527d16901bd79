package radialfilters.convolve.internal.plan;

import java.util.Arrays;
import java.util.stream.Collectors;
import radialfilters.convolve.internal.form.BlockForm;
import radialfilters.convolve.internal.form.Form;
import radialfilters.internal.Numbers;

/** How to evaluate a part of a kernel: a lattice for each axis, and the form that runs on them. */
public final class Layer {
  /** Resampling costs about this many multiply-adds for each pixel, at the least. */
  static final double RESAMPLING = 20;

  /** Below this cost, no lattice is worth looking for. */
  static final double LEAST_RESAMPLED = 3 * RESAMPLING;

  /** What reading the image for one more layer, and adding its result, costs. */
  static final double ADDING = 30;

  /** What a node costs in the planes that are held before and after the form. */
  private static final double STORING = 40;

  /** The pass along x costs about this many for each pixel of a coarse row. */
  private static final double ALONG_X = 60;

  /** An image keeps several nodes however coarse its lattice, so larger steps save little more. */
  private static final double MOST_SAVING = 8;

  public final Lattice[] lattices;
  public final Form form;

  Layer(Lattice[] lattices, Form form) {
    this.lattices = lattices;
    this.form = form;
  }

  /** At full resolution. */
  Layer(Form form) {
    this(new Lattice[] {Lattice.FULL, Lattice.FULL, Lattice.FULL}, form);
  }

  /** The same, with any blocks fitted to planes of this size. */
  Layer fittedTo(int width, int height) {
    return form instanceof BlockForm
        ? new Layer(lattices, ((BlockForm) form).fittedTo(width, height))
        : this;
  }

  /** The results of a tile along an axis, where the form fixes that. Else 1. */
  public int tileSize(int axis) {
    return axis < 2 && form instanceof BlockForm ? ((BlockForm) form).tileSize(axis) : 1;
  }

  /**
   * How far into its tile a node lies. Tiles begin at the first node of coordinate 0, which on a
   * lattice is below 0: most images then need no tile before that one.
   */
  public int placeInTile(int axis, long node) {
    return (int) Math.floorMod(node - lattices[axis].firstNode(0), (long) tileSize(axis));
  }

  /** The first and the last position that are read along an axis, for results between two. */
  long[] footprint(int axis, long first, long last) {
    Lattice lattice = lattices[axis];
    long firstNode = lattice.firstNode(first);
    long from = firstNode - placeInTile(axis, firstNode) - form.halfWidth(axis);
    long lastNode = lattice.firstNode(last) + lattice.up(last).length - 1;
    long to = lastNode - placeInTile(axis, lastNode) + tileSize(axis) - 1 + form.halfWidth(axis);
    return new long[] {
      lattice.firstPixel(from), lattice.firstPixel(to) + lattice.down(to).length - 1
    };
  }

  public boolean isResampled() {
    return lattices[0].isCoarse() || lattices[1].isCoarse() || lattices[2].isCoarse();
  }

  /** How many pixels away along an axis a source pixel can matter. */
  public int reach(int axis) {
    return lattices[axis].reach(form.halfWidth(axis));
  }

  /** Roughly the multiply-adds for each pixel. */
  double cost() {
    double[] step = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      step[axis] = Math.min(lattices[axis].step(), MOST_SAVING);
    }
    double onPlanes =
        (form.cost() + (isResampled() ? STORING : 0)) / step[2]
            + (lattices[2].isCoarse() ? RESAMPLING : 0);
    return onPlanes / step[0] / step[1]
        + (lattices[0].isCoarse() || lattices[1].isCoarse() ? RESAMPLING : 0)
        + (lattices[0].isCoarse() ? ALONG_X / step[1] : 0);
  }

  String describe() {
    if (!isResampled()) {
      return form.describe();
    }
    return Arrays.stream(lattices)
        .map(lattice -> Numbers.rounded(lattice.step(), 3))
        .collect(Collectors.joining(" × ", form.describe() + " on a lattice of ", ""));
  }
}
