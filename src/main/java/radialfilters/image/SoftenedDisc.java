package radialfilters.image;

import java.util.Arrays;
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
   * is hard.
   *
   * @param share how much of a result its error may be
   */
  public static Kernel of(Kernel disc, double radius, double share, PixelGrid grid) {
    double[] spacing = grid.spacing();
    Profile hard = Profile.disc(radius, 0);
    double reach = disc.support() - radius;
    LooseEdge loose = new LooseEdge(hard, reach);
    if (loose.isSoft(Math.max(spacing[0], spacing[1]))) {
      return Kernel.of(loose, share).withSampling(Sampling.POINT);
    }
    return reach > 0 && share > 0
        ? Kernel.of(new LooseEdge(hard, reach, disc.profile().get()), share)
        : disc;
  }

  /** An exact kernel with a fitted disc's edge, but none of its ripple. */
  public static Kernel withoutRipple(Design disc) {
    return Kernel.of(new Clamped(disc.kernel(), disc.profile().bands()), 0);
  }

  /** Equal ones share their plan. */
  private static final class Clamped implements RadialFunction {
    private final Kernel fit;
    private final double[] band;

    Clamped(Kernel fit, double[] band) {
      this.fit = fit;
      this.band = band;
    }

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

    @Override
    public boolean equals(Object other) {
      return other instanceof Clamped
          && fit.equals(((Clamped) other).fit)
          && Arrays.equals(band, ((Clamped) other).band);
    }

    @Override
    public int hashCode() {
      return fit.hashCode();
    }
  }
}
