package radialfilters.convolve.internal;

import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import radialfilters.kernel.internal.Taps;

/** How to evaluate some components: a lattice for each axis, and the passes that run on them. */
final class Layer {
  /** Resampling costs about this many multiply-adds for each pixel, at the least. */
  private static final double RESAMPLING = 20;

  /** The scalar pass along x costs about this many for each pixel of a coarse row. */
  private static final double ALONG_X = 110;

  /** The sets of axes that may be worth resampling. Along x it costs the most. */
  private static final int[][] COARSE_AXES = {{1}, {2}, {1, 2}, {0, 1}, {0, 1, 2}};

  /** A kernel up to this half-width is quick anyway, and not worth an error that one could see. */
  private static final int SMALL = 20;

  private static final double UNSEEN = 5e-5;

  /**
   * After this many failed audits, each on a smaller budget and with smoother taps, the layer is
   * not resampled.
   */
  private static final int ATTEMPTS = 4;

  final Lattice[] lattices = {Lattice.FULL, Lattice.FULL, Lattice.FULL};
  final Passes passes;

  /** By axis, for those that are resampled. */
  private final Map<Integer, CoarseFit> fits;

  private final Terms onLattices;

  private Layer(Terms terms, Taps taps, Map<Integer, CoarseFit> fits, double slack) {
    this.fits = fits;
    Terms coarse = terms;
    double pixelsPerNode = 1;
    for (Map.Entry<Integer, CoarseFit> fit : fits.entrySet()) {
      lattices[fit.getKey()] = fit.getValue().lattice;
      coarse = coarse.with(fit.getKey(), fit.getValue().factors);
      pixelsPerNode *= fit.getValue().lattice.step();
    }
    onLattices = coarse;
    passes = Passes.of(coarse, taps, 0.1 * slack * pixelsPerNode);
  }

  /**
   * The cheapest layer that passes its audit. The last two numbers are fractions of the whole
   * kernel's peak.
   *
   * @param slack the error that this layer may add
   * @param ripple how much more it may leave just outside its box
   */
  static Layer cheapest(Terms terms, Taps taps, double[] spacing, double slack, double ripple) {
    Layer exact = new Layer(terms, taps, Collections.emptyMap(), slack);
    if (slack * terms.peak() == 0 || exact.cost() <= 3 * RESAMPLING) {
      return exact;
    }
    double most = isSmall(taps) ? UNSEEN : Double.MAX_VALUE;
    double inside = Math.min(most, slack);
    double beyond = Math.min(most, ripple);
    Audit audit = new Audit(terms, taps, 0.9 * inside, beyond);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double budget = 0.8 * inside * taps.peak() / Math.pow(2, attempt);
      double ridge = Math.min(0.02, inside * taps.peak() / terms.peak()) * Math.pow(4, attempt);
      CoarseFits found = new CoarseFits(terms, taps, spacing, budget, beyond * taps.peak(), ridge);
      Layer best = exact;
      for (int[] axes : COARSE_AXES) {
        Map<Integer, CoarseFit> fits = found.along(axes);
        Layer candidate = fits.isEmpty() ? exact : new Layer(terms, taps, fits, slack);
        best = candidate.cost() < best.cost() ? candidate : best;
      }
      if (!best.isResampled() || (audit.isAccurate(best.fits) && audit.isTame(best.onLattices))) {
        return best;
      }
    }
    return exact;
  }

  static boolean isSmall(Taps taps) {
    return IntStream.range(0, taps.numDimensions()).allMatch(d -> taps.halfWidth(d) <= SMALL);
  }

  private double cost() {
    double onPlanes =
        passes.cost() / lattices[2].step() + (lattices[2].isCoarse() ? RESAMPLING : 0);
    return onPlanes / lattices[0].step() / lattices[1].step()
        + (lattices[0].isCoarse() || lattices[1].isCoarse() ? RESAMPLING : 0)
        + (lattices[0].isCoarse() ? ALONG_X / lattices[1].step() : 0);
  }

  boolean isResampled() {
    return !fits.isEmpty();
  }

  /** How many pixels away along an axis a source pixel can matter. */
  int reach(int axis) {
    return lattices[axis].reach(passes.halfWidth[axis]);
  }
}
