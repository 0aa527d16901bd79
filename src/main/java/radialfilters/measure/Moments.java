package radialfilters.measure;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * A spot's centre, width and shape, from its moments under a Gaussian window that adapts to it. The
 * window keeps out the noise of the wings, which would swamp a plain centroid.
 */
final class Moments {
  /** In pixels. A narrower window would draw the centre towards that of a pixel. */
  private static final double NARROWEST = 0.9;

  final double[] center;

  /** The standard deviation of the Gaussian that is most like the spot. */
  double width;

  private final Patch patch;
  private final double[] window = new double[3];
  private final double[] first = new double[3];
  private final double[][] second = new double[3][3];
  private double total;

  /** The centre moves from the start only if it is free. */
  Moments(
      Patch patch, double level, double[] start, double startWidth, double radius, boolean free) {
    this.patch = patch;
    center = start.clone();
    width = startWidth;
    int n = patch.dimensions;
    for (int round = 0; round < 60; round++) {
      sum(level, radius);
      if (!(total > 0)) {
        return;
      }
      double change = 0;
      double variance = 0;
      for (int d = 0; d < n; d++) {
        // A matched window sees half of the offset, and half of the variance.
        double step = free ? Math.max(-window[d], Math.min(window[d], 1.6 * first[d] / total)) : 0;
        center[d] += step / patch.spacing[d];
        change = Math.max(change, Math.abs(step));
        variance += 2 * covariance(d, d) / n;
      }
      double next = Math.min(radius, Math.sqrt(Math.max(variance, width * width / 4)));
      change = Math.max(change, Math.abs(next - width) / 10);
      width = Math.max(next, patch.pixel / 4);
      if (change < 1e-3 * patch.pixel) {
        return;
      }
    }
  }

  private void sum(double level, double radius) {
    Arrays.setAll(window, d -> Math.max(width, NARROWEST * patch.spacing[d]));
    total = 0;
    Arrays.fill(first, 0);
    Arrays.stream(second).forEach(row -> Arrays.fill(row, 0));
    double widest = Math.max(Math.max(window[0], window[1]), window[patch.dimensions - 1]);
    double a = 0.5 / (window[0] * window[0]);
    double b = 0.5 / (window[1] * window[1]);
    double c = 0.5 / (window[2] * window[2]);
    patch.within(
        center,
        Math.min(radius, 4 * widest),
        (i, x, y, z) -> {
          double weight = (patch.filled(i) - level) * Math.exp(-a * x * x - b * y * y - c * z * z);
          if (!Double.isNaN(weight)) {
            total += weight;
            first[0] += weight * x;
            first[1] += weight * y;
            first[2] += weight * z;
            second[0][0] += weight * x * x;
            second[1][0] += weight * y * x;
            second[1][1] += weight * y * y;
            second[2][0] += weight * z * x;
            second[2][1] += weight * z * y;
            second[2][2] += weight * z * z;
          }
        });
  }

  private double covariance(int a, int b) {
    return second[Math.max(a, b)][Math.min(a, b)] / total - first[a] * first[b] / (total * total);
  }

  /** The spot's own inverse covariance, in units of its width: the window's is taken off. */
  private double[][] sharpness() {
    int n = patch.dimensions;
    double[][] seen = new double[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        seen[a][b] = covariance(a, b) / (width * width) + (a == b ? 1e-6 : 0);
      }
    }
    EigenDecomposition parts = new EigenDecomposition(new Array2DRowRealMatrix(seen));
    if (!parts.getSolver().isNonSingular()) {
      return new double[n][n];
    }
    double[][] inverse = parts.getSolver().getInverse().getData();
    for (int a = 0; a < n; a++) {
      inverse[a][a] -= width * width / (window[a] * window[a]);
      for (int b = 0; b < a; b++) {
        inverse[a][b] = inverse[b][a];
      }
    }
    return inverse;
  }

  /** 1 − shortest axis / longest axis. */
  double ellipticity() {
    if (!(total > 0)) {
      return 0;
    }
    double[] axes =
        new EigenDecomposition(new Array2DRowRealMatrix(sharpness())).getRealEigenvalues();
    return axes[0] > 0 ? 1 - Math.sqrt(Math.max(0, axes[axes.length - 1]) / axes[0]) : 0;
  }

  /** The width along z over that in x and y, or 1 in a plane. */
  double depthRatio() {
    if (patch.dimensions == 2 || !(total > 0)) {
      return 1;
    }
    double[][] sharpness = sharpness();
    double ratio = Math.sqrt((sharpness[0][0] + sharpness[1][1]) / 2 / sharpness[2][2]);
    return Double.isFinite(ratio) ? ratio : 1;
  }
}
