package radialfilters.convolve.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import radialfilters.kernel.internal.Taps;

/** One choice of lattices for a layer, with the fits behind it, and the search for the best. */
final class Candidate {
  /** Resampling costs about this many multiply-adds for each pixel, at the least. */
  private static final double RESAMPLING = 20;

  /** The scalar pass along x costs about this many for each pixel of a coarse row. */
  private static final double ALONG_X = 110;

  /** An image keeps several nodes however coarse its lattice, so larger steps save little more. */
  private static final double MOST_SAVING = 8;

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

  private final Lattice[] lattices = {Lattice.FULL, Lattice.FULL, Lattice.FULL};
  private final Passes passes;

  /** By axis, for those that are resampled. */
  private final Map<Integer, CoarseFit> fits;

  private final Terms onLattices;

  private Candidate(Terms terms, Taps taps, Map<Integer, CoarseFit> fits, double slack) {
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
   * The cheapest that passes its audit. The last two numbers are fractions of the whole kernel's
   * peak.
   *
   * @param slack the error that this layer may add
   * @param ripple how much more it may leave just outside its box
   */
  static Candidate cheapest(Terms terms, Taps taps, double[] spacing, double slack, double ripple) {
    Candidate exact = new Candidate(terms, taps, Collections.emptyMap(), slack);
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
      Candidate best = exact;
      for (int[] axes : COARSE_AXES) {
        Map<Integer, CoarseFit> fits = found.along(axes);
        Candidate candidate = fits.isEmpty() ? exact : new Candidate(terms, taps, fits, slack);
        best = candidate.cost() < best.cost() ? candidate : best;
      }
      if (best.fits.isEmpty() || (audit.isAccurate(best.fits) && audit.isTame(best.onLattices))) {
        return best;
      }
    }
    return exact;
  }

  static boolean isSmall(Taps taps) {
    return IntStream.range(0, taps.numDimensions()).allMatch(d -> taps.halfWidth(d) <= SMALL);
  }

  private double cost() {
    double[] step =
        Arrays.stream(lattices).mapToDouble(l -> Math.min(l.step(), MOST_SAVING)).toArray();
    double onPlanes = passes.cost() / step[2] + (lattices[2].isCoarse() ? RESAMPLING : 0);
    return onPlanes / step[0] / step[1]
        + (lattices[0].isCoarse() || lattices[1].isCoarse() ? RESAMPLING : 0)
        + (lattices[0].isCoarse() ? ALONG_X / step[1] : 0);
  }

  /** Without the fits, whose samples can take megabytes. */
  Layer layer() {
    return new Layer(lattices, passes);
  }
}
