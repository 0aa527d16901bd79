package radialfilters.design;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.FastMath;
import radialfilters.Monitor;
import radialfilters.internal.Checks;

/**
 * Drives a fit toward equal ripple, by minimising the p-norm of its error for ever larger p.
 *
 * <p>A Newton step for the p-norm is a weighted least-squares problem with a shifted target, which
 * {@link VariableProjection} solves. Near the end that converges far faster than Lawson's
 * reweighting, and unlike a Remez exchange it needs no clean alternation to start from.
 */
final class MinimaxDescent {
  /** The share of error that is given up to make the weights e times smaller. */
  private static final double THRIFT = 0.01;

  /** No error below float rounding is worth having. */
  private static final double FINEST = 1e-7;

  private final TargetProfile target;
  private final boolean movesRates;
  private final Monitor monitor;
  private int[] samples;
  Fit fit;

  /** About the peak error: it sets how much less an error inside a band counts. */
  private double level;

  /**
   * Starts with the best weights for some rates, given a guess of the error that will be reached.
   */
  MinimaxDescent(
      TargetProfile target, double[] rates, double level, boolean movesRates, Monitor monitor) {
    this.target = target;
    this.movesRates = movesRates;
    this.monitor = monitor;
    this.level = Math.max(FINEST, level);
    samples = target.samples(rates.length / 2);
    fit =
        new VariableProjection(radii(), importance(), wanted(), 1e-3 * this.level)
            .solve(rates, 0, 0, monitor);
  }

  private double[] radii() {
    return Arrays.stream(samples).mapToDouble(i -> target.r[i]).toArray();
  }

  /** A row for each sample, by its index on the grid, and but for a disc one for 2D and for 3D. */
  private double[] byRow(IntToDoubleFunction onGrid, IntToDoubleFunction byDimension) {
    double[] rows = new double[samples.length + (target.profile.isDisc() ? 0 : 2)];
    int n = samples.length;
    Arrays.setAll(
        rows,
        row ->
            row < n ? onGrid.applyAsDouble(samples[row]) : byDimension.applyAsDouble(2 + row - n));
    return rows;
  }

  private double[] wanted() {
    return byRow(i -> target.value[i], d -> target.mass[d]);
  }

  private double importance(int index) {
    double leeway = target.leeway[index];
    if (leeway > 0 && leeway < 0.1 && target.profile.isDisc()) {
      // The middle of a disc's edge: a rough fit may be rough here too, and a fine one must be
      // fine.
      leeway = Math.max(Math.max(0.01, 3 * level), Math.min(leeway, 25 * level));
    }
    return leeway == 0 ? 1 : Math.min(1, level / leeway);
  }

  private double[] importance() {
    return byRow(this::importance, d -> target.massWeight[d]);
  }

  /** Each row's error, times its importance. */
  private double[] errors(Fit candidate) {
    return byRow(
        i -> importance(i) * (candidate.valueAt(target.r[i]) - target.value[i]),
        d -> target.massWeight[d] * (candidate.mass(d) - target.mass[d]));
  }

  /** The power mean of the errors: the root mean square for p = 2, and the peak for infinite p. */
  double error(double p) {
    return norm(errors(fit), p);
  }

  private static double norm(double[] errors, double p) {
    double peak = Arrays.stream(errors).map(Math::abs).max().orElse(0) + Double.MIN_NORMAL;
    return Double.isInfinite(p)
        ? peak
        : peak
            * FastMath.pow(
                Arrays.stream(errors).map(e -> power(Math.abs(e) / peak, p)).average().orElse(0),
                1 / p);
  }

  /** x to a whole power, by repeated squaring. */
  private static double power(double x, double p) {
    double result = 1;
    double square = x;
    for (int bits = (int) p; bits > 0; bits >>= 1) {
      result *= (bits & 1) == 1 ? square : 1;
      square *= square;
    }
    return result;
  }

  private static double size(Fit candidate) {
    return new ArrayRealVector(candidate.weights, false).getNorm();
  }

  /** Takes up to so many Newton steps, each of so many optimiser steps, while they still gain. */
  void descend(double p, int steps, int innerSteps, double leastGain) {
    level = Math.max(FINEST, Math.sqrt(level * error(Math.max(p, 16))));
    double[] errors = errors(fit);
    double norm = norm(errors, p);
    double ridge =
        Math.max(FINEST, norm) * Math.sqrt(THRIFT / (1 + Math.pow(size(fit), 2)) + 1e-10);
    double cost = Math.hypot(norm, ridge * size(fit));
    double damping = p == 2 ? 0 : 0.1 / p;
    for (int step = 0; step < steps && damping < 100; step++) {
      Checks.notCancelled(monitor);
      Fit trial =
          newton(errors, p, ridge, damping)
              .solve(fit.rates, movesRates ? innerSteps : 0, target.fastest(fit.size()), monitor);
      double[] trialErrors = errors(trial);
      double trialCost = Math.hypot(norm(trialErrors, p), ridge * size(trial));
      if (trialCost < cost) {
        fit = trial;
        errors = trialErrors;
        if (trialCost > cost * (1 - leastGain)) {
          return;
        }
        cost = trialCost;
        damping /= 3;
      } else if (p == 2) {
        return;
      } else {
        damping *= 8;
      }
    }
  }

  /** The damping holds rows of small error, which the norm hardly sees, near where they are. */
  private VariableProjection newton(double[] errors, double p, double ridge, double damping) {
    double norm = norm(errors, p) + Double.MIN_NORMAL;
    double[] scales = importance();
    double[] wanted = wanted();
    for (int row = 0; row < scales.length; row++) {
      double weight = power(Math.abs(errors[row]) / norm, p - 2);
      wanted[row] += errors[row] / scales[row] * (1 - weight / (weight + damping) / (p - 1));
      scales[row] *= Math.sqrt((weight + damping) * (p - 1) / scales.length);
    }
    return new VariableProjection(radii(), scales, wanted, ridge);
  }

  /** Adds the peaks of the error on the dense grid to the samples. */
  void addPeaks() {
    double[] errors = fit.errors(target);
    Arrays.setAll(errors, i -> Math.abs(errors[i]) * importance(i));
    double high = 0.7 * error(Double.POSITIVE_INFINITY);
    IntStream peaks =
        IntStream.range(1, errors.length - 1)
            .filter(
                i -> errors[i] > high && errors[i] > errors[i - 1] && errors[i] >= errors[i + 1]);
    samples =
        IntStream.concat(Arrays.stream(samples), peaks.limit(200)).sorted().distinct().toArray();
  }

  /** Raises p from 8 to the given power, and returns the result. */
  Fit polish(int lastPower, int steps) {
    for (int p = 8; p <= lastPower; p *= 2) {
      addPeaks();
      descend(p, steps, 2, 0.1 / p / steps);
    }
    return fit;
  }
}
