package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A first look at the noise in rows. Fourth differences of noise change sign four times in five,
 * those of a smooth curve seldom do, and those of a narrow feature are few and large.
 */
final class FourthDifferences {
  /** The fewest rows that can show noise. */
  private static final int MIN_ROWS = 10;

  private static final int NEARBY = 8;

  private final double[] r;
  private final double[] v;
  private final double peak;
  private final double[] differences;

  FourthDifferences(Points points) {
    r = points.r;
    v = points.v;
    peak = Series.peak(v);
    differences = IntStream.range(0, r.length - 4).mapToDouble(this::fourthDifference).toArray();
  }

  /** Scaled so that noise of deviation σ gives a result of deviation σ. */
  private double fourthDifference(int from) {
    double sum = 0;
    double squares = 0;
    for (int i = from; i < from + 5; i++) {
      double weight = 1;
      for (int j = from; j < from + 5; j++) {
        weight *= j == i ? 1 : (r[from + 4] - r[from]) / (r[i] - r[j]);
      }
      sum += weight * v[i];
      squares += weight * weight;
    }
    return sum / Math.sqrt(squares);
  }

  /** Whether there is noise to take out. */
  boolean showNoise() {
    return r.length >= MIN_ROWS
        && (isWidespread() || isScattered())
        && !Ringing.explains(r, differences, peak);
  }

  /** The deviation of the noise, judged by the smaller differences. */
  double quietNoise() {
    // Three normal deviates in ten are smaller than 0.385.
    return Series.quantile(Arrays.stream(differences).map(Math::abs).toArray(), 0.3) / 0.385;
  }

  /** The mean square of the differences around a row. */
  double around(int row) {
    int count = Math.min(NEARBY, differences.length);
    return meanSquare(row - 2 - count / 2, count);
  }

  /** The mean square of the two differences that lie across the gap before a row. */
  double across(int row) {
    return meanSquare(row - 3, 2);
  }

  private double meanSquare(int start, int count) {
    int from = Math.max(0, Math.min(differences.length - count, start));
    double sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += differences[i] * differences[i];
    }
    return sum / count;
  }

  /** Whether the differences flip, by enough to matter, in a good part of the table. */
  private boolean isWidespread() {
    int counted = 0;
    int flips = 0;
    double squares = 0;
    for (int i = 1; i < differences.length; i++) {
      double product = differences[i] * differences[i - 1];
      counted += Math.abs(product) > 1e-16 * peak * peak ? 1 : 0;
      flips += product < -1e-16 * peak * peak ? 1 : 0;
      squares += Math.max(0, -product);
    }
    // A step or a kink flips a few times too, and rounding flips often but by very little.
    return flips > 0.55 * counted
        && flips >= Math.max(4, differences.length / 4)
        && Math.sqrt(squares / flips) > 5e-4 * peak
        && large() > Math.max(4, differences.length / 8);
  }

  private long large() {
    return Arrays.stream(differences).filter(d -> Math.abs(d) > 3e-4 * peak).count();
  }

  /**
   * A row for each pixel has irregular radii, and its noise may lie in the few rows of the core.
   */
  private boolean isScattered() {
    double[] steps = Series.steps(r);
    long irregular =
        IntStream.range(1, steps.length).filter(i -> steps[i] > 2 * steps[i - 1]).count();
    return irregular > Math.max(5, steps.length / 10) && large() > 20;
  }
}
