package radialfilters.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import radialfilters.Monitor;

/** Chooses the fit to a custom profile by its peak error and its summed error together. */
final class BalancedChoice {
  /** A fit of a given size may have so many times the peak error of the equiripple one. */
  private static final double PEAK_RISE = 1.5;

  private static final ErrorGoals DECENT = ErrorGoals.of(0.004);

  private final TargetProfile target;
  private final FitsByCost fits;
  private final FitUse use;
  private final Monitor monitor;

  BalancedChoice(TargetProfile target, FitUse use, Monitor monitor) {
    this.target = target;
    this.use = use;
    this.monitor = monitor;
    fits = FitsByCost.of(target, use.dimensions);
  }

  /** A cheap fit that keeps both goals, or else the most useful one that is quick to find. */
  FitErrors cheapest(ErrorGoals goals) {
    FitErrors nearest = null;
    double least = Double.POSITIVE_INFINITY;
    int fruitless = 0;
    int count = 0;
    while (fruitless < 3 && !isHopeless(count, goals) && fits.draft(count + 1, monitor) != null) {
      ErrorBalance draft = fits.draft(++count, monitor);
      if (goals.excess(draft) > FitRefinement.REACH) {
        continue;
      }
      ErrorBalance polished =
          fits.kept(
              () -> FitRefinement.toward(draft, goals, monitor),
              "polished",
              count,
              goals.peak,
              goals.summed);
      if (goals.excess(polished) > 1) {
        continue;
      }
      FitErrors errors = judged(polished);
      double excess = use.excess(errors, goals);
      if (excess <= 1) {
        return prunedIfKept(polished, count, goals);
      }
      // The rows miss something, or pixels lower the peak: go on while that gets better.
      if (excess < 0.9 * least) {
        least = excess;
        nearest = errors;
        fruitless = 0;
      } else {
        fruitless++;
      }
    }
    return nearest != null ? nearest : mostUseful(count, goals);
  }

  /** Whether a quick fit of at most so many components comes near enough to be refined. */
  boolean isInReach(ErrorGoals goals, int most) {
    for (int count = 1; count <= most && fits.draft(count, monitor) != null; count++) {
      if (goals.excess(fits.draft(count, monitor)) <= FitRefinement.REACH) {
        return true;
      }
    }
    return false;
  }

  private FitErrors judged(ErrorBalance balance) {
    return FitErrors.of(target, balance.fit);
  }

  private FitErrors prunedIfKept(ErrorBalance kept, int count, ErrorGoals goals) {
    if (kept.fit.terms() == count && goals.excess(kept) > 0.2 && !kept.cancels()) {
      // A ladder of real components that has only just come far enough has none to spare.
      return judged(kept);
    }
    ErrorBalance pruned =
        fits.kept(
            () ->
                FitRefinement.thrifty(
                    FitRefinement.pruned(kept, goals, monitor), goals::excess, 0.8, monitor),
            "pruned",
            count,
            goals.peak,
            goals.summed);
    return judged(
        !pruned.fit.components().equals(kept.fit.components())
                && use.excess(judged(pruned), goals) <= 1
            ? pruned
            : kept);
  }

  /** Whether each error is either out of reach or done, and not both done. */
  private boolean isHopeless(int count, ErrorGoals goals) {
    if (count == 0) {
      return false;
    }
    ErrorBalance draft = fits.draft(count, monitor);
    // A tighter tolerance must not give up sooner than the default, and so end with a worse fit.
    ErrorGoals lenient = goals.atLeast(DECENT);
    boolean peakLost =
        target.floor > goals.peak || fits.isOutOfReach(count, lenient::peakExcess, monitor);
    boolean summedLost = fits.isOutOfReach(count, lenient::summedExcess, monitor);
    return peakLost
        ? summedLost || goals.summedExcess(draft) <= 1
        : summedLost && goals.peakExcess(draft) <= 1;
  }

  /** The smallest fit that is about as good as any, with its peak error kept if that can be. */
  private FitErrors mostUseful(int drafted, ErrorGoals goals) {
    boolean step = target.floor > goals.peak;
    ToDoubleFunction<ErrorBalance> excess =
        draft -> goals.summedExcess(draft) + (step ? 0 : Math.max(1, goals.peakExcess(draft)));
    ErrorBalance best = fits.draft(1, monitor);
    for (int count = 2; count <= drafted; count++) {
      ErrorBalance draft = fits.draft(count, monitor);
      best = excess.applyAsDouble(draft) < 0.95 * excess.applyAsDouble(best) ? draft : best;
    }
    FitErrors useful = judged(thrifty(best, goals));
    // A profile that is as far off as this is beyond any number of components.
    if (step || useful.peakError <= goals.peak || useful.peakError > 0.1) {
      return useful;
    }
    FitErrors lowered = judged(within(best, 0.9 * goals.peak));
    return lowered.peakError <= goals.peak ? lowered : useful;
  }

  /** With less cancelling, for up to a fifth more of an error that misses its goal anyway. */
  private ErrorBalance thrifty(ErrorBalance start, ErrorGoals goals) {
    double peak = goals.peakExcess(start) > 1 ? 1.2 * start.peak : 0.94 * goals.peak;
    ToDoubleFunction<ErrorBalance> rise =
        b -> Math.max(b.peak / peak, b.summed / start.summed / 1.2);
    return fits.kept(
        () -> FitRefinement.thrifty(start, rise, 1, monitor), "thrifty", start.fit.size(), peak);
  }

  private ErrorBalance within(ErrorBalance start, double limit) {
    return fits.kept(
        () -> FitRefinement.within(start, limit, monitor), start.fit.components(), limit);
  }

  /** A fit as large as an equiripple one, that gives up a little peak error for summed error. */
  FitErrors rebalanced(FitErrors equiripple) {
    Fit fit = equiripple.fit;
    FitRows rows = fits.rows(fit.size());
    List<ErrorBalance> starts = new ArrayList<>();
    ErrorBalance draft = fits.draft(fit.size(), monitor);
    if (draft != null) {
      starts.add(draft);
    }
    Fit plain = fit;
    for (int c = 0; c < fit.size(); c++) {
      plain = Math.abs(fit.rates[2 * c + 1]) < 0.1 * fit.rates[2 * c] ? plain.withReal(c) : plain;
    }
    if (plain.terms() < fit.terms()) {
      starts.add(new ErrorBalance(rows, plain));
    }
    starts.add(new ErrorBalance(rows, fit));
    // Errors below the finest tolerance are as good as each other.
    double limit = Math.max(PEAK_RISE * use.peakError(equiripple), 5e-6);
    FitErrors best = equiripple;
    for (ErrorBalance start : starts) {
      FitErrors trial =
          judged(within(start, Math.max(0.9 * PEAK_RISE * equiripple.peakError, 4e-6)));
      if (use.peakError(trial) <= limit
          && trial.strain <= Math.max(equiripple.strain, FitErrors.MOST_STRAIN)
          && demerit(trial) < demerit(best)) {
        best = trial;
      }
    }
    return best;
  }

  /** The tolerance that a fit keeps, and a tenth more for each complex component. */
  private double demerit(FitErrors errors) {
    double kept =
        Math.max(use.peakError(errors), use.summedError(errors) / ErrorBalance.SUMMED_SHARE);
    return Math.max(1e-5, kept) * (1 + 0.1 * (errors.fit.terms() - errors.fit.size()));
  }
}
