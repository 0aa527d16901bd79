package radialfilters.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import radialfilters.Monitor;
import radialfilters.design.MixedLeastSquares.Solution;

/** Adds to a fit the component that gains most for its cost, real or complex, and refits. */
final class FitGrowth {
  /** What a complex component must gain, in real ones. It costs two, and resamples worse. */
  private static final double COMPLEX_COST = 2.3;

  /** From so many components on, their limited number is dearer than their cost. */
  private static final int CROWDED = 14;

  /** A real component that lowers the logarithm of the error by this needs no rival. */
  private static final double AMPLE = 0.6;

  /** Below this gain, single components do not get a grip on a profile that is still far off. */
  private static final double STALLED = 0.2;

  private final TargetProfile target;

  private MatrixPencil pencil;

  /** The multiply-adds of all finished calls. */
  long work;

  FitGrowth(TargetProfile target) {
    this.target = target;
  }

  ErrorBalance next(ErrorBalance from, Monitor monitor) {
    Attempt attempt = new Attempt(from, monitor);
    boolean crowded = from.fit.size() >= CROWDED;
    ErrorBalance best = attempt.grown(attempt.realRates(), 1);
    double gain = attempt.gain(best);
    if (gain < AMPLE || best.cancels() || crowded) {
      ErrorBalance complex = attempt.grown(attempt.complexRates(), 2);
      double cost = crowded ? 1.1 : COMPLEX_COST;
      best = attempt.gain(complex) > Math.min(gain * cost, gain + 1) ? complex : best;
    }
    if (attempt.gain(best) < STALLED && best.peak > 0.02 && !target.hasStep()) {
      pencil = pencil == null ? new MatrixPencil(target) : pencil;
      double[] rates = pencil.rates(best.fit.size());
      if (rates != null) {
        ErrorBalance fresh = attempt.fitted(new Fit(rates, new double[rates.length]));
        best = attempt.gain(fresh) > attempt.gain(best) + STALLED ? fresh : best;
      }
    }
    best = attempt.settled(best, 12);
    work += attempt.spent + attempt.problem.work;
    return best;
  }

  /** The ways to grow one fit. */
  private static final class Attempt {
    private final ErrorBalance from;
    private final FitRows rows;
    private final Monitor monitor;
    private final double emphasis;
    private final MixedLeastSquares problem;
    private final Solution base;
    private long spent;

    Attempt(ErrorBalance from, Monitor monitor) {
      this.from = from;
      this.monitor = monitor;
      rows = from.rows;
      emphasis = from.usefulEmphasis();
      problem = from.broadProblem(emphasis, monitor);
      base = problem.descend(problem.solve(from.fit), from.fit.size() == 0 ? 0 : 2);
    }

    double gain(ErrorBalance to) {
      return FastMath.log(from.score(emphasis) / to.score(emphasis));
    }

    ErrorBalance settled(ErrorBalance start, int steps) {
      MixedLeastSquares own = start.broadProblem(emphasis, monitor);
      ErrorBalance next = new ErrorBalance(rows, own.descend(own.solve(start.fit), steps));
      spent += own.work;
      return next.score(emphasis) < start.score(emphasis) ? next : start;
    }

    ErrorBalance fitted(Fit start) {
      return settled(new ErrorBalance(rows, problem.descend(problem.solve(start), 4)), 4);
    }

    /** Tries the most promising of some rates. */
    ErrorBalance grown(List<double[]> candidates, int tries) {
      double[] gains = base.gains(candidates);
      return IntStream.range(0, gains.length)
          .boxed()
          .sorted(Comparator.comparingDouble(c -> gains[c] > 0 ? -gains[c] : 0))
          .limit(tries)
          .map(candidates::get)
          .map(rates -> problem.descend(problem.solve(base.fit.plus(rates[0], rates[1])), 4))
          .min(Comparator.comparingDouble(solution -> solution.cost))
          .map(solution -> fitted(solution.fit))
          .orElseThrow(IllegalStateException::new);
    }

    /** Values of a, from the profile's whole width to well below the narrowest so far. */
    private List<Double> decays(double ratio) {
      double narrowest = 30 / (rows.target.extent * rows.target.extent);
      for (int i = 0; i < from.fit.rates.length; i += 2) {
        narrowest = Math.max(narrowest, from.fit.rates[i]);
      }
      List<Double> decays = new ArrayList<>();
      for (double a = 1.5 / (rows.reach * rows.reach); a < 100 * narrowest; a *= ratio) {
        decays.add(a);
      }
      return decays;
    }

    List<double[]> realRates() {
      return decays(2).stream().map(a -> new double[] {a, 0}).collect(Collectors.toList());
    }

    List<double[]> complexRates() {
      List<double[]> rates = new ArrayList<>();
      for (double a : decays(3)) {
        for (double b = 0.7 * a; b < rows.fastest(a); b += Math.max(1.5 * a, 0.15 * b)) {
          rates.add(new double[] {a, b});
        }
      }
      return rates;
    }
  }
}
