package radialfilters.design;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import radialfilters.Monitor;

/**
 * A fit with its peak and summed error on some rows, and the least-squares problem that would lower
 * both. Squares stand for the peak error if rows of large error count more (Lawson's rule), and for
 * the summed error if each counts by its volume over its error.
 */
final class ErrorBalance {
  /** The summed error may take this share of the tolerance. The rest is left for resampling. */
  static final double SUMMED_SHARE = 0.6;

  /** An error of the integral scales the whole kernel, so it counts this many times. */
  private static final double MASS_WEIGHT = 10;

  /** No error below float rounding is worth having. */
  private static final double FINEST = 1e-7;

  final FitRows rows;
  final Fit fit;
  final double peak;

  /** The largest of the dimensions that count, over its share. */
  final double summed;

  private final double[] errors;
  private final double[] sums;

  ErrorBalance(FitRows rows, Fit fit) {
    this(rows, fit, rows.errors(fit));
  }

  ErrorBalance(FitRows rows, MixedLeastSquares.Solution solution) {
    this(rows, solution.fit, solution.errors());
  }

  private ErrorBalance(FitRows rows, Fit fit, double[] signed) {
    this.rows = rows;
    this.fit = fit;
    errors = signed;
    sums = new double[rows.first];
    double worst = 0;
    for (int i = rows.first; i < errors.length; i++) {
      errors[i] = Math.abs(errors[i]);
      worst = Math.max(worst, errors[i] - rows.leeway[i]);
      for (int k = 0; k < sums.length; k++) {
        sums[k] += rows.volumes[k][i] * errors[i];
      }
    }
    peak = worst + FINEST;
    summed = Arrays.stream(sums).max().orElse(0) / SUMMED_SHARE + FINEST;
  }

  /** Whether the components are several times as large as what they add up to. */
  boolean cancels() {
    return MixedLeastSquares.squaredBulk(rows, fit) > 30;
  }

  /** What the peak error counts. No fit lowers it at a step, so there the summed error leads. */
  double usefulEmphasis() {
    return Math.min(1, 0.25 * summed / rows.target.floor);
  }

  /**
   * Both errors as one number, with the peak error times a factor. Cancelling weights add to it.
   */
  double score(double emphasis) {
    return Math.hypot(emphasis * peak, summed)
        * FastMath.pow(1 + MixedLeastSquares.squaredBulk(rows, fit), MixedLeastSquares.THRIFT);
  }

  /**
   * For a fit that is about to change: it heeds where the errors are large, not where they cross 0.
   */
  MixedLeastSquares broadProblem(double emphasis, Monitor monitor) {
    double[] envelope = envelope(0.9);
    double[] stress = new double[errors.length];
    Arrays.setAll(stress, i -> 0.05 + FastMath.pow(share(envelope, i), 2));
    return problem(envelope, stress, emphasis, monitor);
  }

  /** For a fit that is settling. Each call raises the stress on the rows of the largest errors. */
  MixedLeastSquares sharpProblem(double[] stress, double emphasis, Monitor monitor) {
    double[] envelope = envelope(0.5);
    for (int i = 0; i < stress.length; i++) {
      stress[i] = FastMath.pow(stress[i], 0.85) * (0.05 + share(envelope, i));
    }
    return problem(envelope, stress, emphasis, monitor);
  }

  /** How much less an error counts inside a band. */
  private double importance(int row) {
    return peak / (peak + rows.leeway[row]);
  }

  private double share(double[] envelope, int row) {
    return Math.min(1, envelope[row] * importance(row) / peak);
  }

  /** The errors, raised so that they fall by no more than a factor from row to row. */
  private double[] envelope(double fall) {
    double[] envelope = errors.clone();
    for (int i = rows.first + 1; i < envelope.length; i++) {
      envelope[i] = Math.max(envelope[i], fall * Math.min(envelope[i - 1], errors[i - 1] * 4));
    }
    for (int i = envelope.length - 2; i >= rows.first; i--) {
      envelope[i] = Math.max(envelope[i], fall * Math.min(envelope[i + 1], errors[i + 1] * 4));
    }
    return envelope;
  }

  private MixedLeastSquares problem(
      double[] envelope, double[] stress, double emphasis, Monitor monitor) {
    double[] weights = new double[errors.length];
    double[] part = new double[errors.length];
    Arrays.setAll(part, i -> stress[i] * importance(i) * importance(i));
    addScaled(weights, part, emphasis * peak);
    for (int k = 0; k < sums.length; k++) {
      double[] volumes = rows.volumes[k];
      double least = 0.2 * (sums[k] + FINEST) / errors.length;
      Arrays.setAll(part, i -> volumes[i] * volumes[i] / (volumes[i] * envelope[i] + least));
      addScaled(weights, part, sums[k] / SUMMED_SHARE + FINEST);
    }
    double[] scales = Arrays.stream(weights).map(Math::sqrt).toArray();
    for (int k = 0; k < sums.length; k++) {
      scales[k] =
          MASS_WEIGHT
              * Math.max(1, emphasis)
              / Math.max(
                  Math.abs(rows.wanted[k]), 0.1 * rows.target.boxMagnitude[rows.dimensions[k]]);
    }
    return new MixedLeastSquares(rows, scales, fit, Math.hypot(emphasis * peak, summed), monitor);
  }

  /** Adds weights, so scaled that the squares of the errors add up to the square of a total. */
  private void addScaled(double[] weights, double[] part, double total) {
    double sum = 0;
    for (int i = rows.first; i < errors.length; i++) {
      double error =
          errors[i] + 1e-3 * FINEST / (1 + rows.volumes[rows.first - 1][i] * errors.length);
      sum += part[i] * error * error;
    }
    for (int i = rows.first; i < errors.length; i++) {
      weights[i] += part[i] * total * total / sum;
    }
  }
}
