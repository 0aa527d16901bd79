package radialfilters.measure;

import java.util.Arrays;

/** A penalty on differences of an even spline's coefficients, whose strength follows the data. */
final class Penalty {
  private final double[] difference;
  private final int nearby;
  private final double[] strengths;

  /** The strength at a knot is estimated from those nearby, so many on each side. */
  Penalty(double[] difference, int nearby, int coefficients, double start) {
    this.difference = difference;
    this.nearby = nearby;
    strengths = new double[coefficients - difference.length / 2];
    Arrays.fill(strengths, start);
  }

  void addTo(double[][] normal) {
    for (int j = 0; j < strengths.length; j++) {
      addSquare(normal, j - difference.length / 2, difference, strengths[j] * share(j));
    }
  }

  /** The difference around 0 is shared with the mirrored half. */
  private static double share(int j) {
    return j == 0 ? 0.5 : 1;
  }

  /** Adds a row's outer product. Coefficients before the first are its mirror images. */
  static void addSquare(double[][] normal, int first, double[] row, double weight) {
    for (int a = 0; a < row.length; a++) {
      for (int b = 0; b < row.length; b++) {
        normal[Math.abs(first + a)][Math.abs(first + b)] += weight * row[a] * row[b];
      }
    }
  }

  /**
   * MacKay's update: the degrees of freedom that the data take, over the roughness that they make.
   * The covariances are those of the coefficients before and after the data are seen.
   */
  void adapt(double[] coefficients, double[][] before, double[][] after, double[] variances) {
    int n = strengths.length;
    double[] freedom = new double[n];
    double[] roughness = new double[n];
    for (int j = 0; j < n; j++) {
      double sum = 0;
      double learnt = 0;
      for (int a = 0; a < difference.length; a++) {
        int p = Math.abs(j - difference.length / 2 + a);
        sum += difference[a] * coefficients[p];
        for (int b = 0; b < difference.length; b++) {
          int q = Math.abs(j - difference.length / 2 + b);
          learnt += difference[a] * difference[b] * (before[p][q] - after[p][q]);
        }
      }
      freedom[j] = Math.max(1e-12, share(j) * strengths[j] * learnt);
      roughness[j] = share(j) * sum * sum;
    }
    for (int j = 0; j < n; j++) {
      double free = 0;
      double rough = Double.MIN_NORMAL;
      for (int k = Math.max(0, j - nearby); k <= Math.min(n - 1, j + nearby); k++) {
        double closeness = nearby + 1 - Math.abs(k - j);
        free += closeness * freedom[k];
        rough += closeness * roughness[k];
      }
      double limit = 1e7 / variances[Math.min(j, variances.length - 1)];
      strengths[j] = Math.max(1e-2, Math.min(free / rough, limit));
    }
  }
}
