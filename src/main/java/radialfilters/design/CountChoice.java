package radialfilters.design;

import radialfilters.Monitor;
import radialfilters.internal.Checks;

/** Chooses how many components to take, among fits that were made for their peak error alone. */
final class CountChoice {
  private final FitsByCount fits;
  private final FitUse use;
  private final Monitor monitor;

  CountChoice(FitsByCount fits, FitUse use, Monitor monitor) {
    this.fits = fits;
    this.use = use;
    this.monitor = monitor;
  }

  /** The fewest that keep the goals. The summed error counts only for a custom profile. */
  FitErrors fewest(ErrorGoals goals) {
    FitErrors fewest = fewestForPeak(goals.peak);
    if (!fits.target.profile.isCustom() || use.peakError(fewest) > goals.peak) {
      return fewest;
    }
    FitErrors best = fewest;
    for (int count = fewest.fit.size() + 1;
        count <= Math.min(Checks.MAX_COMPONENTS, best.fit.size() + 3)
            && use.excess(best, goals) > 1;
        count++) {
      FitErrors more = judged(count);
      double excess = use.excess(more, goals);
      if (use.peakError(more) <= goals.peak
          && excess <= Math.max(1, 0.8 * use.excess(best, goals))) {
        best = more;
      }
    }
    return best;
  }

  private FitErrors judged(int count) {
    return FitErrors.of(fits.target, fits.fit(count, monitor));
  }

  private FitErrors fewestForPeak(double goal) {
    FitErrors best = null;
    int likeliest = 1;
    for (int count = 1; count <= Checks.MAX_COMPONENTS; count++) {
      double promise = fits.promise(count, monitor);
      if (promise <= goal) {
        FitErrors errors = judged(count);
        if (use.peakError(errors) <= goal
            && errors.strain <= Math.max(goal, FitErrors.MOST_STRAIN)) {
          return errors;
        }
        best = best == null || use.peakError(errors) < use.peakError(best) ? errors : best;
        if (count > best.fit.size() + 2) {
          break;
        }
      }
      likeliest = promise < 0.97 * fits.promise(likeliest, monitor) ? count : likeliest;
      // More components help neither at a step, nor when a close fit has stopped getting closer.
      if ((fits.target.floor > goal && promise < 0.7 * fits.target.floor)
          || (count > likeliest + 2 && promise < 0.02)) {
        break;
      }
    }
    FitErrors last = judged(likeliest);
    return best == null || use.peakError(last) < use.peakError(best) ? last : best;
  }
}
