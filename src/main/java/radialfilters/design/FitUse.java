package radialfilters.design;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import radialfilters.kernel.Sampling;

/** How a fit will be sampled and scaled, and so what its errors come to. */
final class FitUse {
  /** Those in which the summed error counts, ascending. */
  final int[] dimensions;

  final Sampling sampling;
  final boolean normalized;

  /** In units of the support, or null if it is not known. */
  final double[] spacing;

  FitUse(Sampling sampling, boolean normalized, double[] spacing, double support) {
    this.sampling = sampling;
    this.normalized = normalized;
    this.spacing =
        spacing == null || support == 0
            ? null
            : Arrays.stream(spacing).map(s -> s / support).toArray();
    dimensions =
        spacing == null || spacing.length < 1 || spacing.length > 3
            ? new int[] {2, 3}
            : new int[] {spacing.length};
  }

  double peakError(FitErrors errors) {
    return errors.onGrid(this, true);
  }

  double summedError(FitErrors errors) {
    return largest(d -> errors.summedError(d, normalized));
  }

  /** The largest value in the dimensions that count. */
  double largest(IntToDoubleFunction byDimension) {
    return Arrays.stream(dimensions).mapToDouble(byDimension).max().orElse(0);
  }

  /** The larger of the errors, each over its goal. Above 1 too if an edge is out of shape. */
  double excess(FitErrors errors, ErrorGoals goals) {
    return Math.max(
        goals.excess(peakError(errors), summedError(errors)),
        errors.strain / Math.max(goals.peak, FitErrors.MOST_STRAIN));
  }
}
