package radialfilters.profile.internal.table;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import radialfilters.internal.Checks;

/** The smooth curve through the rows of a profile table, or among them if they are noisy. */
public final class ProfileCurve implements DoubleUnaryOperator {
  /** More rows than this are averaged in groups. No fit resolves finer detail. */
  private static final int MAX_ROWS = 20_000;

  private final double[] radii;
  private final double[] values;
  private final double[] slopes;
  private final UUID fingerprint;
  private double noise;
  private double noiseRadius;

  /** The radii ascend. */
  ProfileCurve(double[] rowRadii, double[] rowValues) {
    double[] r = Smoothing.grouped(rowRadii, MAX_ROWS);
    double[] raw = Smoothing.grouped(rowValues, MAX_ROWS);
    boolean noisy = Smoothing.isNoisy(r, raw);
    double[] v = noisy ? Smoothing.smooth(r, raw) : raw;
    radii =
        r[0] == 0
            ? r
            : DoubleStream.concat(DoubleStream.of(0, r[0] / 2), Arrays.stream(r)).toArray();
    values =
        r[0] == 0
            ? v
            : DoubleStream.concat(
                    DoubleStream.of(0, r[0] / 2).map(towardCentre(r, v)), Arrays.stream(v))
                .toArray();
    slopes = slopes();
    double peak = Arrays.stream(v).map(Math::abs).max().orElse(0);
    for (int i = 0; noisy && i < rowRadii.length; i++) {
      double gap = Math.abs(rowValues[i] - applyAsDouble(rowRadii[i])) / peak;
      if (gap > noise) {
        noise = gap;
        noiseRadius = rowRadii[i];
      }
    }
    ByteBuffer bytes = ByteBuffer.allocate(16 * radii.length);
    bytes.asDoubleBuffer().put(radii).put(values);
    fingerprint = UUID.nameUUIDFromBytes(bytes.array());
  }

  /**
   * Continues the first three rows to r = 0. For Gaussian, Moffat and parabolic peaks, some power
   * of the value is linear in r², so that power is found and the line extended.
   */
  private static DoubleUnaryOperator towardCentre(double[] r, double[] v) {
    double peak = Arrays.stream(v).map(Math::abs).max().orElse(0);
    if (r[0] > Math.max(3 * (r[1] - r[0]), r[r.length - 1] / 10)) {
      Checks.require(
          Math.abs(v[0]) <= 0.01 * peak,
          "the rows start at the radius %s, too far out to tell the centre's value: add a row for"
              + " radius 0.",
          r[0]);
      return x -> v[0];
    }
    DoubleUnaryOperator along = x -> (x * x - r[0] * r[0]) / (r[1] * r[1] - r[0] * r[0]);
    if (r.length < 3 || !(v[0] > v[1] && v[1] > v[2] && v[2] > 0)) {
      return x ->
          v[0] >= 0 && v[1] >= 0
              ? Math.max(0, v[0] + (v[1] - v[0]) * along.applyAsDouble(x))
              : v[0] + (v[1] - v[0]) * along.applyAsDouble(x);
    }
    DoubleBinaryOperator line =
        (power, x) ->
            v[0]
                * Math.pow(
                    Math.max(0, 1 + (Math.pow(v[1] / v[0], power) - 1) * along.applyAsDouble(x)),
                    1 / power);
    double low = -1;
    double high = 2.1;
    for (int step = 0; step < 30; step++) {
      double power = (low + high) / 2;
      // The second test keeps the centre below four times the first row.
      if (line.applyAsDouble(power, r[2]) > v[2] || line.applyAsDouble(power, 0) > 4 * v[0]) {
        low = power;
      } else {
        high = power;
      }
    }
    double power = high;
    return x -> line.applyAsDouble(power, x);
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
      boolean turning = before * after < 0;
      result[i] =
          turning
              ? Math.max(
                  -limit - Math.abs(before + after),
                  Math.min(limit + Math.abs(before + after), slope))
              : slope * after <= 0 ? 0 : Math.copySign(Math.min(limit, Math.abs(slope)), slope);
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

  public double noise() {
    return noise;
  }

  public double noiseRadius() {
    return noiseRadius;
  }

  /** Stands for the curve where designs are cached. */
  public Object fingerprint() {
    return fingerprint;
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
