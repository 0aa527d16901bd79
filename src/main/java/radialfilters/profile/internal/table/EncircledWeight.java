package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns the weight within circles into the weight per unit area. */
final class EncircledWeight {
  private static final int ROUNDS = 40;

  /** More rings than this are so thin that their means lie on the profile. */
  private static final int THIN_RINGS = 2000;

  /** A ring that holds so many units of the last digit has a mean that is good to about 0.4%. */
  private static final int UNITS = 100;

  /** From 0, the edges of the rings. */
  private final double[] edges;

  /** Each ring's mean, at the radius that halves its area. */
  final Points rings;

  /** The radii ascend. Any weight at radius 0 is spread over the first circle. */
  EncircledWeight(Points circles) {
    Points open = circles.where(i -> circles.r[i] > 0);
    int n = open.size();
    edges = new double[n + 1];
    System.arraycopy(open.r, 0, edges, 1, n);
    double[] r = new double[n];
    double[] means = new double[n];
    for (int i = 0; i < n; i++) {
      double area = Math.PI * (edges[i + 1] + edges[i]) * (edges[i + 1] - edges[i]);
      r[i] = Math.hypot(edges[i], edges[i + 1]) / Math.sqrt(2);
      means[i] = (open.v[i] - (i == 0 ? 0 : open.v[i - 1])) / area;
    }
    rings = new Points(r, means);
  }

  /**
   * Leaves out the circles that lie so close to the one before that the ring between them holds
   * little but rounding, as those near the centre of a fine table do.
   */
  static Points withoutThinRings(Points circles) {
    double[] r = circles.r;
    double[] v = circles.v;
    double enough = Math.min(UNITS * Series.lastDigit(v), Series.peak(v) / 10);
    double densest = 0;
    double square = 0;
    double weight = 0;
    for (int i = 0; i < r.length; i++) {
      if (r[i] > 0 && Math.abs(v[i] - weight) >= enough) {
        densest = Math.max(densest, Math.abs(v[i] - weight) / (r[i] * r[i] - square));
        square = r[i] * r[i];
        weight = v[i];
      }
    }
    boolean[] kept = new boolean[r.length];
    square = 0;
    for (int i = 0; i < r.length; i++) {
      kept[i] = r[i] == 0 || i == r.length - 1 || (r[i] * r[i] - square) * densest >= enough;
      square = kept[i] ? r[i] * r[i] : square;
    }
    return circles.where(i -> kept[i]);
  }

  /** Heights at the rings' radii, continued to the last circle. */
  Points toLastCircle(double[] heights) {
    int n = heights.length;
    double[] r = Arrays.copyOf(rings.r, n + 1);
    double[] v = Arrays.copyOf(heights, n + 1);
    r[n] = edges[n];
    double ratio = n < 2 ? 1 : v[n - 1] / v[n - 2];
    v[n] =
        ratio > 0 && ratio < 1
            ? v[n - 1] * Math.pow(ratio, (r[n] - r[n - 1]) / (r[n - 1] - r[n - 2]))
            : v[n - 1];
    return new Points(r, v);
  }

  /**
   * The heights of a curve that gives each ring its weight. Published rings are so wide that a
   * curve through their means would not.
   */
  double[] conserving() {
    double[] heights = rings.v.clone();
    double[] best = rings.v;
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS && heights.length <= THIN_RINGS; round++) {
      ProfileCurve curve = new ProfileCurve(toLastCircle(heights));
      double[] next = heights.clone();
      double misplaced = 0;
      for (int i = 0; i < heights.length; i++) {
        double mean = mean(curve, edges[i], edges[i + 1]);
        misplaced += Math.abs(mean - rings.v[i]) * (edges[i + 1] - edges[i]) * rings.r[i];
        // A factor keeps the sign, which a sum would not.
        next[i] *= mean * rings.v[i] > 0 ? Math.max(0.5, Math.min(2, rings.v[i] / mean)) : 1;
      }
      if (misplaced < least) {
        least = misplaced;
        best = heights;
      }
      heights = next;
    }
    return best;
  }

  private static double mean(ProfileCurve curve, double from, double to) {
    int steps = 32;
    return IntStream.range(0, steps)
            .mapToDouble(k -> from + (to - from) * (k + 0.5) / steps)
            .map(r -> r * curve.applyAsDouble(r))
            .sum()
        / (steps * (from + to) / 2);
  }
}
