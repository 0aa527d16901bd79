package radialfilters.convolve;

import java.util.Arrays;
import java.util.TreeMap;
import net.imglib2.Dimensions;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.view.Views;
import radialfilters.convolve.internal.plan.Plan;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;

/** Which of an image's axes become the engine's three, and with what spacing. */
final class AxisOrder {
  /** For each of the engine's axes: 0 if it is not filtered. */
  final double[] spacing = new double[3];

  /** The image's axes in ascending order, padded with the lowest others so that rows stay whole. */
  private final int[] order;

  private final int dimensions;

  /** Null stands for the default axes or spacing. */
  AxisOrder(int[] chosen, double[] sizes, int dimensions) {
    this.dimensions = dimensions;
    int[] axes = chosen != null ? chosen : Arrays.copyOf(new int[] {0, 1}, Math.min(2, dimensions));
    Checks.require(
        sizes == null || sizes.length == axes.length,
        "There must be one spacing for each of the %s filtered axes.",
        axes.length);
    TreeMap<Integer, Double> spacings = new TreeMap<>();
    for (int i = 0; i < axes.length; i++) {
      Checks.require(
          axes[i] < dimensions, "An image with %s axes has no axis %s.", dimensions, axes[i]);
      spacings.put(axes[i], sizes == null ? 1 : sizes[i]);
    }
    for (int axis = 0; axis < dimensions && spacings.size() < 3; axis++) {
      spacings.putIfAbsent(axis, 0.0);
    }
    order = new int[spacings.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = spacings.firstKey();
      spacing[i] = spacings.remove(order[i]);
    }
  }

  <T> RandomAccessibleInterval<T> permute(RandomAccessibleInterval<T> image) {
    RandomAccessibleInterval<T> view = image;
    // The order ascends, so no swap moves an axis that a later one needs.
    for (int i = 0; i < order.length; i++) {
      if (order[i] != i) {
        view = Views.permute(view, i, order[i]);
      }
    }
    return view;
  }

  /** The plan for an image of this size, which decides that of a transform's blocks. */
  Plan plan(Kernel kernel, Dimensions image) {
    return dimensions < 2
        ? Plan.of(kernel, spacing)
        : Plan.of(kernel, spacing, image.dimension(order[0]), image.dimension(order[1]));
  }

  /** The plan's reach along each of the image's axes. */
  long[] reach(Plan plan) {
    long[] reach = new long[dimensions];
    for (int i = 0; i < order.length; i++) {
      reach[order[i]] = plan.reach(i);
    }
    return reach;
  }

  /** What the plan reads to fill a target. */
  Interval footprint(Plan plan, Interval target) {
    long[] min = target.minAsLongArray();
    long[] max = target.maxAsLongArray();
    for (int i = 0; i < order.length; i++) {
      long[] ends = plan.footprint(i, min[order[i]], max[order[i]]);
      min[order[i]] = ends[0];
      max[order[i]] = ends[1];
    }
    return new FinalInterval(min, max);
  }
}
