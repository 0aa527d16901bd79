package radialfilters.convolve.internal;

import java.util.Arrays;

/** How to evaluate some components: a lattice for each axis, and the passes that run on them. */
final class Layer {
  final Lattice[] lattices;
  final Passes passes;

  Layer(Lattice[] lattices, Passes passes) {
    this.lattices = lattices;
    this.passes = passes;
  }

  boolean isResampled() {
    return Arrays.stream(lattices).anyMatch(Lattice::isCoarse);
  }

  /** How many pixels away along an axis a source pixel can matter. */
  int reach(int axis) {
    return lattices[axis].reach(passes.halfWidth[axis]);
  }
}
