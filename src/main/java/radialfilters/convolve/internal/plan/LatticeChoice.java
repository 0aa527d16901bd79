package radialfilters.convolve.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import radialfilters.convolve.internal.form.BlockForm;
import radialfilters.convolve.internal.form.Form;
import radialfilters.convolve.internal.form.Forms;
import radialfilters.convolve.internal.form.LayerWeights;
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

  /** In 3D, blocks give way to a lattice of this step, on which less than half as much is held. */
  private static final double SAVES_MEMORY = 1.3;

  /** But not if that costs more than so many times as much. */
  private static final double PRICE_OF_MEMORY = 2.3;

  /** In 2D, no finer lattice is as quick as blocks at full resolution. */
  private static final double BEATS_BLOCKS = 1.8;

  /** The same for blocks that overlap much, if there is slack enough for the shorter bump. */
  private static final double BEATS_COSTLY = 1.45;

  private static final double COSTLY = 240;
  private static final double AMPLE_SLACK = 2e-4;

  /**
   * Beyond this step, a form takes little of the time unless it is wide, and whole blocks would
   * reach very far.
   */
  private static final double QUICK_ANYWAY = 6;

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
      Allowance allowance,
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
        new Precision(
            taps.peak(), taps.magnitude(), 0.1 * allowance.slack * pixelsPerNode * taps.peak());
    List<Form.Kind> local = new ArrayList<>();
    for (Form.Kind kind : kinds) {
      local.add((w, p) -> kind.of(w, p).filter(form -> suits(form, lattices, allowance)));
    }
    layer =
        Forms.cheapest(
                local,
                new LayerWeights(onLattices, lattices[0].step(), lattices[1].step()),
                precision)
            .map(form -> new Layer(lattices, form))
            .orElse(null);
  }

  /**
   * An outlier must not show beyond three half-widths of the kernel. And blocks, which hold more
   * than a plane's nodes, only pay where those are few.
   */
  private static boolean suits(Form form, Lattice[] lattices, Allowance allowance) {
    double step = Math.min(lattices[0].step(), lattices[1].step());
    double finest = form.halfWidth(2) > 0 ? SAVES_MEMORY : BEATS_COSTLY;
    double coarsest = Math.max(QUICK_ANYWAY, form.halfWidth(0) / 5.0);
    if (form instanceof BlockForm
        && Arrays.stream(lattices).anyMatch(Lattice::isCoarse)
        && (step < finest || step > coarsest)) {
      return false;
    }
    for (int axis = 0; axis < 3; axis++) {
      if (lattices[axis].reach(form.spread(axis)) > 3 * allowance.halfWidth[axis]) {
        return false;
      }
    }
    return true;
  }

  private double cost() {
    return layer == null ? Double.POSITIVE_INFINITY : layer.cost();
  }

  /** The cheapest that passes its audit, or null if no form applies. */
  static Layer cheapest(
      SeparableWeights terms,
      Taps taps,
      double[] spacing,
      Allowance allowance,
      List<Form.Kind> kinds) {
    LatticeChoice exact = new LatticeChoice(terms, taps, Collections.emptyMap(), allowance, kinds);
    if (allowance.slack * terms.peak() == 0 || exact.cost() <= Layer.LEAST_RESAMPLED) {
      return exact.layer;
    }
    double count = 1;
    for (int axis = 0; axis < 3; axis++) {
      count *= 2.0 * terms.halfWidth(axis) + 1;
    }
    // Most errors are far below the largest. The audit checks their sum.
    double fair = 4 * allowance.summed / count / taps.peak();
    double most = isSmall(taps) ? UNSEEN : Double.MAX_VALUE;
    double inside = Math.min(Math.min(most, fair), allowance.slack);
    double beyond = Math.min(Math.min(most, 3 * fair), allowance.ripple);
    ResamplingAudit audit =
        new ResamplingAudit(terms, taps, 0.9 * inside, beyond, allowance.summed);
    boolean blocks = exact.layer != null && exact.layer.form instanceof BlockForm;
    boolean flatBlocks = blocks && terms.halfWidth(2) == 0;
    double beating = exact.cost() > COSTLY && inside > AMPLE_SLACK ? BEATS_COSTLY : BEATS_BLOCKS;
    double finest = flatBlocks ? beating : blocks ? SAVES_MEMORY : 1;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      double budget = 0.8 * inside * taps.peak() / Math.pow(2, attempt);
      double ridge = Math.min(0.02, inside * taps.peak() / terms.peak()) * Math.pow(4, attempt);
      LatticeSearch found =
          new LatticeSearch(
              terms, taps, spacing, budget, beyond * taps.peak(), ridge, allowance::reach, finest);
      LatticeChoice best = exact;
      // Blocks in 2D are beaten only along both axes, and every other trial takes time.
      for (int[] axes : flatBlocks ? new int[][] {{0, 1}} : COARSE_AXES) {
        Map<Integer, CoarseTaps> fits = found.along(axes);
        LatticeChoice candidate =
            fits.isEmpty() ? exact : new LatticeChoice(terms, taps, fits, allowance, kinds);
        boolean leaner =
            blocks
                && best.fits.isEmpty()
                && fits.size() == 3
                && candidate.cost() < PRICE_OF_MEMORY * exact.cost();
        best = leaner || candidate.cost() < best.cost() ? candidate : best;
      }
      if (best.fits.isEmpty() || (audit.isAccurate(best.fits) && audit.isTame(best.onLattices))) {
        return best.layer;
      }
    }
    return exact.layer;
  }

  static boolean isSmall(Taps taps) {
    int widest = 0;
    for (int d = 0; d < taps.numDimensions(); d++) {
      widest = Math.max(widest, taps.halfWidth(d));
    }
    return widest <= SMALL;
  }
}
