package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Tells a measured profile from a computed one, and takes the noise out of it. */
final class Smoothing {
  private static final int MAX_KNOTS = 40;

  private Smoothing() {}

  /**
   * At most about so many means of consecutive numbers. The first and the last stay as they are.
   */
  static double[] grouped(double[] numbers, int most) {
    int n = numbers.length;
    if (n <= most) {
      return numbers;
    }
    double[] means = new double[most + 2];
    Arrays.setAll(
        means,
        g ->
            g == 0
                ? numbers[0]
                : g > most
                    ? numbers[n - 1]
                    : Arrays.stream(
                            numbers,
                            1 + (int) ((g - 1L) * (n - 2) / most),
                            1 + (int) ((long) g * (n - 2) / most))
                        .average()
                        .orElse(0));
    return means;
  }

  /** The fourth differences of noise change sign four times in five; those of a curve seldom do. */
  static boolean isNoisy(double[] r, double[] v) {
    if (r.length < 10) {
      return false;
    }
    double[] differences = new double[r.length - 4];
    Arrays.setAll(differences, i -> fourthDifference(r, v, i));
    double peak = Arrays.stream(v).map(Math::abs).max().orElse(0);
    int counted = 0;
    int flips = 0;
    double squares = 0;
    for (int i = 1; i < differences.length; i++) {
      double product = differences[i] * differences[i - 1];
      counted += Math.abs(product) > 1e-16 * peak * peak ? 1 : 0;
      flips += product < -1e-16 * peak * peak ? 1 : 0;
      squares += Math.max(0, -product);
    }
    // A step or a kink flips a few times too, and rounding flips often but by very little.
    return flips > 0.55 * counted
        && flips >= Math.max(4, differences.length / 4)
        && Math.sqrt(squares / flips) > 5e-4 * peak
        && isWidespread(differences, peak);
  }

  private static boolean isWidespread(double[] differences, double peak) {
    return Arrays.stream(differences).filter(d -> Math.abs(d) > 3e-4 * peak).count()
        > Math.max(4, differences.length / 8);
  }

  /** Scaled so that noise of deviation σ gives a result of deviation σ. */
  private static double fourthDifference(double[] r, double[] v, int from) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i < from + 5; i++) {
      double weight = 1;
      for (int j = from; j < from + 5; j++) {
        weight *= j == i ? 1 : (r[from + 4] - r[from]) / (r[i] - r[j]);
      }
      sum += weight * v[i];
      squares += weight * weight;
    }
    return sum / Math.sqrt(squares);
  }

  /** The even least-squares spline whose knots the Bayesian information criterion likes best. */
  static double[] smooth(double[] allRadii, double[] allValues) {
    double[] r = grouped(allRadii, 400);
    RealVector v = new ArrayRealVector(grouped(allValues, 400));
    int n = r.length;
    UnivariateFunction best = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (int count = 3; count <= Math.min(MAX_KNOTS, n / 2); count += 1 + count / 16) {
      // Knots lie at least two rows apart: evenly, or crowded toward the centre.
      for (int crowding = 1; crowding <= 3; crowding++) {
        double[] knots = new double[count];
        for (int k = 0; k < count; k++) {
          knots[k] =
              k == 0
                  ? 0
                  : r[
                      2 * k
                          + (int)
                              Math.round(
                                  (n + 1 - 2 * count) * Math.pow(k / (count - 1.0), crowding))];
        }
        RealMatrix basis = new Array2DRowRealMatrix(n, count);
        for (int k = 0; k < count; k++) {
          double[] one = new double[count];
          one[k] = 1;
          basis.setColumn(k, Arrays.stream(r).map(evenSpline(knots, one)::value).toArray());
        }
        RealVector heights = new QRDecomposition(basis).getSolver().solve(v);
        double score =
            2 * n * Math.log(basis.operate(heights).getDistance(v) + Double.MIN_NORMAL)
                + Math.log(n) * count * n / (n - count - 1.0);
        if (best == null || score < lowest) {
          lowest = score;
          best = evenSpline(knots, heights.toArray());
        }
      }
    }
    double[] smooth = Arrays.stream(allRadii).map(Objects.requireNonNull(best)::value).toArray();
    fadeTail(allRadii, allValues, smooth);
    return smooth;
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

  private static UnivariateFunction evenSpline(double[] knots, double[] heights) {
    int last = knots.length - 1;
    return new SplineInterpolator()
        .interpolate(
            IntStream.rangeClosed(-last, last)
                .mapToDouble(k -> Math.signum((double) k) * knots[Math.abs(k)])
                .toArray(),
            IntStream.rangeClosed(-last, last).mapToDouble(k -> heights[Math.abs(k)]).toArray());
  }
}
