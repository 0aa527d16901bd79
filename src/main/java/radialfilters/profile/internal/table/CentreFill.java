package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Continues rows that do not start at r = 0 to the centre. */
final class CentreFill {
  private CentreFill() {}

  /** Whether the gap is wider than a few steps, and than a tenth of the table. */
  static boolean isFar(Points points) {
    double[] r = points.r;
    return r[0] > Math.max(3 * (r[1] - r[0]), points.end() / 10);
  }

  static Points fill(Points points) {
    double[] r = points.r;
    if (r[0] == 0) {
      return points;
    }
    boolean far = isFar(points);
    boolean faint = Math.abs(points.v[0]) <= 0.01 * Series.peak(points.v);
    DoubleUnaryOperator inner = !far ? near(points) : faint ? x -> points.v[0] : far(points);
    int count = far && !faint ? 8 : 2;
    double[] added = IntStream.range(0, count).mapToDouble(i -> r[0] * i / count).toArray();
    return new Points(
        DoubleStream.concat(Arrays.stream(added), Arrays.stream(r)).toArray(),
        DoubleStream.concat(Arrays.stream(added).map(inner), Arrays.stream(points.v)).toArray());
  }

  private static DoubleUnaryOperator near(Points points) {
    double[] r = points.r;
    double[] v = points.v;
    DoubleUnaryOperator parabola = x -> v[0] + (v[1] - v[0]) * along(r, x);
    DoubleUnaryOperator inner =
        falls(v)
            ? peak(r, v)
            : v[0] >= 0 && v[1] >= 0 ? x -> Math.max(0, parabola.applyAsDouble(x)) : parabola;
    // Across many steps, a little noise between the first rows would grow into a peak or a hole.
    boolean wild =
        r[0] > 3 * (r[1] - r[0]) && Math.abs(inner.applyAsDouble(0) - v[0]) > 0.25 * Series.peak(v);
    return wild ? far(points) : inner;
  }

  /** A peak through rows as far apart as the gap is wide, if they show one, and else a level. */
  private static DoubleUnaryOperator far(Points points) {
    double[] r = {points.r[0], 0, 0};
    double[] v = {points.v[0], 0, 0};
    int found = 1;
    for (int i = 1; i < points.size() && found < 3; i++) {
      if (points.r[i] >= r[found - 1] + r[0] / 4) {
        r[found] = points.r[i];
        v[found++] = points.v[i];
      }
    }
    if (falls(v)) {
      DoubleUnaryOperator peak = peak(r, v);
      if (peak.applyAsDouble(0) < 3.9 * v[0]) {
        return peak;
      }
    }
    return x -> v[0];
  }

  private static boolean falls(double[] v) {
    return v.length >= 3 && v[0] > v[1] && v[1] > v[2] && v[2] > 0;
  }

  /** Linear in r²: 0 at the first row, and 1 at the second. */
  private static double along(double[] r, double x) {
    return (x * x - r[0] * r[0]) / (r[1] * r[1] - r[0] * r[0]);
  }

  /**
   * Continues three falling rows. For Gaussian, Moffat and parabolic peaks, some power of the value
   * is linear in r², so that power is found and the line extended.
   */
  private static DoubleUnaryOperator peak(double[] r, double[] v) {
    DoubleBinaryOperator line =
        (power, x) ->
            v[0]
                * Math.pow(
                    Math.max(0, 1 + (Math.pow(v[1] / v[0], power) - 1) * along(r, x)), 1 / power);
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
}
