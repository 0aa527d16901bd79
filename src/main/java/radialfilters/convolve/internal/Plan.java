package radialfilters.convolve.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import radialfilters.internal.Cache;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;

/** How to evaluate a kernel on a grid: a lattice for each axis, and the passes that run on them. */
public final class Plan {
  private static final Cache<List<Object>, Plan> RECENT = new Cache<>(8);

  /** Resampling costs about this many multiply-adds for each pixel, at the least. */
  private static final double RESAMPLING = 20;

  /** The scalar pass along x costs about this many for each pixel of a coarse row. */
  private static final double ALONG_X = 110;

  /** A bound on float rounding in a weight, as a fraction of the peak. */
  private static final double ROUNDING = 1e-6;

  /** The sets of axes that may be worth resampling. Along x it costs the most. */
  private static final int[][] COARSE_AXES = {{1}, {2}, {1, 2}, {0, 1}, {0, 1, 2}};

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
      CoarseFits fits = new CoarseFits(kernel, terms, taps, spacing);
      double lowest = best.cost();
      for (int[] axes : COARSE_AXES) {
        Lattice[] trial = {Lattice.FULL, Lattice.FULL, Lattice.FULL};
        Terms coarse = terms;
        for (Map.Entry<Integer, CoarseFit> fit : fits.along(axes).entrySet()) {
          trial[fit.getKey()] = fit.getValue().lattice;
          coarse = coarse.with(fit.getKey(), fit.getValue().factors);
        }
        if (coarse == terms) {
          continue;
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

  private static double cost(Passes passes, Lattice[] lattices) {
    boolean inPlane = lattices[0].isCoarse() || lattices[1].isCoarse();
    double onPlanes =
        passes.cost() / lattices[2].step() + (lattices[2].isCoarse() ? RESAMPLING : 0);
    return onPlanes / lattices[0].step() / lattices[1].step()
        + (inPlane ? RESAMPLING : 0)
        + (lattices[0].isCoarse() ? ALONG_X / lattices[1].step() : 0);
  }

  boolean isResampled() {
    return Arrays.stream(lattices).anyMatch(Lattice::isCoarse);
  }

  /** How many pixels away along an axis a source pixel can matter. */
  public int reach(int axis) {
    return lattices[axis].reach(passes.halfWidth[axis]);
  }
}
