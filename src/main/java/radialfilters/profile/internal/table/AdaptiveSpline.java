package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Parts rows into a curve and noise, by estimating both in turn. The curve's roughness may change
 * from one row to the next, and the noise only slowly. So what stands out over a few rows is taken
 * as a feature, and does not count as noise. The updates are those of MacKay, "Bayesian
 * interpolation" (1992).
 */
final class AdaptiveSpline {
  private static final int ROUNDS = 15;

  /** The curve stays supple only where the rows bend it so many times as much as chance would. */
  private static final double EVIDENCE = 1.9;

  /** In doubt the suppler curve is believed: the stiffer must save this much deviance. */
  private static final double DOUBT = 2;

  private static final double FEATURE_ROWS = 3;

  /** The rows on each side that decide the roughness, and those that may correct the noise. */
  private static final int ROUGHNESS_REACH = 2;

  private static final int NOISE_REACH = 25;

  /** Against those rows, the law of the noise counts as so many. */
  private static final double LAW_ROWS = 10;

  /** Without a row, at least this share of the variance around it is left. */
  private static final double LEAST_LEFT = 0.35;

  private static final double LEAST_VARIANCE = 1e-16;

  /** Radii and values are scaled to at most 1. */
  private final Points rows;

  private final double peak;
  private final KalmanSmoother smoother;
  private final double[] variances;
  private final double[] roughness;

  /** Noise cannot be much more than the differences around it. */
  private final double[] ceilings;

  private double deviance;

  /** The estimates depend on where they start, so two stiff starts and a supple one compete. */
  static AdaptiveSpline of(Points points) {
    double peak = Series.peak(points.v);
    Points rows =
        new Points(
            Arrays.stream(points.r).map(x -> x / points.end()).toArray(),
            Arrays.stream(points.v).map(x -> x / peak).toArray());
    FourthDifferences differences = new FourthDifferences(rows);
    NoiseLaws laws = new NoiseLaws(rows);
    double noise = differences.quietNoise();
    AdaptiveSpline steady = new AdaptiveSpline(rows, peak, differences, i -> noise * noise, 10);
    AdaptiveSpline varying = new AdaptiveSpline(rows, peak, differences, differences::around, 10);
    AdaptiveSpline supple =
        new AdaptiveSpline(rows, peak, differences, i -> 0.09 * noise * noise, 500);
    steady.settle(laws);
    varying.settle(laws);
    supple.settle(laws);
    AdaptiveSpline stiff = varying.beats(steady, 0) ? varying : steady;
    return stiff.beats(supple, DOUBT) ? stiff : supple;
  }

  /** A curve that follows a few more rows has found a feature. One that follows many has not. */
  private boolean beats(AdaptiveSpline other, double margin) {
    double followed =
        Arrays.stream(smoother.freedom).sum() - Arrays.stream(other.smoother.freedom).sum();
    return deviance + margin < other.deviance + Math.max(0, followed - FEATURE_ROWS);
  }

  private AdaptiveSpline(
      Points rows,
      double peak,
      FourthDifferences differences,
      IntToDoubleFunction variance,
      double suppleness) {
    this.rows = rows;
    this.peak = peak;
    int n = rows.size();
    smoother = new KalmanSmoother(rows.r, rows.v);
    variances = new double[n];
    roughness = new double[n];
    ceilings = new double[n];
    for (int i = 0; i < n; i++) {
      int from = Math.max(0, i - 2);
      int to = Math.min(n - 1, i + 1);
      double step = (rows.r[to] - rows.r[from]) / (to - from);
      double around = differences.around(i);
      ceilings[i] = 9 * around;
      setVariance(i, variance.applyAsDouble(i));
      roughness[i] =
          suppleness * (around + 2 * differences.across(i) + variances[i]) / Math.pow(step, 5);
    }
  }

  private void setVariance(int row, double variance) {
    variances[row] = Math.max(LEAST_VARIANCE, Math.min(ceilings[row], variance));
  }

  private void settle(NoiseLaws laws) {
    double cost = 0;
    for (int round = 0; round < ROUNDS; round++) {
      smoother.fit(variances, roughness);
      NoiseLaws.Law law = laws.likeliest(smoother);
      cost = law.cost;
      updateNoise(law);
      updateRoughness(row -> EVIDENCE);
    }
    smoother.fit(variances, roughness);
    double sum = smoother.deviance() + cost;
    deviance = Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  private void updateNoise(NoiseLaws.Law law) {
    int n = variances.length;
    double factor = law.factor(smoother);
    double[] squares = new double[n + 1];
    double[] freedom = new double[n + 1];
    for (int i = 0; i < n; i++) {
      double residual = smoother.residuals[i];
      squares[i + 1] = squares[i] + residual * residual / law.shape[i];
      freedom[i + 1] = freedom[i] + smoother.freedom[i];
    }
    for (int i = 0; i < n; i++) {
      int from = Math.max(0, i - NOISE_REACH);
      int to = Math.min(n, i + NOISE_REACH + 1);
      setVariance(
          i,
          law.shape[i]
              * (LAW_ROWS * factor + squares[to] - squares[from])
              / (LAW_ROWS + freedom[to] - freedom[from]));
    }
  }

  private void updateRoughness(IntToDoubleFunction evidence) {
    int n = roughness.length;
    for (int i = 0; i < n; i++) {
      double bend = 0;
      double expected = Double.MIN_NORMAL;
      for (int j = Math.max(0, i - ROUGHNESS_REACH);
          j <= Math.min(n - 1, i + ROUGHNESS_REACH);
          j++) {
        int weight = ROUGHNESS_REACH + 1 - Math.abs(i - j);
        bend += weight * Math.max(0, smoother.bend[j]);
        expected += weight * Math.max(0, smoother.expectedBend[j]);
      }
      roughness[i] *=
          Math.max(1 / 30.0, Math.min(30, bend / (evidence.applyAsDouble(i) * expected)));
    }
  }

  /** The deviation of each row's noise. It is NaN if the rows span too much for a double. */
  double[] noise() {
    return Arrays.stream(variances).map(variance -> peak * Math.sqrt(variance)).toArray();
  }

  /**
   * The same, less what each row adds to its own estimate. Among few rows, a spike would otherwise
   * raise the noise so far that it passes for noise.
   */
  double[] noiseOfOthers() {
    double[] noise = noise();
    int n = noise.length;
    for (int i = 0; i < n; i++) {
      double freedom =
          Arrays.stream(
                  smoother.freedom, Math.max(0, i - NOISE_REACH), Math.min(n, i + NOISE_REACH + 1))
              .sum();
      double own =
          Math.pow(smoother.residuals[i], 2) / (variances[i] * smoother.freedom[i] + 1e-300);
      double left = (freedom - own) / Math.max(1e-9, freedom - 1);
      noise[i] *= Math.sqrt(Math.max(LEAST_LEFT, Math.min(1, left)));
    }
    return noise;
  }

  /** The curve at each row. Many rows make many chance features, which are first ironed out. */
  double[] heights() {
    int n = rows.size();
    double[] heights = current();
    for (int round = 0; round < 8 * Math.log(n / 80.0); round++) {
      // The first rows are few, but hold the core.
      updateRoughness(row -> Math.max(1, Math.log(row / 6.0)));
      smoother.fit(variances, roughness);
      heights = Double.isFinite(Series.peak(smoother.residuals)) ? current() : heights;
    }
    return heights;
  }

  private double[] current() {
    return IntStream.range(0, rows.size())
        .mapToDouble(i -> peak * (rows.v[i] - smoother.residuals[i]))
        .toArray();
  }
}
