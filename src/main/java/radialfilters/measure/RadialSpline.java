package radialfilters.measure;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/**
 * A cubic B-spline that is even in r. Its knots are half a pixel apart near the centre, and spread
 * out far from it, so that a large radius needs few. Immutable.
 */
final class RadialSpline implements DoubleUnaryOperator, Serializable {
  private static final long serialVersionUID = 1;
  private static final double KNOTS_PER_PIXEL = 2;

  /** In pixels: beyond about here, the knots' spacing grows in proportion to r. */
  private static final double EVEN_REACH = 30;

  private final double pixel;
  private final double[] coefficients;

  private final double floor;

  RadialSpline(double pixel, double[] coefficients) {
    this(pixel, coefficients, Double.NEGATIVE_INFINITY);
  }

  private RadialSpline(double pixel, double[] coefficients, double floor) {
    this.floor = floor;
    this.pixel = pixel;
    this.coefficients = coefficients;
  }

  /** A distance in knots. */
  static double knotsAt(double r, double pixel) {
    double x = r / (EVEN_REACH * pixel);
    return KNOTS_PER_PIXEL * EVEN_REACH * Math.log(x + Math.sqrt(x * x + 1));
  }

  static double radiusAt(double knots, double pixel) {
    return EVEN_REACH * pixel * FastMath.sinh(knots / (KNOTS_PER_PIXEL * EVEN_REACH));
  }

  /** The weights of the coefficients from one before the knot below to two after it. */
  static double[] basis(double t) {
    double s = 1 - t;
    return new double[] {
      s * s * s / 6, (4 - 3 * t * t * (1 + s)) / 6, (4 - 3 * s * s * (1 + t)) / 6, t * t * t / 6
    };
  }

  double atKnots(double knots) {
    int below = Math.min((int) knots, coefficients.length - 3);
    double[] basis = basis(Math.min(1, knots - below));
    double sum = 0;
    for (int k = 0; k < 4; k++) {
      sum += basis[k] * coefficients[Math.abs(below - 1 + k)];
    }
    return Math.max(floor, sum);
  }

  RadialSpline notNegative() {
    return new RadialSpline(pixel, coefficients, 0);
  }

  @Override
  public double applyAsDouble(double r) {
    return atKnots(knotsAt(Math.abs(r), pixel));
  }

  RadialSpline times(double factor) {
    return new RadialSpline(pixel, Arrays.stream(coefficients).map(c -> c * factor).toArray());
  }

  /** Equal curves share their designs. */
  @Override
  public boolean equals(Object other) {
    return other instanceof RadialSpline
        && pixel == ((RadialSpline) other).pixel
        && floor == ((RadialSpline) other).floor
        && Arrays.equals(coefficients, ((RadialSpline) other).coefficients);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients);
  }
}
