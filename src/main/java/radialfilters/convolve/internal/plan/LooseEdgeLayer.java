package radialfilters.convolve.internal.plan;

import java.util.Arrays;
import java.util.List;
import radialfilters.convolve.internal.form.Form;
import radialfilters.convolve.internal.form.Forms;
import radialfilters.convolve.internal.form.LayerWeights;
import radialfilters.convolve.internal.form.Precision;
import radialfilters.convolve.internal.form.SoftenedSums;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.RadialFunction;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.kernel.internal.LooseEdge;
import radialfilters.kernel.internal.WeightBox;

/**
 * Applies a {@link LooseEdge} as its exact hard shape, softened by a lattice or by a small bump.
 * Both are positive, so no weight is negative, and no rounding comes from afar.
 */
final class LooseEdgeLayer {
  private static final int BUMP = 6;

  private LooseEdgeLayer() {}

  /** Null unless the kernel is such a shape, along the first two axes, with a wide enough band. */
  static Layer of(Kernel kernel, double[] spacing, List<Form.Kind> kinds) {
    RadialFunction profile = kernel.profile().orElse(null);
    if (!(profile instanceof LooseEdge) || spacing[0] == 0 || spacing[1] == 0 || spacing[2] > 0) {
      return null;
    }
    LooseEdge shape = (LooseEdge) profile;
    double coarsest = Math.max(spacing[0], spacing[1]);
    if (shape.quarters(coarsest) > 0) {
      return onLattices(shape, spacing, kinds);
    }
    return shape.isSoft(coarsest) ? softened(shape, spacing) : null;
  }

  private static Layer onLattices(LooseEdge shape, double[] spacing, List<Form.Kind> kinds) {
    Lattice[] lattices = {null, null, Lattice.FULL};
    double[] nodes = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      lattices[axis] = Lattice.inParts(shape.quarters(spacing[axis]), 4, BUMP);
      nodes[axis] = spacing[axis] * lattices[axis].step();
    }
    GridWeights hard = GridWeights.of(Kernel.of(shape.hard, 0), nodes);
    return Forms.cheapest(
            kinds, new LayerWeights(hard.own), new Precision(hard.peak(), hard.magnitude(), 0))
        .map(form -> new Layer(lattices, form))
        .orElse(null);
  }

  /**
   * A hard shape on fewer nodes, under a wider bump, would be quicker but show in its faint rim.
   */
  private static Layer softened(LooseEdge shape, double[] spacing) {
    double[][] bumps = {bump(shape, spacing[0]), bump(shape, spacing[1])};
    WeightBox hard = GridWeights.of(Kernel.of(shape.hard, 0), Arrays.copyOf(spacing, 2)).own;
    return new Layer(new SoftenedSums(hard, bumps));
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
