package radialfilters.measure;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * The curve through pooled samples: a Moffat curve plus a penalised spline (Eilers and Marx, 1996).
 * The noise and the penalties are estimated along the radius, so that the curve follows rings or a
 * sharp edge where the samples show them, and is smooth in wings that are mostly noise.
 */
final class SplineFit {
  private static final int ROUNDS = 12;

  private final SampleBins bins;
  private final int size;
  private final Penalty bending;
  private final Penalty departure;
  private double[] variances;
  private double[] guess;

  /** The samples must be scaled so that the largest is near 1. */
  static RadialSpline of(SampleBins bins) {
    return new SplineFit(bins).fit();
  }

  private SplineFit(SampleBins bins) {
    this.bins = bins;
    size = bins.intervals + 3;
    // Fourth differences carry a core well across a gap between samples.
    bending = new Penalty(new double[] {1, -4, 6, -4, 1}, 4, size, 1e3);
    departure = new Penalty(new double[] {1}, 6, size, 1);
    guess = new double[size];
    variances = new double[bins.intervals];
    Arrays.fill(variances, 1e-4);
  }

  private RadialSpline fit() {
    RadialSpline curve = solve();
    for (int round = 0; round < ROUNDS; round++) {
      variances = bins.variances(curve, 20);
      for (int i = 0; i < variances.length; i++) {
        // A pixel is square, so even without noise its value is not quite a function of r.
        variances[i] += Math.pow(1e-3 * curve.atKnots(i), 2) + 1e-12;
      }
      // Flat parts with no noise must not outweigh an edge beside them, or they would shift it.
      for (int i = 1; i < variances.length; i++) {
        variances[i] = Math.max(variances[i], variances[i - 1] / 4);
      }
      for (int i = variances.length - 2; i >= 0; i--) {
        variances[i] = Math.max(variances[i], variances[i + 1] / 4);
      }
      if (round == 2) {
        // The guess is for the core: wings of another shape must not pull on it.
        double[] eased = Arrays.stream(variances).map(v -> v + variances[0]).toArray();
        guess = MoffatGuess.coefficients(bins, eased, curve, size);
      }
      curve = solve();
    }
    return curve;
  }

  /** Finds the curve under the present penalties, and then adapts them to it. */
  private RadialSpline solve() {
    double[][] normal = new double[size][size];
    bending.addTo(normal);
    departure.addTo(normal);
    double[][] before = inverse(normal);
    double[] right = new double[size];
    RadialSpline guessed = new RadialSpline(bins.pixel, guess);
    for (int bin : bins.occupied()) {
      int below = bin / SampleBins.PER_KNOT;
      double[] basis = RadialSpline.basis(bins.knots(bin) - below);
      double weight = bins.weight[bin] / variances[below];
      double rest = bins.mean(bin) - guessed.atKnots(bins.knots(bin));
      Penalty.addSquare(normal, below - 1, basis, weight);
      for (int k = 0; k < 4; k++) {
        right[Math.abs(below - 1 + k)] += weight * basis[k] * rest;
      }
    }
    double[][] after = inverse(normal);
    double[] coefficients = new Array2DRowRealMatrix(after, false).operate(right);
    bending.adapt(coefficients, before, after, variances);
    departure.adapt(coefficients, before, after, variances);
    Arrays.setAll(coefficients, j -> coefficients[j] + guess[j]);
    return new RadialSpline(bins.pixel, coefficients);
  }

  private static double[][] inverse(double[][] symmetric) {
    Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(symmetric);
    for (int j = 0; j < symmetric.length; j++) {
      // Rounding must leave it symmetric and positive definite.
      matrix.multiplyEntry(j, j, 1 + 1e-13);
      for (int k = 0; k < j; k++) {
        matrix.setEntry(j, k, symmetric[k][j]);
      }
    }
    return new CholeskyDecomposition(matrix, 1, 0).getSolver().getInverse().getData();
  }
}
