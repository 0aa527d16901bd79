package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import net.imglib2.Point;
import net.imglib2.util.Intervals;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.internal.plan.Plan;

/**
 * A part of a block in which pixels are missing from the kernel. It divides each result by the
 * weight that is left, or makes it NaN.
 */
final class MissingPatch {
  /** Below this weight, the rounding of a transform may show. */
  private static final double LEAST_IN_BLOCKS = 3e-5;

  private final ImageBlock whole;
  private final ImageBlock part;
  private final Plan plan;
  private final NanMode mode;
  private final int[] reach = new int[3];
  private final int[] corner = new int[3];

  /** Null if no division is needed. */
  private final LayerSum weighing;

  private final double least;
  private final float[][] weights;

  /** Those within reach. Null if none counts. */
  private final BadPixelCounter bad;

  /** Those in the kernel's box, if they spread and it is smaller than the reach. Else null. */
  private final BadPixelCounter spoiling;

  private float[][] counts;
  private float[][] inBox;
  private int plane;

  MissingPatch(ImageBlock whole, ImageBlock part, NanMode mode, boolean counting) {
    this.whole = whole;
    this.part = part;
    this.mode = mode;
    plan = whole.plan;
    Arrays.setAll(reach, plan::reach);
    Arrays.setAll(corner, axis -> (int) (part.axes[axis].start - whole.axes[axis].start));
    boolean spreading = mode == NanMode.SPREAD;
    bad = counting ? new BadPixelCounter(part, reach) : null;
    spoiling =
        counting && spreading && !Arrays.equals(reach, plan.halfWidth)
            ? new BadPixelCounter(part, plan.halfWidth)
            : null;
    // A resampled kernel feels bad pixels just outside its box, and must make up for them too.
    boolean dividing =
        whole.axes[0].edge == Edge.IGNORE || !spreading || (plan.isResampled() && !plan.signed);
    least = plan.hasBlocks() ? LEAST_IN_BLOCKS : 0;
    weighing = dividing ? new LayerSum(part, ImageBlock.Quantity.VALIDITY) : null;
    weights = dividing ? part.newPlane(part.axes[0].length, part.axes[1].length) : null;
  }

  /** Moves to the block's next plane, and returns whether the patch is in it. */
  boolean advance(int wholePlane) {
    plane = wholePlane - corner[2];
    if (plane < 0 || plane >= part.axes[2].length) {
      return false;
    }
    counts = bad == null ? null : bad.advance(plane);
    inBox = spoiling == null ? counts : spoiling.advance(plane);
    if (weighing != null) {
      weighing.deliver(plane, part.intoScratch(weights));
    }
    return true;
  }

  /** Mends a piece of a row of the block. */
  void mend(int wholeX, int wholeY, float[] row, int n) {
    BlockAxis[] axes = part.axes;
    int left = wholeX - corner[0];
    int y = wholeY - corner[1];
    if (y < 0 || y >= axes[1].length) {
      return;
    }
    double across = (double) axes[1].counted(y, reach[1]) * axes[2].counted(plane, reach[2]);
    double box = (2.0 * reach[0] + 1) * (2.0 * reach[1] + 1) * (2.0 * reach[2] + 1);
    for (int x = Math.max(0, left); x < Math.min(axes[0].length, left + n); x++) {
      float count = counts == null ? 0 : counts[y][x];
      if (count > 0
          && (mode == NanMode.SPREAD ? inBox[y][x] > 0 : mode == NanMode.KEEP && bad.isBad(x, y))) {
        row[x - left] = Float.NaN;
      } else if (weighing != null) {
        double valid = across * axes[0].counted(x, reach[0]) - count;
        if (valid < box) {
          double weight = weights[y][x] / plan.sum;
          row[x - left] =
              isTrusted(weight, valid, box) ? (float) (row[x - left] / weight) : untrusted(x, y);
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
        && (weight > Math.max(least, 20 * Math.min(plan.opposingSum, plan.opposingPeak * valid))
            || weight > 0.25 * valid / box);
  }

  /** An integer image has no NaN, so there the pixel keeps its value. */
  private float untrusted(int x, int y) {
    long[] position =
        whole.position(part.axes[0].start + x, part.axes[1].start + y, part.axes[2].start + plane);
    if (whole.target.holdsNan() || !Intervals.contains(whole.source, Point.wrap(position))) {
      return Float.NaN;
    }
    float[] own = new float[1];
    whole.source.read(position, own, 1);
    return own[0] * whole.gain;
  }
}
