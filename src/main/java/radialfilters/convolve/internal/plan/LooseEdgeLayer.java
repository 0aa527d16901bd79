package radialfilters.convolve.internal.plan;

import java.util.List;
import radialfilters.convolve.internal.form.Form;
import radialfilters.convolve.internal.form.Forms;
import radialfilters.convolve.internal.form.LayerWeights;
import radialfilters.convolve.internal.form.Precision;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.RadialFunction;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.kernel.internal.LooseEdge;

/**
 * Applies a {@link LooseEdge} as its exact hard shape on a lattice. The lattice's bump is positive,
 * so no weight is negative, and no rounding comes from afar.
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
    Lattice[] lattices = {null, null, Lattice.FULL};
    double[] nodes = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      int quarters = shape.quarters(spacing[axis]);
      if (quarters == 0) {
        return null;
      }
      lattices[axis] = Lattice.inParts(quarters, 4, BUMP);
      nodes[axis] = spacing[axis] * lattices[axis].step();
    }
    GridWeights hard = GridWeights.of(Kernel.of(shape.hard, 0), nodes);
    return Forms.cheapest(
            kinds, new LayerWeights(hard.own), new Precision(hard.peak(), hard.magnitude(), 0))
        .map(form -> new Layer(lattices, form))
        .orElse(null);
  }
}
