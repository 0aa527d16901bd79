package radialfilters.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import radialfilters.Monitor;
import radialfilters.design.MixedLeastSquares.Solution;

/** Polishes a fit to a custom profile: trades one error for the other, or both for a lower cost. */
final class FitRefinement {
  /** Polishing seldom lowers an error by more than this factor. */
  static final double REACH = 1.35;

  private FitRefinement() {}

  /** Brings both errors as far below their goals as it can. */
  static ErrorBalance toward(ErrorBalance start, ErrorGoals goals, Monitor monitor) {
    double emphasis = goals.summed / ErrorBalance.SUMMED_SHARE / goals.peak;
    return polish(start, 8, goals::excess, b -> emphasis * b.peak / b.summed, emphasis, monitor);
  }

  /** Lowers the summed error, with the peak error held below a limit or else as near to it. */
  static ErrorBalance within(ErrorBalance start, double limit, Monitor monitor) {
    return polish(
        start,
        start.fit.size() > 12 ? 14 : 24,
        b -> b.peak <= limit ? -1 / Math.max(b.peak, b.summed) : b.peak,
        b -> b.peak / Math.min(0.93 * limit, b.summed),
        Math.max(1, Math.sqrt(start.summed / limit)),
        monitor);
  }

  /** Drops components, makes them real or merges them, for as long as the goals are kept. */
  static ErrorBalance pruned(ErrorBalance start, ErrorGoals goals, Monitor monitor) {
    MixedLeastSquares problem = start.broadProblem(1, monitor);
    List<Solution> cheaper = new ArrayList<>();
    start.fit.simplifications().forEach(fit -> cheaper.add(problem.solve(fit)));
    cheaper.sort(Comparator.comparingDouble(solution -> solution.cost));
    for (Solution solution : cheaper.subList(0, Math.min(2, cheaper.size()))) {
      ErrorBalance trial = new ErrorBalance(start.rows, problem.descend(solution, 12));
      if (goals.excess(trial) < REACH) {
        trial = toward(trial, goals, monitor);
        if (goals.excess(trial) <= 1 && (start.cancels() || !trial.cancels())) {
          return pruned(trial, goals, monitor);
        }
      }
    }
    return start;
  }

  /** Spends error on weights that cancel less, up to a limit on some measure of it. */
  static ErrorBalance thrifty(
      ErrorBalance start, ToDoubleFunction<ErrorBalance> error, double limit, Monitor monitor) {
    ErrorBalance best = start;
    double emphasis = start.usefulEmphasis();
    for (int round = 0; round < 8 && best.cancels(); round++) {
      MixedLeastSquares problem =
          best.broadProblem(emphasis, monitor).withRidgeTimes(2 + 2 * round);
      ErrorBalance trial =
          new ErrorBalance(start.rows, problem.descend(problem.solve(best.fit), 8));
      if (error.applyAsDouble(trial) > limit) {
        break;
      }
      best = trial;
    }
    return best;
  }

  /**
   * Reweights and refits so many times, and returns the best fit that it has seen.
   *
   * @param rank what is to be least
   * @param excess by what factor the peak error is too large, which steers the emphasis on it
   */
  private static ErrorBalance polish(
      ErrorBalance start,
      int rounds,
      ToDoubleFunction<ErrorBalance> rank,
      ToDoubleFunction<ErrorBalance> excess,
      double firstEmphasis,
      Monitor monitor) {
    double[] stress = new double[start.rows.size()];
    Arrays.fill(stress, 1);
    ErrorBalance best = start;
    ErrorBalance now = start;
    double emphasis = firstEmphasis;
    for (int round = 0; round < rounds; round++) {
      MixedLeastSquares problem = now.sharpProblem(stress, emphasis, monitor);
      now = new ErrorBalance(start.rows, problem.descend(problem.solve(now.fit), 3));
      best = rank.applyAsDouble(now) < rank.applyAsDouble(best) ? now : best;
      emphasis *= Math.max(0.5, Math.min(2, excess.applyAsDouble(now)));
      emphasis = Math.max(0.3, Math.min(emphasis, 10 * Math.max(1, now.summed / now.peak)));
    }
    return best;
  }
}
