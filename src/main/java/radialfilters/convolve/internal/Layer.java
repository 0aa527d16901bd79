package radialfilters.convolve.internal;

import java.util.Arrays;
import java.util.Map;
import radialfilters.kernel.internal.Taps;

/** How to evaluate some components: a lattice for each axis, and the passes that run on them. */
final class Layer {
  /** Resampling costs about this many multiply-adds for each pixel, at the least. */
  private static final double RESAMPLING = 20;

  /** The scalar pass along x costs about this many for each pixel of a coarse row. */
  private static final double ALONG_X = 110;

  /** The sets of axes that may be worth resampling. Along x it costs the most. */
  private static final int[][] COARSE_AXES = {{1}, {2}, {1, 2}, {0, 1}, {0, 1, 2}};

  final Lattice[] lattices = {Lattice.FULL, Lattice.FULL, Lattice.FULL};
  final Passes passes;

  /**
   * Takes the cheapest lattices. The last two numbers are fractions of the whole kernel's peak.
   *
   * @param slack the error that this layer may add
   * @param ripple how much more it may leave just outside its box
   */
  Layer(Terms terms, Taps taps, double[] spacing, double slack, double ripple) {
    double forRounding = 0.1 * slack;
    Passes best = Passes.of(terms, taps, forRounding);
    if (slack > 0 && best.cost() > 3 * RESAMPLING) {
      CoarseFits fits =
          new CoarseFits(terms, taps, spacing, 0.8 * slack * taps.peak(), ripple * taps.peak());
      double lowest = best.cost();
      for (int[] axes : COARSE_AXES) {
        Map<Integer, CoarseFit> found = fits.along(axes);
        if (found.isEmpty()) {
          continue;
        }
        Lattice[] trial = {Lattice.FULL, Lattice.FULL, Lattice.FULL};
        Terms coarse = terms;
        for (Map.Entry<Integer, CoarseFit> fit : found.entrySet()) {
          trial[fit.getKey()] = fit.getValue().lattice;
          coarse = coarse.with(fit.getKey(), fit.getValue().factors);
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
  }

  private static double cost(Passes passes, Lattice[] lattices) {
    double onPlanes =
        passes.cost() / lattices[2].step() + (lattices[2].isCoarse() ? RESAMPLING : 0);
    return onPlanes / lattices[0].step() / lattices[1].step()
        + (lattices[0].isCoarse() || lattices[1].isCoarse() ? RESAMPLING : 0)
        + (lattices[0].isCoarse() ? ALONG_X / lattices[1].step() : 0);
  }

  boolean isResampled() {
    return Arrays.stream(lattices).anyMatch(Lattice::isCoarse);
  }

  /** How many pixels away along an axis a source pixel can matter. */
  int reach(int axis) {
    return lattices[axis].reach(passes.halfWidth[axis]);
  }
}
