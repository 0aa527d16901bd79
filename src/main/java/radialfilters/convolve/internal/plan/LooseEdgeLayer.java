package radialfilters.convolve.internal.plan;

import java.util.List;
import radialfilters.convolve.internal.form.CheckedBlocks;
import radialfilters.convolve.internal.form.Form;
import radialfilters.convolve.internal.form.Forms;
import radialfilters.convolve.internal.form.LayerWeights;
import radialfilters.convolve.internal.form.Precision;
import radialfilters.convolve.internal.form.RowForm;
import radialfilters.convolve.internal.form.SoftenedSums;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.RadialFunction;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.kernel.internal.LooseEdge;
import radialfilters.kernel.internal.WeightBox;

/**
 * Applies a {@link LooseEdge} as its exact hard shape, softened by a lattice or by a small bump.
 * Both are positive, so no weight is negative. The kernel's slack is the share of a result that
 * rounding from afar may come to.
 */
final class LooseEdgeLayer {
  private static final int BUMP = 6;

  /** In quarters. On a coarser lattice an image has too few nodes to fill a transform's blocks. */
  private static final int COARSEST_FOR_BLOCKS = 9;

  private LooseEdgeLayer() {}

  /** Null unless the kernel is such a shape, along the first two axes. */
  static Layer of(Kernel kernel, WeightBox own, double[] spacing, List<Form.Kind> kinds) {
    RadialFunction profile = kernel.profile().orElse(null);
    if (!(profile instanceof LooseEdge) || spacing[0] == 0 || spacing[1] == 0 || spacing[2] > 0) {
      return null;
    }
    LooseEdge shape = (LooseEdge) profile;
    double coarsest = Math.max(spacing[0], spacing[1]);
    if (shape.quarters(coarsest) > 0) {
      Lattice[] lattices = {null, null, Lattice.FULL};
      double[] nodes = new double[2];
      for (int axis = 0; axis < 2; axis++) {
        lattices[axis] = Lattice.inParts(shape.quarters(spacing[axis]), 4, BUMP);
        nodes[axis] = spacing[axis] * lattices[axis].step();
      }
      double share = shape.quarters(coarsest) <= COARSEST_FOR_BLOCKS ? kernel.slack() : 0;
      return new Layer(lattices, form(hard(shape, nodes), share, kinds));
    }
    if (!shape.isSoft(coarsest)) {
      return new Layer(form(own, kernel.slack(), kinds));
    }
    // A hard shape on fewer nodes, under a wider bump, would be quicker but show in its faint rim.
    double[][] bumps = {bump(shape, spacing[0]), bump(shape, spacing[1])};
    WeightBox hard = hard(shape, spacing[0], spacing[1]);
    return new Layer(
        CheckedBlocks.of(
            new SoftenedSums(hard, bumps), hard.softened(bumps), kernel.slack(), kinds));
  }

  private static WeightBox hard(LooseEdge shape, double... spacing) {
    return GridWeights.of(Kernel.of(shape.hard, 0), spacing).own;
  }

  private static Form form(WeightBox weights, double share, List<Form.Kind> kinds) {
    Precision none = new Precision(weights.peak(), weights.sum(), 0);
    Form exact = Forms.cheapest(Forms.KINDS, new LayerWeights(weights), none).get();
    return CheckedBlocks.of((RowForm) exact, weights, share, kinds);
  }

  /** A Gaussian that ends within the band. */
  private static double[] bump(LooseEdge shape, double spacing) {
    double sigma = shape.sigma(spacing);
    double[] bump = new double[(int) (shape.reach / spacing) + 1];
    double sum = 0;
    for (int k = 0; k < bump.length; k++) {
      bump[k] = StrictMath.exp(-0.5 * k * k / sigma / sigma);
      sum += (k == 0 ? 1 : 2) * bump[k];
    }
    for (int k = 0; k < bump.length; k++) {
      bump[k] /= sum;
    }
    return bump;
  }
}
