package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * Takes the noise out of rows, and moves none by much more than the noise around it. A spline with
 * few knots is the easiest curve to fit a kernel to, so it is kept whenever it is true to the rows.
 */
final class NoiseRemoval {
  /**
   * The fewer the rows, the more easily a feature passes for noise. So for each row of the table, a
   * row may be moved by this share of the peak.
   */
  private static final double MOVE_PER_ROW = 0.004;

  /** The same, among rows that are known to hold features too fine for few knots. */
  private static final double DOUBTFUL_MOVE_PER_ROW = 0.002;

  private static final double MOST_MOVE = 0.5;

  /** A supple curve that moves no row by this share of the peak is not worth the doubt. */
  private static final double LEAST_MOVE = 5e-4;

  /** A row may lie so far from a curve. Noise seldom reaches 4, but is only estimated. */
  private static final double DEVIATIONS = 5.25;

  private NoiseRemoval() {}

  /** The smoothed values, or the rows' own if they are not clearly noisy. */
  static double[] apply(Points points) {
    if (!new FourthDifferences(points).showNoise()) {
      return points.v;
    }
    AdaptiveSpline adaptive = AdaptiveSpline.of(points);
    double[] noise = adaptive.noise();
    double[] others = adaptive.noiseOfOthers();
    double[] heights = adaptive.heights();
    if (shunsZero(points.v, heights, noise)) {
      return points.v;
    }
    double[] spline = RegressionSpline.fit(points);
    fadeTail(points.r, points.v, spline);
    if (isTrueTo(points.v, spline, others)
        && isModest(move(points.v, spline), points, MOVE_PER_ROW)) {
      return spline;
    }
    double[] supple = tidied(points, heights, noise);
    double move = move(points.v, supple);
    return move > LEAST_MOVE && isModest(move, points, DOUBTFUL_MOVE_PER_ROW) ? supple : points.v;
  }

  /** Noise as large as the values would take some across 0. Rings between dark gaps do not. */
  private static boolean shunsZero(double[] raw, double[] curve, double[] noise) {
    return Arrays.stream(raw).allMatch(x -> Math.signum(x) * raw[0] > 0)
        && IntStream.range(0, raw.length)
                .filter(i -> Math.abs(curve[i]) < 5 * noise[i])
                .mapToDouble(i -> Erf.erfc(Math.abs(curve[i]) / noise[i] / Math.sqrt(2)) / 2)
                .sum()
            > 0.7 + 0.07 * raw.length;
  }

  /** The largest move of a row, over the peak. */
  private static double move(double[] raw, double[] curve) {
    return Series.peak(IntStream.range(0, raw.length).mapToDouble(i -> raw[i] - curve[i]).toArray())
        / Series.peak(raw);
  }

  private static boolean isModest(double move, Points points, double perRow) {
    return move <= Math.min(MOST_MOVE, points.size() * perRow);
  }

  /** Whether noise explains how far rows lie from a curve, singly and in runs. */
  private static boolean isTrueTo(double[] raw, double[] curve, double[] noise) {
    int n = raw.length;
    double[] deviates =
        IntStream.range(0, n).mapToDouble(i -> (raw[i] - curve[i]) / noise[i]).toArray();
    return Series.peak(deviates) <= DEVIATIONS
        && bias(deviates, 8) <= 2.5
        && bias(deviates, 16) <= 1.5;
  }

  /** The largest mean of so many consecutive numbers, in size. */
  private static double bias(double[] deviates, int run) {
    return Series.peak(
        IntStream.rangeClosed(run, deviates.length)
            .mapToDouble(end -> Arrays.stream(deviates, end - run, end).sum() / run)
            .toArray());
  }

  /** The curve with its tail faded, as far as that keeps it near the rows. */
  private static double[] tidied(Points points, double[] curve, double[] noise) {
    double[] raw = points.v;
    double[] faded = curve.clone();
    fadeTail(points.r, raw, faded);
    // About the largest of so many normal deviates.
    double bound = Math.sqrt(2 * Math.log(raw.length)) + 0.5;
    Arrays.setAll(
        faded,
        i -> {
          // Behind a sharp feature, the rows fall faster than the fade, which must add no skirt.
          double height = Math.abs(faded[i]) < Math.abs(curve[i]) ? faded[i] : curve[i];
          return Math.max(raw[i] - bound * noise[i], Math.min(raw[i] + bound * noise[i], height));
        });
    return faded;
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
