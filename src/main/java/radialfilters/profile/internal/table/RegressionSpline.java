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

/** The smoothest way to take noise out of rows: one spline with few knots, fitted to them all. */
final class RegressionSpline {
  private static final int MAX_KNOTS = 40;

  private RegressionSpline() {}

  /** The even least-squares spline whose knots the Bayesian information criterion likes best. */
  static double[] fit(Points points) {
    Points groups = points.grouped(400, false);
    double[] r = groups.r;
    RealVector v = new ArrayRealVector(groups.v);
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
    return Arrays.stream(points.r).map(Objects.requireNonNull(best)::value).toArray();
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
