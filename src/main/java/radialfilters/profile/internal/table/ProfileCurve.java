package radialfilters.profile.internal.table;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** The smooth curve through the rows of a profile table. */
public final class ProfileCurve implements DoubleUnaryOperator, Serializable {
  private static final long serialVersionUID = 1;

  /** As shares of the peak and of each value. The first is a fit's default tolerance. */
  private static final double CLOSE_TO_PEAK = 0.004;

  private static final double CLOSE_TO_VALUE = 0.02;

  private final double[] radii;
  private final double[] values;
  private final double[] slopes;

  /** The radii ascend from 0 or more. */
  ProfileCurve(Points points) {
    this(points, true);
  }

  private ProfileCurve(Points points, boolean powerLaw) {
    Points filled = powerLaw ? DecadeFill.fill(points) : points;
    boolean needed = filled != points && !new ProfileCurve(points, false).follows(filled);
    Points knots = CentreFill.fill(needed ? filled : points);
    radii = knots.r;
    values = knots.v;
    slopes = slopes();
  }

  /** Whether the curve is close to some points, both beside the peak and in the faint wings. */
  private boolean follows(Points points) {
    double most = CLOSE_TO_PEAK * Series.peak(points.v);
    return IntStream.range(0, points.size())
        .allMatch(
            i ->
                Math.abs(applyAsDouble(points.r[i]) - points.v[i])
                    <= Math.min(most, CLOSE_TO_VALUE * Math.abs(points.v[i])));
  }

  /** A cubic spline's slopes, limited so that steps and flats do not ring (Hyman, 1983). */
  private double[] slopes() {
    int n = radii.length;
    double sign = hasCusp() ? -1 : 1;
    double[] x = new double[2 * n - 1];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> i < n - 1 ? -radii[n - 1 - i] : radii[i - n + 1]);
    Arrays.setAll(
        y, i -> i < n - 1 ? values[0] + sign * (values[n - 1 - i] - values[0]) : values[i - n + 1]);
    PolynomialFunction[] pieces = new SplineInterpolator().interpolate(x, y).getPolynomials();
    double[] result = new double[n];
    for (int i = 0; i < n; i++) {
      int piece = Math.min(i + n - 1, pieces.length - 1);
      double slope = pieces[piece].polynomialDerivative().value(radii[i] - x[piece]);
      double before = secant(Math.max(0, i - 1));
      double after = secant(Math.min(n - 2, i));
      double limit = 3 * Math.min(Math.abs(before), Math.abs(after));
      if (before * after < 0) {
        // Two rows that nearly share a radius must not throw the curve far across the next gap.
        double rise =
            Math.max(Math.abs(values[i] - values[i - 1]), Math.abs(values[i + 1] - values[i]));
        double width = Math.max(radii[i] - radii[i - 1], radii[i + 1] - radii[i]);
        limit = Math.min(limit + Math.abs(before + after), 4 * rise / width);
        result[i] = Math.max(-limit, Math.min(limit, slope));
      } else {
        result[i] = slope * after <= 0 ? 0 : Math.copySign(Math.min(limit, Math.abs(slope)), slope);
      }
    }
    return result;
  }

  private double secant(int i) {
    return (values[i + 1] - values[i]) / (radii[i + 1] - radii[i]);
  }

  /** Whether the first rows head into r = 0 at a slope, as a cone's do, and not level. */
  private boolean hasCusp() {
    return radii.length < 3
        || (secant(0) * secant(1) > 0 && Math.abs(secant(1) / secant(0) - 0.9) < 0.3);
  }

  public double end() {
    return radii[radii.length - 1];
  }

  /** Stands for the curve where designs are cached. */
  public Object fingerprint() {
    ByteBuffer bytes = ByteBuffer.allocate(16 * radii.length);
    bytes.asDoubleBuffer().put(radii).put(values);
    return UUID.nameUUIDFromBytes(bytes.array());
  }

  @Override
  public double applyAsDouble(double r) {
    int found = Arrays.binarySearch(radii, r);
    int i = Math.min(radii.length - 2, found >= 0 ? found : -found - 2);
    double width = radii[i + 1] - radii[i];
    double t = Math.min(1, (r - radii[i]) / width);
    double rise = values[i + 1] - values[i];
    return values[i]
        + t * rise
        + t * (1 - t) * ((1 - t) * (slopes[i] * width - rise) + t * (rise - slopes[i + 1] * width));
  }
}
