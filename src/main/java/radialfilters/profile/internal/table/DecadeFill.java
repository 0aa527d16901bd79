package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * Adds points between rows of which there are only a few to each decade. A cubic in r cannot follow
 * a power law across such gaps, and one in log r and log value can.
 */
final class DecadeFill {
  /** Up to this ratio between radii, a cubic in r follows r⁻³ to a few percent. */
  private static final double RATIO = 1.45;

  /** What falls more steeply than this power of r is an edge or a gap, and no power law. */
  private static final double POWER = 6;

  private static final int PARTS = 8;

  private DecadeFill() {}

  static Points fill(Points points) {
    int first = points.r[0] == 0 ? 1 : 0;
    double[] x = Arrays.stream(points.r).skip(first).map(Math::log).toArray();
    double[] y = Arrays.stream(points.v).skip(first).map(Math::log).toArray();
    int n = x.length;
    if (n < 5
        || x[n - 1] - x[0] < Math.log(100)
        || !Series.rises(x)
        || Series.quantile(Series.steps(x), 0.3) < Math.log(RATIO)
        || !IntStream.range(1, n)
            .allMatch(i -> Math.abs(y[i] - y[i - 1]) <= POWER * (x[i] - x[i - 1]))
        || !Arrays.stream(y).allMatch(Double::isFinite)) {
      return points;
    }
    UnivariateFunction spline = new SplineInterpolator().interpolate(x, y);
    double[] r = Arrays.copyOf(points.r, first + (n - 1) * PARTS + 1);
    double[] v = Arrays.copyOf(points.v, r.length);
    IntStream.range(0, r.length - first)
        .forEach(
            k -> {
              int i = k / PARTS;
              if (k % PARTS == 0) {
                r[first + k] = points.r[first + i];
                v[first + k] = points.v[first + i];
              } else {
                double at = x[i] + (x[i + 1] - x[i]) * (k % PARTS) / PARTS;
                double low = Math.min(y[i], y[i + 1]);
                double high = Math.max(y[i], y[i + 1]);
                r[first + k] = Math.exp(at);
                v[first + k] =
                    Math.exp(Math.max(low, Math.min(high, spline.value(Math.min(at, x[i + 1])))));
              }
            });
    return Series.rises(r) ? new Points(r, v) : points;
  }
}
