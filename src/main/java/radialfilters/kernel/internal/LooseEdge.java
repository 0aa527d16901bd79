package radialfilters.kernel.internal;

import java.util.Objects;
import radialfilters.kernel.RadialFunction;

/**
 * A flat shape whose edge may take any form within a band, so long as no weight is negative and the
 * rest stays flat. So the hard shape can be applied and softened: by a small bump, or in a wide
 * band by a lattice.
 */
public final class LooseEdge implements RadialFunction {
  /** A lattice's bump, there and back, has fallen to 0.00001 so many nodes from the edge. */
  private static final double NODES = 5;

  /** No finer lattice is worth its cost. */
  private static final double FINEST = 1.25;

  /** A narrower Gaussian, in pixels, is not round on the grid. */
  private static final double NARROWEST = 0.45;

  public final RadialFunction hard;

  /** How far the band reaches to either side of the hard shape's radius. */
  public final double reach;

  /** Null for a smooth step. */
  private final RadialFunction given;

  public LooseEdge(RadialFunction hard, double reach) {
    this(hard, reach, null);
  }

  /** With the form that its edge takes in a band that is too narrow for softening. */
  public LooseEdge(RadialFunction hard, double reach, RadialFunction given) {
    this.hard = hard;
    this.reach = reach;
    this.given = given;
  }

  /**
   * The step of the lattice for pixels of this size, in quarters of a pixel: 0 if there is none.
   */
  public int quarters(double spacing) {
    double step = reach / NODES / spacing;
    return step < FINEST ? 0 : (int) (4 * step);
  }

  /** The slope of an equiripple disc's edge is nearly a Gaussian of this width, in such pixels. */
  public double sigma(double spacing) {
    return 0.3 * reach / spacing;
  }

  /** Whether the band is wide enough to be made by softening, in pixels of this size. */
  public boolean isSoft(double spacing) {
    return sigma(spacing) >= NARROWEST;
  }

  @Override
  public double valueAt(double r) {
    if (given != null) {
      return given.valueAt(r);
    }
    double t = Math.max(0, Math.min(1, (support() - r) / (2 * reach)));
    return t * t * (3 - 2 * t);
  }

  @Override
  public double support() {
    return hard.support() + reach;
  }

  @Override
  public double[] bands() {
    return new double[] {hard.support() - reach, support()};
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LooseEdge
        && hard.equals(((LooseEdge) other).hard)
        && Objects.equals(given, ((LooseEdge) other).given)
        && reach == ((LooseEdge) other).reach;
  }

  @Override
  public int hashCode() {
    return Objects.hash(hard, reach);
  }
}
