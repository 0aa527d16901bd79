package radialfilters.convolve.internal.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import radialfilters.convolve.internal.form.Form;
import radialfilters.convolve.internal.form.Precision;
import radialfilters.convolve.internal.form.SeparableWeights;
import radialfilters.kernel.internal.Taps;

/** One choice of lattices for a layer, with the fits behind it, and the search for the best. */
final class LatticeChoice {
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

  /** Null if no form applies. */
  private final Layer layer;

  /** By axis, for those that are resampled. */
  private final Map<Integer, CoarseTaps> fits;

  private final SeparableWeights onLattices;

  private LatticeChoice(
      SeparableWeights terms,
      Taps taps,
      Map<Integer, CoarseTaps> fits,
      double slack,
      List<Form.Kind> kinds) {
    Lattice[] lattices = {Lattice.FULL, Lattice.FULL, Lattice.FULL};
    this.fits = fits;
    SeparableWeights coarse = terms;
    double pixelsPerNode = 1;
    for (Map.Entry<Integer, CoarseTaps> fit : fits.entrySet()) {
      lattices[fit.getKey()] = fit.getValue().lattice;
      coarse = coarse.with(fit.getKey(), fit.getValue().factors);
      pixelsPerNode *= fit.getValue().lattice.step();
    }
    onLattices = coarse;
    Precision precision =
        new Precision(taps.peak(), taps.magnitude(), 0.1 * slack * pixelsPerNode * taps.peak());
    layer =
        kinds.stream()
            .flatMap(
                kind -> kind.of(onLattices, precision).map(Stream::of).orElseGet(Stream::empty))
            .min(Comparator.comparingDouble(Form::cost))
            .map(form -> new Layer(lattices, form))
            .orElse(null);
  }

  private double cost() {
    return layer == null ? Double.POSITIVE_INFINITY : layer.cost();
  }

  /**
   * The cheapest that passes its audit. The two errors are fractions of the whole kernel's peak.
   *
   * @param slack the error that this layer may add
   * @param ripple how much more it may leave just outside its box
   */
  static Layer cheapest(
      SeparableWeights terms,
      Taps taps,
      double[] spacing,
      double slack,
      double ripple,
      List<Form.Kind> kinds) {
    LatticeChoice exact = new LatticeChoice(terms, taps, Collections.emptyMap(), slack, kinds);
    if (slack * terms.peak() == 0 || exact.cost() <= 3 * Layer.RESAMPLING) {
      return exact.layer;
    }
    double most = isSmall(taps) ? UNSEEN : Double.MAX_VALUE;
    double inside = Math.min(most, slack);
    double beyond = Math.min(most, ripple);
    ResamplingAudit audit = new ResamplingAudit(terms, taps, 0.9 * inside, beyond);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double budget = 0.8 * inside * taps.peak() / Math.pow(2, attempt);
      double ridge = Math.min(0.02, inside * taps.peak() / terms.peak()) * Math.pow(4, attempt);
      LatticeSearch found =
          new LatticeSearch(terms, taps, spacing, budget, beyond * taps.peak(), ridge);
      LatticeChoice best = exact;
      for (int[] axes : COARSE_AXES) {
        Map<Integer, CoarseTaps> fits = found.along(axes);
        LatticeChoice candidate =
            fits.isEmpty() ? exact : new LatticeChoice(terms, taps, fits, slack, kinds);
        best = candidate.cost() < best.cost() ? candidate : best;
      }
      if (best.fits.isEmpty() || (audit.isAccurate(best.fits) && audit.isTame(best.onLattices))) {
        return best.layer;
      }
    }
    return exact.layer;
  }

  static boolean isSmall(Taps taps) {
    return IntStream.range(0, taps.numDimensions()).allMatch(d -> taps.halfWidth(d) <= SMALL);
  }
}
