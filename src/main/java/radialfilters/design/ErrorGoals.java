package radialfilters.design;

/** The peak error and the summed error that a fit is to keep. */
final class ErrorGoals {
  final double peak;
  final double summed;

  private ErrorGoals(double peak, double summed) {
    this.peak = peak;
    this.summed = summed;
  }

  static ErrorGoals of(double tolerance) {
    return of(tolerance, ErrorBalance.SUMMED_SHARE * tolerance);
  }

  /** Evaluation needs a little of the bound on the peak error too. */
  static ErrorGoals of(double peakBound, double summed) {
    return new ErrorGoals(
        Math.max(peakBound / 2, peakBound - Math.max(0.02 * peakBound, 1.5e-6)), summed);
  }

  ErrorGoals atLeast(ErrorGoals other) {
    return new ErrorGoals(Math.max(peak, other.peak), Math.max(summed, other.summed));
  }

  /** The larger of the errors, each over its goal. */
  double excess(double peakError, double summedError) {
    return Math.max(peakError / peak, summedError / summed);
  }

  /** The same on a fit's rows, with a margin for what lies between them. */
  double excess(ErrorBalance balance) {
    return Math.max(peakExcess(balance), summedExcess(balance));
  }

  double peakExcess(ErrorBalance balance) {
    return 1.06 * balance.peak / peak;
  }

  double summedExcess(ErrorBalance balance) {
    return 1.03 * ErrorBalance.SUMMED_SHARE * balance.summed / summed;
  }
}
