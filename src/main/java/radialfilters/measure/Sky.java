package radialfilters.measure;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The level and the noise in a ring around a spot. It is a clipped mean, because the median of
 * whole counts is off by up to half a count, and that adds up over an aperture.
 */
final class Sky {
  private static final int FEWEST_PIXELS = 8;
  private static final double CLIP = 3.5;

  final double level;

  /** The standard deviation of a pixel: at least half a count if all are whole numbers. */
  final double noise;

  /** Whether the ring has enough pixels. If not, the outer part of the aperture stands in. */
  final boolean ringed;

  /** Whether all its pixels are the same, as in a drawing. */
  final boolean flat;

  Sky(Patch patch, double[] center, double radius) {
    double[] ring = between(patch, center, radius, outerRadius(radius, patch.pixel));
    ringed = ring.length >= FEWEST_PIXELS;
    double[] values = ringed ? ring : between(patch, center, 0, radius);
    double mean = new Median().evaluate(values);
    double[] gaps = new double[values.length];
    boolean whole = true;
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = Math.abs(values[i] - mean);
      whole &= values[i] == Math.rint(values[i]);
    }
    double deviation = 1.4826 * new Median().evaluate(gaps);
    double count = whole && holdsOnlyWholeNumbers(patch) ? 1 : 0;
    for (int round = 0; round < 3; round++) {
      // Counts near 0 have a long tail on one side, which the clipping must not take.
      double limit = CLIP * deviation + 2 * count;
      double sum = 0;
      double squares = 0;
      int kept = 0;
      for (double value : values) {
        if (Math.abs(value - mean) <= limit) {
          sum += value - mean;
          squares += (value - mean) * (value - mean);
          kept++;
        }
      }
      if (kept > 0) {
        mean += sum / kept;
        deviation = Math.sqrt(Math.max(0, squares / kept - sum * sum / kept / kept));
      }
    }
    level = mean;
    flat = deviation == 0;
    noise = Math.max(deviation, Math.max(count / 2, 2e-7 * Math.abs(mean)));
  }

  static double outerRadius(double radius, double pixel) {
    return radius + Math.max(0.3 * radius, 3 * pixel);
  }

  private static boolean holdsOnlyWholeNumbers(Patch patch) {
    // Values of 0 and 1 alone are a drawing and not counts.
    boolean large = false;
    for (double value : patch.values) {
      if (Math.abs(value - Math.rint(value)) > 0) {
        return false;
      }
      large |= Math.abs(value) > 1;
    }
    return large;
  }

  private static double[] between(Patch patch, double[] center, double inner, double outer) {
    double[] found = new double[patch.values.length];
    int[] count = {0};
    patch.within(
        center,
        outer,
        (i, x, y, z) -> {
          if (x * x + y * y + z * z > inner * inner && !Double.isNaN(patch.values[i])) {
            found[count[0]++] = patch.values[i];
          }
        });
    return Arrays.copyOf(found, count[0]);
  }
}
