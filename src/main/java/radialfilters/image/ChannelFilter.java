package radialfilters.image;

import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.RadialConvolution;
import radialfilters.internal.raster.RowImage;
import radialfilters.kernel.Kernel;

/** What a command does to one plane or volume of one colour channel: here, a plain convolution. */
public class ChannelFilter {
  /** A blur by a map takes about so many times as long as its largest size alone. */
  static final double BY_MAP = 15;

  public final RadialConvolution convolution;

  /** Whether the result depends on which value is 0, as a weighted mean does not. */
  final boolean needsZero;

  /** Whether it is meant to leave no NaN. */
  final boolean fillsNan;

  public ChannelFilter(RadialConvolution convolution, boolean needsZero, boolean fillsNan) {
    this.convolution = convolution;
    this.needsZero = needsZero;
    this.fillsNan = fillsNan;
  }

  /** A weighted mean in 2D, which leaves NaN as it is. */
  public static ChannelFilter mean(Kernel kernel, PixelGrid grid, Edge edge) {
    return new ChannelFilter(
        RadialConvolution.of(kernel).withSpacing(grid.spacing()).withEdge(edge),
        edge == Edge.ZERO,
        false);
  }

  /** Fills a region of the target. In 3D the two may be the same object. */
  void apply(RowImage source, RowImage target, Interval region, Monitor monitor) {
    convolution.withMonitor(monitor).apply(source, target, region);
  }

  /** An upper bound on the memory that this takes. */
  long scratchBytes(RowImage source, RowImage target, Interval region, boolean withNan) {
    return convolution.scratchBytes(source, target, region, withNan);
  }

  /** Roughly the multiply-adds for each pixel. */
  double cost() {
    return convolution.cost();
  }

  /** The filter for one plane of an image, or in 3D for the volume that holds it. */
  ChannelFilter at(ImagePlanes planes, int index, boolean threeD) {
    return this;
  }

  /** The filter for a channel that is shown darker as its values rise, and black at this one. */
  ChannelFilter onNegative(double black) {
    return this;
  }
}
