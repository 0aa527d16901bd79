package radialfilters.convolve.internal.plan;

/** The errors that resampling may add to a layer, and how far it may carry a pixel. */
final class Allowance {
  /** In one weight, as a fraction of the whole kernel's peak. */
  final double slack;

  /** How much more it may leave just outside its box, likewise. */
  final double ripple;

  /** In all weights together, in their units. */
  final double summed;

  /** The whole kernel's, along each axis. */
  final int[] halfWidth;

  Allowance(double slack, double ripple, double summed, int[] halfWidth) {
    this.slack = slack;
    this.ripple = ripple;
    this.summed = summed;
    this.halfWidth = halfWidth;
  }

  /** The furthest that a weight may lie along an axis: three half-widths away on the diagonal. */
  int reach(int axis) {
    return (int) (3 / Math.sqrt(2) * halfWidth[axis]);
  }
}
