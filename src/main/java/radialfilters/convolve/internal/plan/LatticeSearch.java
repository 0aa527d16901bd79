package radialfilters.convolve.internal.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import radialfilters.convolve.internal.form.SeparableWeights;
import radialfilters.kernel.internal.Taps;

/** Shares a layer's slack among the axes that are resampled, and finds their lattices. */
final class LatticeSearch {
  /** From this step on, the time goes into resampling, and a larger one gains little. */
  private static final double COARSE_ENOUGH = 4;

  private final SeparableWeights terms;
  private final Taps taps;
  private final double[] spacing;
  private final double slack;
  private final double ripple;
  private final double ridge;

  /** By axis, how many pixels away a weight may lie. */
  private final IntUnaryOperator reach;

  /** The smallest step that is of use. */
  private final double finest;

  /** By spacing and number of shares. Axes of equal spacing have the same fit. */
  private final Map<List<Number>, Optional<CoarseTaps>> known = new HashMap<>();

  /** By spacing and offset. They cost a quadrature each, and every trial lattice needs them. */
  private final Map<Double, Map<Integer, double[]>> uncutFactors = new HashMap<>();

  /** The slack, and the ripple that is allowed outside the box, are in the units of the weights. */
  LatticeSearch(
      SeparableWeights terms,
      Taps taps,
      double[] spacing,
      double slack,
      double ripple,
      double ridge,
      IntUnaryOperator reach,
      double finest) {
    this.finest = finest;
    this.reach = reach;
    this.ridge = ridge;
    this.slack = slack;
    this.ripple = ripple;
    this.terms = terms;
    this.taps = taps;
    this.spacing = spacing;
  }

  /**
   * The fits of those of the axes that have one, by axis. Their errors can add up, so each gets an
   * equal part of the slack.
   */
  Map<Integer, CoarseTaps> along(int... axes) {
    int[] able =
        Arrays.stream(axes)
            .filter(
                axis ->
                    spacing[axis] > 0
                        && (searched(axis, taps.numDimensions()).isPresent()
                            || searched(axis, 1).isPresent()))
            .toArray();
    Map<Integer, CoarseTaps> fits = new TreeMap<>();
    for (int axis : able) {
      fit(axis, able.length).ifPresent(fit -> fits.put(axis, fit));
    }
    return fits;
  }

  private Optional<CoarseTaps> fit(int axis, int shares) {
    // The smallest share will do for all if it already gives a lattice so coarse.
    return searched(axis, taps.numDimensions())
        .filter(fit -> fit.lattice.step() >= COARSE_ENOUGH)
        .map(Optional::of)
        .orElseGet(() -> searched(axis, shares));
  }

  private Optional<CoarseTaps> searched(int axis, int shares) {
    return known.computeIfAbsent(
        Arrays.asList(spacing[axis], shares), key -> Optional.ofNullable(search(axis, shares)));
  }

  /**
   * Whether a line of the kernel holds more than may be left out of waves that are too short for a
   * lattice. A spectrum has zeros, so a few such waves are tried.
   */
  private static boolean isTooSharp(double[] line, double step, double inside, double outside) {
    for (int trial = 0; trial < 4; trial++) {
      double frequency = Math.PI * Math.min(1, 1.1 / step + trial / (3.0 * line.length));
      double content = line[0];
      for (int k = 1; k < line.length; k++) {
        content += 2 * StrictMath.cos(frequency * k) * line[k];
      }
      if (Math.abs(content) > 2 * ((line.length - 1) * inside + outside)) {
        return true;
      }
    }
    return false;
  }

  private CoarseTaps search(int axis, int shares) {
    double inside = slack / shares;
    double outside = inside + ripple;
    double[] line = terms.line(axis);
    double tooCoarse = finest;
    while (tooCoarse < line.length && !isTooSharp(line, tooCoarse, inside, outside)) {
      tooCoarse *= 1.2;
    }
    if (tooCoarse == finest) {
      return null;
    }
    int own = (int) Arrays.stream(spacing, 0, axis).filter(s -> s > 0).count();
    Map<Integer, double[]> byOffset =
        uncutFactors.computeIfAbsent(spacing[axis], s -> new HashMap<>());
    Function<Integer, double[]> compute =
        offset ->
            Arrays.stream(terms.components)
                .mapToObj(c -> taps.uncutFactor(c, own, offset))
                .flatMapToDouble(f -> DoubleStream.of(f.getReal(), f.getImaginary()))
                .toArray();
    IntFunction<double[]> uncut = offset -> byOffset.computeIfAbsent(offset, compute);
    // The shorter bump lets too much through for the tightest tolerances.
    int bump = slack < 3e-5 * terms.peak() ? 8 : 6;
    return CoarseTaps.coarsest(
        terms,
        axis,
        uncut,
        bump,
        inside,
        outside,
        ridge,
        reach.applyAsInt(axis),
        finest,
        tooCoarse);
  }
}
