package radialfilters.image;

import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.RadialConvolution;
import radialfilters.design.Design;
import radialfilters.internal.Monitors;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.RadialFunction;
import radialfilters.kernel.Sampling;
import radialfilters.kernel.internal.LooseEdge;
import radialfilters.profile.Profile;

/**
 * A soft disc with no negative weight and no rounding from afar, at the cost of its edge: an exact
 * hard disc, and then a small exact Gaussian. A large one is a {@link LooseEdge} instead.
 *
 * <p>Undoing the power of highlights magnifies any error on a dark ground. The cube root of a
 * ripple of 0.00001 is a visible 0.02, and that of a negative one is a black ring.
 */
public final class SoftenedDisc extends ChannelFilter {
  /**
   * A narrower Gaussian is not round on the grid. Such a disc is small enough to apply as it is.
   */
  private static final double NARROWEST = 0.6;

  private final RadialConvolution softening;
  private final Edge edge;

  private SoftenedDisc(RadialConvolution hard, RadialConvolution softening, Edge edge) {
    super(hard, edge == Edge.ZERO, false);
    this.softening = softening;
    this.edge = edge;
  }

  /** The filter for an exact kernel that is a disc of this radius. */
  public static ChannelFilter of(Kernel disc, double radius, PixelGrid grid, Edge edge) {
    double[] spacing = grid.spacing();
    LooseEdge loose = new LooseEdge(Profile.disc(radius, 0), disc.support() - radius);
    if (loose.quarters(Math.max(spacing[0], spacing[1])) > 0) {
      return mean(Kernel.of(loose, 0).withSampling(Sampling.POINT), grid, edge);
    }
    // The slope of an equiripple disc's edge is nearly a Gaussian of this width.
    double sigma = 0.3 * (disc.support() - radius);
    if (sigma < NARROWEST * Math.max(spacing[0], spacing[1])) {
      return mean(disc, grid, edge);
    }
    Kernel gaussian =
        Kernel.of(Kernel.gaussian(sigma).components(), disc.support() - radius)
            .withSampling(Sampling.POINT);
    return new SoftenedDisc(
        mean(Kernel.of(loose.hard, 0), grid, edge).convolution,
        mean(gaussian, grid, edge).convolution,
        edge);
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

  @Override
  Interval footprint(Interval region) {
    return super.footprint(softening.requiredSourceInterval(region));
  }

  private Interval between(RowImage source, Interval region) {
    Interval needed = softening.requiredSourceInterval(region);
    return edge == Edge.IGNORE ? Intervals.intersect(needed, source) : needed;
  }

  @Override
  long scratchBytes(RowImage source, RowImage target, Interval region, boolean withNan) {
    return 4 * Intervals.numElements(between(source, region))
        + super.scratchBytes(source, target, region, withNan);
  }

  @Override
  void apply(RowImage source, RowImage target, Interval region, Monitor monitor) {
    if (!Intervals.isEmpty(region)) {
      FloatRows hard = new FloatRows(between(source, region));
      convolution.withMonitor(Monitors.part(monitor, 0, 2)).apply(source, hard);
      softening.withMonitor(Monitors.part(monitor, 1, 2)).apply(hard, target, region);
      hard.recycle();
    }
  }
}
