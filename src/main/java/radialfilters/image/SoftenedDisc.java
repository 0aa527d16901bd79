package radialfilters.image;

import radialfilters.design.Design;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.RadialFunction;
import radialfilters.kernel.Sampling;
import radialfilters.kernel.internal.LooseEdge;
import radialfilters.profile.Profile;

/**
 * A soft disc with no negative weight and no rounding from afar.
 *
 * <p>Undoing the power of highlights magnifies any error on a dark ground. The cube root of a
 * ripple of 0.00001 is a visible 0.02, and that of a negative one is a black ring.
 */
public final class SoftenedDisc {
  private SoftenedDisc() {}

  /**
   * What to apply for an exact kernel that is a disc of this radius: a {@link LooseEdge}, unless it
   * is small enough to apply as it is.
   */
  public static Kernel of(Kernel disc, double radius, PixelGrid grid) {
    double[] spacing = grid.spacing();
    LooseEdge loose = new LooseEdge(Profile.disc(radius, 0), disc.support() - radius);
    return loose.isSoft(Math.max(spacing[0], spacing[1]))
        ? Kernel.of(loose, 0).withSampling(Sampling.POINT)
        : disc;
  }

  /** An exact kernel with a fitted disc's edge, but none of its ripple. */
  public static Kernel withoutRipple(Design disc) {
    double[] band = disc.profile().bands();
    Kernel fit = disc.kernel();
    return Kernel.of(
        new RadialFunction() {
          @Override
          public double valueAt(double r) {
            return r <= band[0] ? 1 : r >= band[1] ? 0 : Math.max(0, Math.min(1, fit.valueAt(r)));
          }

          @Override
          public double support() {
            return band[1];
          }

          @Override
          public double[] bands() {
            return band.clone();
          }
        },
        0);
  }
}
