package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Takes the noise out of rows, and moves none by much more than the noise around it. A spline with
 * few knots is the easiest curve to fit a kernel to, so it is kept wherever it is true to the rows.
 */
final class NoiseRemoval {
  /** For each row of the table, a row may be moved by this share of the peak. */
  private static final double MOVE_PER_ROW = 0.004;

  /** Smoothing that moves no row by this share of the peak is not worth the doubt. */
  private static final double LEAST_MOVE = 5e-4;

  private NoiseRemoval() {}

  /** The smoothed values, or the rows' own if they are not clearly noisy. */
  static double[] apply(Points points) {
    double[] noise = new LocalNoise(points).deviations();
    if (noise == null) {
      return points.v;
    }
    double[] smooth = smoothed(points, noise);
    double move =
        IntStream.range(0, smooth.length)
                .mapToDouble(i -> Math.abs(smooth[i] - points.v[i]))
                .max()
                .orElse(0)
            / Series.peak(points.v);
    // The fewer the rows, the more easily a narrow feature passes for noise.
    return move > LEAST_MOVE && move <= Math.min(0.5, points.size() * MOVE_PER_ROW)
        ? smooth
        : points.v;
  }

  private static double[] smoothed(Points points, double[] noise) {
    double[] r = points.r;
    double[] raw = points.v;
    double peak = Series.peak(raw);
    Arrays.setAll(noise, i -> Math.max(noise[i], 1e-9 * peak));
    // About the largest of so many normal deviates.
    double bound = Math.sqrt(2 * Math.log(raw.length)) + 0.3;
    double[] spline = RegressionSpline.fit(points);
    fadeTail(r, raw, spline);
    double[] distrust = distrust(strays(raw, spline, noise, bound));
    if (Series.peak(distrust) == 0) {
      return spline;
    }
    double[] supple = AdaptiveSpline.fit(r, raw, noise, bound);
    double[] faded = supple.clone();
    fadeTail(r, raw, faded);
    // Behind a sharp feature, the rows fall faster than the fade, which must not give it a skirt.
    Arrays.setAll(faded, i -> Math.abs(faded[i]) < Math.abs(supple[i]) ? faded[i] : supple[i]);
    double[] fit = Series.peak(distrust(strays(raw, faded, noise, bound))) == 0 ? faded : supple;
    // A spline that misses a feature rings all around it.
    if (IntStream.range(0, raw.length)
        .anyMatch(i -> Math.abs(raw[i] - spline[i]) > 2 * bound * noise[i] + 0.02 * peak)) {
      return fit;
    }
    Arrays.setAll(fit, i -> distrust[i] * fit[i] + (1 - distrust[i]) * spline[i]);
    return fit;
  }

  /**
   * The rows that lie further from a curve than noise explains, given that it is only estimated.
   */
  private static boolean[] strays(double[] raw, double[] curve, double[] noise, double bound) {
    double[] residuals =
        IntStream.range(0, raw.length).mapToDouble(i -> raw[i] - curve[i]).toArray();
    return AdaptiveSpline.strays(residuals, noise, bound + 1, 1.5);
  }

  /** 1 at stray rows, falling smoothly to 0 around them. */
  private static double[] distrust(boolean[] strays) {
    int n = strays.length;
    double step = 1 / Math.max(5, n / 12.0);
    double[] nearness = new double[n];
    for (int i = 0; i < n; i++) {
      nearness[i] = strays[i] ? 1 : i == 0 ? 0 : Math.max(0, nearness[i - 1] - step);
    }
    for (int i = n - 2; i >= 0; i--) {
      nearness[i] = Math.max(nearness[i], nearness[i + 1] - step);
    }
    return Arrays.stream(nearness).map(x -> x * x * (3 - 2 * x)).toArray();
  }

  /**
   * Lets a tail that cannot be told from 0 die away. It covers most of the kernel's area, so noise
   * that is left in it would outweigh the peak.
   */
  private static void fadeTail(double[] r, double[] raw, double[] smooth) {
    int last = -1;
    double sum = 0;
    double squares = 0;
    double largest = 0;
    for (int i = r.length - 1; i >= 2; i--) {
      int count = r.length - i;
      sum += raw[i];
      squares += Math.pow(raw[i] - smooth[i], 2);
      largest = Math.max(largest, Math.abs(smooth[i]));
      double deviation = Math.sqrt(squares / count);
      if (count >= 5
          && largest <= 1.5 * deviation
          && Math.abs(sum) <= 3 * deviation * Math.sqrt(count)) {
        last = i - 1;
      }
    }
    if (last > 0) {
      double slope = (smooth[last - 1] / smooth[last] - 1) / (r[last] - r[last - 1]);
      double rate = slope > 2 / r[last] ? slope : 2 / r[last];
      for (int i = last + 1; i < r.length; i++) {
        smooth[i] = smooth[last] * Math.exp(-rate * (r[i] - r[last]));
      }
    }
  }
}
