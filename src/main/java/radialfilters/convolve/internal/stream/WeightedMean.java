package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import net.imglib2.Point;
import net.imglib2.util.Intervals;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.internal.plan.Plan;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * The filter where some pixels do not count, because they are NaN or beyond an ignored edge: the
 * convolution of the rest, divided by the weight that they hold.
 */
final class WeightedMean {
  private final ImageBlock block;
  private final Plan plan;
  private final NanMode mode;
  private final boolean ignoring;
  private final LayerSum values;
  private final int[] reach;

  /** Null if no division is needed. */
  private final LayerSum validity;

  private final float[][] sums;

  /** Those within reach. Null if every pixel is finite. */
  private final BadPixelCounter bad;

  /** Those in the kernel's box, if they spread and it is smaller than the reach. Else null. */
  private final BadPixelCounter spoiling;

  WeightedMean(ImageBlock block, NanMode mode, boolean hasBadPixels) {
    this.block = block;
    plan = block.plan;
    this.mode = plan.signed ? NanMode.SPREAD : mode;
    ignoring = block.axes[0].edge == Edge.IGNORE;
    boolean spreading = this.mode == NanMode.SPREAD;
    reach = new int[] {plan.reach(0), plan.reach(1), plan.reach(2)};
    bad = hasBadPixels ? new BadPixelCounter(block, reach) : null;
    spoiling =
        hasBadPixels && spreading && !Arrays.equals(reach, plan.halfWidth)
            ? new BadPixelCounter(block, plan.halfWidth)
            : null;
    values =
        new LayerSum(
            block, hasBadPixels ? ImageBlock.Quantity.FINITE_VALUES : ImageBlock.Quantity.VALUES);
    // A resampled kernel feels bad pixels just outside its box, and must make up for them too.
    boolean dividing = ignoring || !spreading || (plan.isResampled() && !plan.signed);
    validity = dividing ? new LayerSum(block, ImageBlock.Quantity.VALIDITY) : null;
    sums = dividing ? new float[block.axes[1].length][block.axes[0].length] : null;
  }

  static long bytes(ImageBlock block, NanMode mode) {
    boolean twoCounts = block.plan.isResampled() && (block.plan.signed || mode == NanMode.SPREAD);
    return 2 * LayerSum.bytes(block)
        + 4L * block.axes[0].length * block.axes[1].length
        + (block.source.holdsNan() ? (twoCounts ? 2 : 1) * BadPixelCounter.bytes(block) : 0);
  }

  void deliver(int plane, PlaneRows.Sink sink) {
    float[][] counts = bad == null ? null : bad.advance(plane);
    float[][] inBox = spoiling == null ? counts : spoiling.advance(plane);
    if (validity != null) {
      values.deliver(plane, block.intoScratch(sums));
    }
    (validity == null ? values : validity)
        .deliver(
            plane,
            (x, y, row, n) -> {
              finish(x, y, plane, row, n, counts, inBox);
              sink.accept(x, y, row, n);
            });
  }

  private void finish(
      int left, int y, int plane, float[] row, int n, float[][] counts, float[][] inBox) {
    BlockAxis[] axes = block.axes;
    double across = (double) axes[1].counted(y, reach[1]) * axes[2].counted(plane, reach[2]);
    double box = (2.0 * reach[0] + 1) * (2.0 * reach[1] + 1) * (2.0 * reach[2] + 1);
    for (int i = 0; i < n; i++) {
      int x = left + i;
      float count = counts == null ? 0 : counts[y][x];
      if (count > 0
          && (mode == NanMode.SPREAD ? inBox[y][x] > 0 : mode == NanMode.KEEP && bad.isBad(x, y))) {
        row[i] = Float.NaN;
      } else if (validity != null) {
        double valid = across * axes[0].counted(x, reach[0]) - count;
        double weight = row[i] / plan.sum;
        if (valid == box) {
          // Nothing is missing here, so the result is the plain filter's to the last bit.
          row[i] = sums[y][x];
        } else {
          row[i] =
              isTrusted(weight, valid, box)
                  ? (float) (sums[y][x] / weight)
                  : untrusted(x, y, plane);
        }
      }
    }
  }

  /**
   * A mean runs wild when the ripple's negative weights are a large part of what is left. So the
   * weight must be 20 times the most that they can add to, or else a fair one for so many pixels.
   */
  private boolean isTrusted(double weight, double valid, double box) {
    return valid > 0
        && (weight > 20 * Math.min(plan.opposingSum, plan.opposingPeak * valid)
            || weight > 0.25 * valid / box);
  }

  /** An integer image has no NaN, so there the pixel keeps its value. */
  private float untrusted(int x, int y, int plane) {
    long[] position =
        block.position(
            block.axes[0].start + x, block.axes[1].start + y, block.axes[2].start + plane);
    if (block.target.holdsNan() || !Intervals.contains(block.source, Point.wrap(position))) {
      return Float.NaN;
    }
    float[] own = new float[1];
    block.source.read(position, own, 1);
    return own[0];
  }
}
