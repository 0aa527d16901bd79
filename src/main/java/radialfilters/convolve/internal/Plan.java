package radialfilters.convolve.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import radialfilters.internal.Cache;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;

/** How to evaluate a kernel on a grid: a lattice for each axis, and the passes that run on them. */
public final class Plan {
  private static final Cache<List<Object>, Plan> RECENT = new Cache<>(8);

  /** Resampling costs about this many multiply-adds for each pixel, at the least. */
  private static final double RESAMPLING = 20;

  /** The scalar pass along x costs about this many for each pixel of a coarse row. */
  private static final double ALONG_X = 70;

  /** A bound on float rounding in a weight, as a fraction of the peak. */
  private static final double ROUNDING = 1e-6;

  final Lattice[] lattices = {Lattice.FULL, Lattice.FULL, Lattice.FULL};
  final int[] halfWidth = new int[3];
  final Passes passes;
  final boolean signed;
  final double sum;

  /** Bounds on weights that oppose the sum, as fractions of it: on one, and on all together. */
  final double opposingPeak;

  final double opposingSum;

  private Plan(Kernel kernel, double[] spacing) {
    boolean[] filtered = {spacing[0] > 0, spacing[1] > 0, spacing[2] > 0};
    Taps taps = new Taps(kernel, Arrays.stream(spacing).filter(s -> s > 0).toArray());
    Terms terms = Terms.of(taps, filtered);
    Arrays.setAll(halfWidth, terms::halfWidth);
    double forRounding = 0.1 * kernel.slack();
    Passes best = Passes.of(terms, taps, forRounding);
    if (kernel.slack() > 0 && best.cost() > 3 * RESAMPLING) {
      CoarseFit[] fits = fit(kernel, terms, spacing, taps);
      double lowest = best.cost();
      for (int[] axes : new int[][] {{0, 1}, {2}, {0, 1, 2}}) {
        Lattice[] trial = {Lattice.FULL, Lattice.FULL, Lattice.FULL};
        Terms coarse = terms;
        for (int axis : axes) {
          if (fits[axis] != null) {
            trial[axis] = fits[axis].lattice;
            coarse = coarse.with(axis, fits[axis].factors);
          }
        }
        Passes candidate =
            Passes.of(
                coarse, taps, forRounding * trial[0].step() * trial[1].step() * trial[2].step());
        double cost = cost(candidate, trial);
        if (cost < lowest) {
          lowest = cost;
          best = candidate;
          System.arraycopy(trial, 0, lattices, 0, 3);
        }
      }
    }
    passes = best;
    signed = kernel.changesSign();
    sum = taps.sum();
    double noise =
        taps.peak()
            * (ROUNDING
                + (isResampled() ? kernel.slack() + kernel.fitError() : kernel.slack() / 10));
    opposingPeak = (taps.opposingPeak() + noise) / Math.abs(sum);
    opposingSum =
        (taps.opposingSum()
                + noise * (2.0 * reach(0) + 1) * (2.0 * reach(1) + 1) * (2.0 * reach(2) + 1))
            / Math.abs(sum);
  }

  /** The plan for three pixel spacings, of which 0 means that the axis is not filtered. */
  public static Plan of(Kernel kernel, double[] spacing) {
    return RECENT.get(
        Arrays.asList(kernel, spacing[0], spacing[1], spacing[2]), () -> new Plan(kernel, spacing));
  }

  /** The errors of the axes can add up, so each gets an equal part of the slack. */
  private static CoarseFit[] fit(Kernel kernel, Terms terms, double[] spacing, Taps taps) {
    double inside = 0.8 * kernel.slack() * taps.peak() / taps.numDimensions();
    double outside = inside + kernel.fitError() * taps.peak();
    int bump = kernel.slack() < 4e-5 ? 8 : 6;
    CoarseFit[] fits = new CoarseFit[3];
    for (int axis = 0; axis < 3; axis++) {
      boolean same = axis > 0 && spacing[axis] == spacing[axis - 1];
      int own = (int) Arrays.stream(spacing, 0, axis).filter(s -> s > 0).count();
      IntFunction<double[]> uncut =
          offset ->
              IntStream.range(0, taps.numComponents())
                  .mapToObj(c -> taps.uncutFactor(c, own, offset))
                  .flatMapToDouble(f -> DoubleStream.of(f.getReal(), f.getImaginary()))
                  .toArray();
      fits[axis] =
          same ? fits[axis - 1] : CoarseFit.coarsest(terms, axis, uncut, bump, inside, outside);
    }
    return fits;
  }

  private static double cost(Passes passes, Lattice[] lattices) {
    boolean inPlane = lattices[0].isCoarse() || lattices[1].isCoarse();
    double onPlanes =
        passes.cost() / lattices[2].step() + (lattices[2].isCoarse() ? RESAMPLING : 0);
    return onPlanes / lattices[0].step() / lattices[1].step()
        + (inPlane ? RESAMPLING + ALONG_X / lattices[1].step() : 0);
  }

  boolean isResampled() {
    return Arrays.stream(lattices).anyMatch(Lattice::isCoarse);
  }

  /** How many pixels away along an axis a source pixel can matter. */
  public int reach(int axis) {
    return lattices[axis].reach(passes.halfWidth[axis]);
  }
}
