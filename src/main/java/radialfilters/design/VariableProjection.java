package radialfilters.design;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.Pair;
import radialfilters.Monitor;
import radialfilters.internal.Checks;
import radialfilters.kernel.internal.Quadrature;

/**
 * Weighted least squares by variable projection: Levenberg–Marquardt moves the rates, and the
 * weights are solved for at each step. The rows are values at some radii, and then, if there are
 * two more, the integrals over the box in 2D and 3D.
 */
final class VariableProjection {
  /** Every component decays at least this fast, so the kernel has died away where the grid ends. */
  static final double SLOWEST = 0.3;

  private final double[] radii;
  private final double[] scales;
  private final double[] wanted;
  private final double ridge;
  private Fit best;
  private double lowest = Double.POSITIVE_INFINITY;

  VariableProjection(double[] radii, double[] scales, double[] wanted, double ridge) {
    this.radii = radii;
    this.scales = scales;
    this.wanted = wanted;
    this.ridge = ridge;
  }

  /**
   * The best fit that so many steps from these rates find. With 0 steps, the rates stay.
   *
   * @param fastest the largest b that the radii resolve in a component that is slow to decay
   */
  Fit solve(double[] rates, int steps, double fastest, Monitor monitor) {
    if (steps == 0) {
      return weigh(rates, triangle(rates, false));
    }
    double[] start = rates.clone();
    for (int i = 0; i < start.length; i += 2) {
      start[i] = FastMath.log(Math.max(1e-2, rates[i] - SLOWEST));
    }
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(1e-4)
          .withInitialStepBoundFactor(0.3)
          .optimize(
              new LeastSquaresBuilder()
                  .start(start)
                  .target(new double[start.length + 1])
                  .model(
                      point -> {
                        Checks.notCancelled(monitor);
                        return evaluate(point.toArray());
                      })
                  .parameterValidator(point -> bounded(point, fastest))
                  .maxIterations(steps)
                  .maxEvaluations(steps + 8)
                  .build());
    } catch (MathIllegalStateException e) {
      // Running out of steps is the usual way to end, and the best point has been kept.
    }
    return best;
  }

  private static RealVector bounded(RealVector point, double fastest) {
    for (int i = 0; i < point.getDimension(); i += 2) {
      point.setEntry(i, Math.max(-5, Math.min(FastMath.log(1e7 * fastest), point.getEntry(i))));
      double a = FastMath.exp(point.getEntry(i));
      // A tiny core allows a huge b, whose integral under a wide envelope would take minutes.
      double limit = Math.max(Math.min(fastest, Math.max(250, 40 * a)), 2 * a);
      point.setEntry(i + 1, Math.max(-limit, Math.min(limit, point.getEntry(i + 1))));
    }
    return point;
  }

  /**
   * One QR decomposition of [basis | r²·basis | target] gives all: the weights from its top, and
   * from its bottom the residual and Kaufman's Jacobian, in a frame with only 2N + 1 rows.
   */
  private Pair<RealVector, RealMatrix> evaluate(double[] point) {
    int n = point.length;
    double[] rates = point.clone();
    for (int i = 0; i < n; i += 2) {
      rates[i] = SLOWEST + FastMath.exp(point[i]);
    }
    double[][] triangle = triangle(rates, true);
    Fit fit = weigh(rates, triangle);
    RealVector residual = new ArrayRealVector(n + 1);
    double[][] jacobian = new double[n + 1][n];
    for (int row = 0; row <= n; row++) {
      double[] line = triangle[n + row];
      residual.setEntry(row, -line[2 * n]);
      for (int i = 0; i < n; i += 2) {
        jacobian[row][i] =
            -(fit.weights[i] * line[n + i] + fit.weights[i + 1] * line[n + i + 1])
                * (rates[i] - SLOWEST);
        jacobian[row][i + 1] = fit.weights[i + 1] * line[n + i] - fit.weights[i] * line[n + i + 1];
      }
    }
    if (best == null || residual.getNorm() < lowest) {
      lowest = residual.getNorm();
      best = fit;
    }
    return new Pair<>(residual, new Array2DRowRealMatrix(jacobian, false));
  }

  private static Fit weigh(double[] rates, double[][] triangle) {
    int n = rates.length;
    double[] weights = new double[n];
    for (int row = n - 1; row >= 0; row--) {
      double rest = triangle[row][triangle[row].length - 1];
      for (int column = row + 1; column < n; column++) {
        rest -= triangle[row][column] * weights[column];
      }
      weights[row] = rest / triangle[row][row];
    }
    return new Fit(rates, weights);
  }

  private double[][] triangle(double[] rates, boolean withSlopes) {
    int n = rates.length;
    int columns = withSlopes ? 2 * n + 1 : n + 1;
    double[][] matrix = new double[scales.length + n][columns];
    for (int i = 0; i < n; i += 2) {
      for (int row = 0; row < radii.length; row++) {
        pointRow(matrix[row], i, rates, radii[row] * radii[row], scales[row]);
      }
      if (scales.length > radii.length) {
        massRows(matrix, i, rates);
      }
    }
    for (int row = 0; row < scales.length; row++) {
      matrix[row][columns - 1] = scales[row] * wanted[row];
    }
    for (int i = 0; i < n; i++) {
      matrix[scales.length + i][i] = ridge;
    }
    RealMatrix r = new QRDecomposition(new Array2DRowRealMatrix(matrix, false)).getR();
    return r.getSubMatrix(0, columns - 1, 0, columns - 1).getData();
  }

  private static void pointRow(double[] line, int i, double[] rates, double u, double scale) {
    if (rates[i] * u < 50) {
      double size = scale * FastMath.exp(-rates[i] * u);
      Complex value =
          new Complex(size * FastMath.cos(rates[i + 1] * u), size * FastMath.sin(rates[i + 1] * u));
      put(line, i, rates.length, value, value.multiply(u));
    }
  }

  private void massRows(double[][] matrix, int i, double[] rates) {
    Complex plain = Quadrature.gaussian(rates[i], rates[i + 1], 0, 1).multiply(2);
    Complex rate = new Complex(rates[i], -rates[i + 1]);
    // ∫ x²·exp(−s·x²) dx, by parts.
    Complex second = plain.divide(2).subtract(rate.negate().exp()).divide(rate);
    for (int d = 2, row = radii.length; row < scales.length; d++, row++) {
      Complex others = Fit.power(plain, d - 1).multiply(scales[row]);
      Complex slope = others.multiply(second).multiply(d);
      put(matrix[row], i, rates.length, others.multiply(plain), slope);
    }
  }

  private static void put(double[] line, int i, int n, Complex value, Complex slope) {
    line[i] = value.getReal();
    line[i + 1] = value.getImaginary();
    if (line.length > n + 1) {
      line[n + i] = slope.getReal();
      line[n + i + 1] = slope.getImaginary();
    }
  }
}
