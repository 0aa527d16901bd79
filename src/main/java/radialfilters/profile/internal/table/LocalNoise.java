package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Measures the noise around each row, from fourth differences. Those of noise change sign four
 * times in five, those of a smooth curve seldom do, and those of a narrow feature are few and
 * large.
 */
final class LocalNoise {
  /** The fewest rows that can show noise. */
  private static final int MIN_ROWS = 10;

  /** Scatter above this share of the peak needs many rows to pass for noise. */
  private static final double ROUGH = 0.06;

  private static final int WINDOW = 21;
  private static final int NEARBY = 8;
  private static final int PARTS = 4;

  /** Noise may be constant, grow as photon noise does, or be a share of the value. */
  private static final double[] POWERS = {0, 0.5, 1};

  private final double[] r;
  private final double[] v;
  private final double peak;
  private final double[] differences;

  /** The size of the values around each row. */
  private final double[] level;

  LocalNoise(Points points) {
    r = points.r;
    v = points.v;
    peak = Series.peak(v);
    differences = IntStream.range(0, r.length - 4).mapToDouble(this::fourthDifference).toArray();
    level = new double[v.length];
    Arrays.setAll(
        level,
        i ->
            Math.max(
                1e-12 * peak,
                (Math.abs(v[Math.max(0, i - 1)])
                        + 2 * Math.abs(v[i])
                        + Math.abs(v[Math.min(v.length - 1, i + 1)]))
                    / 4));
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

  /** The noise's deviation at each row, or null if the rows are to be followed. */
  double[] deviations() {
    if (r.length < MIN_ROWS
        || !(isWidespread() || isScattered())
        || Ringing.explains(r, differences, peak)) {
      return null;
    }
    int pairs = differences.length - 1;
    double[] deviations = new double[r.length];
    boolean[] doubtful = new boolean[r.length];
    // A narrow window sees a noisy core, and a wide one is steadier.
    measure(Math.min(pairs, WINDOW), deviations, doubtful);
    if (pairs > 5 * WINDOW) {
      measure(Math.min(5 * WINDOW, pairs / 5), deviations, doubtful);
    }
    raiseToFainterRows(deviations);
    double[] nearby = IntStream.range(0, r.length).mapToDouble(this::nearby).toArray();
    double quietest = Series.quantile(nearby, 0);
    double[] doubted =
        IntStream.range(0, r.length).filter(i -> doubtful[i]).mapToDouble(i -> nearby[i]).toArray();
    // Noise that was clipped at 0 stays as it is along the table. Rings fade.
    boolean steady =
        doubted.length > 0
            && quietest < ROUGH * peak
            && Series.quantile(doubted, 0.5) < 2.5 * Series.quantile(doubted, 0)
            && r.length >= WINDOW + 5;
    Arrays.setAll(
        deviations,
        i -> Math.min(deviations[i], 2 * (!doubtful[i] ? nearby[i] : steady ? quietest : 0)));
    return deviations;
  }

  /** Raises each deviation to what a window of so many pairs of differences shows. */
  private void measure(int size, double[] deviations, boolean[] doubtful) {
    int stride = r.length < 1000 ? 1 : size / 4;
    for (int row = 0; row < r.length; row += stride) {
      int from = Math.max(0, Math.min(differences.length - 1 - size, row - 2 - size / 2));
      double power = power(from, size);
      double scale = scale(from, size, power);
      boolean doubt = mayBeStructure(from, size, scale, power);
      for (int i = row; i < Math.min(r.length, row + stride); i++) {
        deviations[i] = Math.max(deviations[i], scale * Math.pow(level[i], power));
        doubtful[i] = doubt;
      }
    }
  }

  /** The root mean square of the differences next to a row. The noise cannot be much more. */
  private double nearby(int row) {
    int count = Math.min(NEARBY, differences.length);
    int from = Math.max(0, Math.min(differences.length - count, row - 2 - count / 2));
    return Math.sqrt(Arrays.stream(differences, from, from + count).map(d -> d * d).sum() / count);
  }

  /** A strong curve hides its noise from the differences, but has no less than the faint rows. */
  private void raiseToFainterRows(double[] deviations) {
    double floor = 0;
    for (int part = 0; part < PARTS; part++) {
      double low = Series.quantile(level, (double) part / PARTS);
      double high = Series.quantile(level, (part + 1.0) / PARTS);
      int[] rows =
          IntStream.range(0, r.length).filter(i -> level[i] >= low && level[i] <= high).toArray();
      for (int row : rows) {
        deviations[row] = Math.max(deviations[row], floor);
      }
      floor =
          0.9 * Series.quantile(Arrays.stream(rows).mapToDouble(i -> deviations[i]).toArray(), 0.5);
    }
  }

  /** The size of the pair of differences at an index, over the level to some power. */
  private double size(int i, double power) {
    return Math.hypot(differences[i], differences[i + 1]) / Math.sqrt(2) / unit(i, power);
  }

  private double unit(int i, double power) {
    double mean = (level[i + 2] + level[i + 3]) / 2;
    return power == 0 ? 1 : power == 1 ? mean : Math.sqrt(mean);
  }

  /** How the noise grows with the level, if the level changes throughout a window. */
  private double power(int from, int size) {
    double[] levels = Arrays.copyOfRange(level, from + 2, from + 2 + size);
    if (Series.quantile(levels, 0.65) < 1.5 * Series.quantile(levels, 0.2)) {
      return 0;
    }
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double power : POWERS) {
      double[] logs =
          IntStream.range(from, from + size)
              .mapToDouble(i -> Math.log(size(i, power) + 1e-300))
              .toArray();
      double middle = Series.quantile(logs, 0.5);
      double spread = Arrays.stream(logs).map(x -> Math.min(2, Math.abs(x - middle))).sum();
      if (spread < least && (power == 0 || scale(from, size, 1) < 0.2)) {
        least = spread;
        best = power;
      }
    }
    return best;
  }

  /** Neighbouring differences of noise have the covariance −0.8σ². Outliers are left out. */
  private double scale(int from, int size, double power) {
    double[] sizes = IntStream.range(from, from + size).mapToDouble(i -> size(i, power)).toArray();
    double limit = Math.min(7 * Series.quantile(sizes, 0.35), 3 * Series.quantile(sizes, 0.65));
    double covariance =
        IntStream.range(from, from + size)
            .filter(i -> sizes[i - from] <= limit)
            .mapToDouble(i -> differences[i] * differences[i + 1] / Math.pow(unit(i, power), 2))
            .average()
            .orElse(0);
    return Math.sqrt(Math.max(0, -covariance / 0.8));
  }

  /**
   * Noise as large as the values would change their sign, and rings between dark gaps do not. A few
   * very rough rows show nothing either way.
   */
  private boolean mayBeStructure(int from, int size, double scale, double power) {
    double[] values = Arrays.copyOfRange(v, from, from + size + 5);
    double middle = Series.quantile(Arrays.copyOfRange(level, from, from + size + 5), 0.5);
    double noise = scale * Math.pow(middle, power);
    return noise > 0.4 * middle
        && (Arrays.stream(values).allMatch(x -> x >= 0)
            || Arrays.stream(values).allMatch(x -> x <= 0)
            || (noise > ROUGH * peak && r.length < 2 * WINDOW));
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
