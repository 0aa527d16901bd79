package radialfilters.measure;

import java.util.stream.IntStream;

/**
 * Pooled samples, in bins a fiftieth of a pixel wide. Each keeps the true mean distance of its
 * samples, and the sums that give their scatter about any curve.
 */
final class SampleBins {
  static final int PER_KNOT = 25;

  final double pixel;
  final int intervals;
  final double[] weight;
  private final int[] count;

  /** Weighted sums of t, the distance in knots from the bin's start, and v, the value. */
  private final double[] t;

  private final double[] v;
  private final double[] tt;
  private final double[] tv;
  private final double[] vv;

  SampleBins(double radius, double pixel) {
    this.pixel = pixel;
    intervals = (int) RadialSpline.knotsAt(radius * (1 + 1e-6), pixel) + 1;
    int n = intervals * PER_KNOT;
    count = new int[n];
    weight = new double[n];
    t = new double[n];
    v = new double[n];
    tt = new double[n];
    tv = new double[n];
    vv = new double[n];
  }

  void add(double distance, double value, double share) {
    double knots = RadialSpline.knotsAt(distance, pixel);
    int bin = (int) (knots * PER_KNOT);
    double offset = knots - (double) bin / PER_KNOT;
    count[bin]++;
    weight[bin] += share;
    t[bin] += share * offset;
    v[bin] += share * value;
    tt[bin] += share * offset * offset;
    tv[bin] += share * offset * value;
    vv[bin] += share * value * value;
  }

  int[] occupied() {
    return IntStream.range(0, count.length).filter(bin -> count[bin] > 0).toArray();
  }

  double knots(int bin) {
    return (double) bin / PER_KNOT + t[bin] / weight[bin];
  }

  double mean(int bin) {
    return v[bin] / weight[bin];
  }

  /** The weighted sum of the squared gaps between a bin's samples and a curve. */
  double squares(int bin, RadialSpline curve) {
    double at = curve.atKnots(knots(bin));
    double slope = (curve.atKnots(knots(bin) + 1e-4) - at) / 1e-4;
    double w = weight[bin];
    double within =
        vv[bin]
            - v[bin] * v[bin] / w
            - 2 * slope * (tv[bin] - t[bin] * v[bin] / w)
            + slope * slope * (tt[bin] - t[bin] * t[bin] / w);
    return Math.max(0, within) + w * (mean(bin) - at) * (mean(bin) - at);
  }

  /** For each interval, the mean squared gap to a curve among at least so many nearby samples. */
  double[] variances(RadialSpline curve, int fewest) {
    double[] squares = new double[intervals];
    double[] weights = new double[intervals];
    int[] counts = new int[intervals];
    for (int bin = 0; bin < count.length; bin++) {
      if (count[bin] > 0) {
        squares[bin / PER_KNOT] += squares(bin, curve);
        weights[bin / PER_KNOT] += weight[bin];
        counts[bin / PER_KNOT] += count[bin];
      }
    }
    double[] variances = new double[intervals];
    for (int i = 0; i < intervals; i++) {
      double sum = squares[i];
      double total = weights[i];
      int samples = counts[i];
      for (int step = 1; samples < fewest && step < intervals; step++) {
        for (int j : new int[] {i - step, i + step}) {
          if (j >= 0 && j < intervals) {
            sum += squares[j];
            total += weights[j];
            samples += counts[j];
          }
        }
      }
      variances[i] = sum / total;
    }
    return variances;
  }
}
