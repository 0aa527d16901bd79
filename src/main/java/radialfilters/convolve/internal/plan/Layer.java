package radialfilters.convolve.internal.plan;

import java.util.Arrays;
import java.util.stream.Collectors;
import radialfilters.convolve.internal.form.Form;
import radialfilters.internal.Numbers;

/** How to evaluate a part of a kernel: a lattice for each axis, and the form that runs on them. */
public final class Layer {
  /** Resampling costs about this many multiply-adds for each pixel, at the least. */
  static final double RESAMPLING = 20;

  /** The scalar pass along x costs about this many for each pixel of a coarse row. */
  private static final double ALONG_X = 110;

  /** An image keeps several nodes however coarse its lattice, so larger steps save little more. */
  private static final double MOST_SAVING = 8;

  public final Lattice[] lattices;
  public final Form form;

  Layer(Lattice[] lattices, Form form) {
    this.lattices = lattices;
    this.form = form;
  }

  public boolean isResampled() {
    return Arrays.stream(lattices).anyMatch(Lattice::isCoarse);
  }

  /** How many pixels away along an axis a source pixel can matter. */
  public int reach(int axis) {
    return lattices[axis].reach(form.halfWidth(axis));
  }

  /** Roughly the multiply-adds for each pixel. */
  double cost() {
    double[] step =
        Arrays.stream(lattices).mapToDouble(l -> Math.min(l.step(), MOST_SAVING)).toArray();
    double onPlanes = form.cost() / step[2] + (lattices[2].isCoarse() ? RESAMPLING : 0);
    return onPlanes / step[0] / step[1]
        + (lattices[0].isCoarse() || lattices[1].isCoarse() ? RESAMPLING : 0)
        + (lattices[0].isCoarse() ? ALONG_X / step[1] : 0);
  }

  String describe() {
    return Arrays.stream(lattices)
        .map(lattice -> Numbers.rounded(lattice.step(), 3))
        .collect(Collectors.joining(" × ", form.describe() + " on a lattice of ", ""));
  }
}
