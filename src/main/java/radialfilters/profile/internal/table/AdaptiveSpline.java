package radialfilters.profile.internal.table;

import java.util.Arrays;

/**
 * A smoothing spline that starts stiff, and gives rows more weight wherever they stray from it by
 * more than noise would. The idea is from Davies and Meise, "Approximating data with weighted
 * smoothing splines" (2008).
 */
final class AdaptiveSpline {
  /** The derivative whose square is penalised. */
  private static final int ORDER = 3;

  private static final int ROUNDS = 300;

  private AdaptiveSpline() {}

  /**
   * Marks the rows in any run whose residuals add up to more than so many deviations of that sum,
   * and on average to more than a slack times the noise.
   */
  static boolean[] strays(double[] residuals, double[] noise, double bound, double slack) {
    int n = residuals.length;
    double[] sums = new double[n + 1];
    boolean[] strays = new boolean[n];
    for (int i = 0; i < n; i++) {
      strays[i] = !(Math.abs(residuals[i]) <= bound * noise[i]);
    }
    for (int length = 2; length <= n; length *= 2) {
      // What a shorter run explains must not count against the rows around it.
      for (int i = 0; i < n; i++) {
        sums[i + 1] = sums[i] + (strays[i] ? 0 : residuals[i] / noise[i]);
      }
      double limit = Math.max(bound * Math.sqrt(length), slack * length);
      for (int from = 0; from < n; from += Math.max(1, length / 2)) {
        int start = Math.min(from, n - length);
        if (Math.abs(sums[start + length] - sums[start]) > limit) {
          Arrays.fill(strays, start, start + length, true);
        }
      }
    }
    return strays;
  }

  /** The fit at each radius. No row is left further from it than the bound times its noise. */
  static double[] fit(double[] r, double[] v, double[] noise, double bound) {
    int n = r.length;
    double[][] penalty = penalty(r);
    double[] weights = new double[n];
    Arrays.fill(weights, 1 / Math.sqrt(n));
    for (int round = 0; round < ROUNDS; round++) {
      double[] fit = solve(penalty, weights, v);
      double[] residuals = new double[n];
      for (int i = 0; i < n; i++) {
        residuals[i] = v[i] - fit[i];
      }
      boolean[] strays = strays(residuals, noise, bound, 0);
      boolean done = true;
      for (int i = 0; i < n; i++) {
        weights[i] *= strays[i] ? 1.5 : 1;
        done &= !strays[i];
      }
      if (done) {
        break;
      }
    }
    // The stiffest curve that passes still flattens every peak by as much as it may.
    Arrays.setAll(weights, i -> 2 * weights[i]);
    double[] looser = solve(penalty, weights, v);
    Arrays.setAll(
        looser,
        i ->
            Double.isNaN(looser[i])
                ? v[i]
                : Math.max(v[i] - bound * noise[i], Math.min(v[i] + bound * noise[i], looser[i])));
    return looser;
  }

  /**
   * For each row, the divided difference that ends there, as weights of the rows from ORDER before
   * it, or from the first. Rows are mirrored about r = 0, which keeps the curve level there.
   */
  private static double[][] penalty(double[] r) {
    int n = r.length;
    int shift = r[0] == 0 ? 0 : 1;
    double[][] penalty = new double[n][ORDER + 1];
    for (int last = ORDER - 1; last < n; last++) {
      int[] rows = new int[ORDER + 1];
      double[] x = new double[ORDER + 1];
      for (int k = 0; k <= ORDER; k++) {
        int i = last - ORDER + k;
        rows[k] = i < 0 ? -i - shift : i;
        x[k] = (i < 0 ? -1 : 1) * r[rows[k]] / r[n - 1];
      }
      for (int k = 0; k <= ORDER; k++) {
        double weight = Math.sqrt(x[ORDER] - x[0]);
        for (int j = 0; j <= ORDER; j++) {
          weight /= j == k ? 1 : x[k] - x[j];
        }
        penalty[last][rows[k] - Math.max(0, last - ORDER)] += weight;
      }
    }
    return penalty;
  }

  /** Banded least squares by Givens rotations: the weights span too much for normal equations. */
  private static double[] solve(double[][] penalty, double[] weights, double[] v) {
    int n = v.length;
    int width = ORDER + 2;
    // A line of the triangle holds its diagonal, the band beyond it, and the right-hand side.
    double[] triangle = new double[n * width];
    double[] line = new double[width];
    for (int i = 0; i < n; i++) {
      triangle[i * width] = weights[i];
      triangle[i * width + ORDER + 1] = weights[i] * v[i];
    }
    for (int last = 0; last < n; last++) {
      System.arraycopy(penalty[last], 0, line, 0, ORDER + 1);
      line[ORDER + 1] = 0;
      for (int i = Math.max(0, last - ORDER); i <= last; i++) {
        int at = i * width;
        double length = Math.sqrt(triangle[at] * triangle[at] + line[0] * line[0]);
        double cos = triangle[at] / length;
        double sin = line[0] / length;
        for (int k = 0; k < width; k++) {
          double upper = triangle[at + k];
          triangle[at + k] = cos * upper + sin * line[k];
          line[k] = cos * line[k] - sin * upper;
        }
        System.arraycopy(line, 1, line, 0, ORDER);
        line[ORDER] = 0;
      }
    }
    double[] fit = new double[n];
    for (int i = n - 1; i >= 0; i--) {
      double sum = triangle[i * width + ORDER + 1];
      for (int k = 1; k <= ORDER && i + k < n; k++) {
        sum -= triangle[i * width + k] * fit[i + k];
      }
      fit[i] = sum / triangle[i * width];
    }
    return fit;
  }
}
