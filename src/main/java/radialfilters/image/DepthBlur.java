package radialfilters.image;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.internal.Cache;
import radialfilters.internal.Monitors;
import radialfilters.internal.raster.RowImage;
import radialfilters.vary.internal.Blur;
import radialfilters.vary.internal.DepthOfField;
import radialfilters.vary.internal.SizeRows;

/** Depth of field from a depth map. As a plain filter, it is the largest disc. */
public final class DepthBlur extends ChannelFilter {
  private final SizeMap depth;
  private final double radius;
  private final boolean nearIsLow;
  private final double pixel;
  private final Edge edge;
  private final BiFunction<Double, Edge, ChannelFilter> discs;
  private final Map<List<Object>, Blur> blurs = new ConcurrentHashMap<>();

  /**
   * The colours of a plane, and the planes that share a map, share what the depths alone decide.
   */
  private final Cache<List<Object>, DepthOfField> recent = new Cache<>(1);

  /** The discs are by radius and edge. The radius is that of the depth farthest from the focus. */
  public DepthBlur(
      SizeMap depth,
      double radius,
      boolean nearIsLow,
      PixelGrid grid,
      Edge edge,
      BiFunction<Double, Edge, ChannelFilter> discs) {
    super(discs.apply(radius, edge).convolution, edge == Edge.ZERO, false);
    this.depth = depth;
    this.radius = radius;
    this.nearIsLow = nearIsLow;
    this.edge = edge;
    this.discs = discs;
    pixel = Math.min(grid.spacing()[0], grid.spacing()[1]);
  }

  @Override
  double cost() {
    return BY_MAP * super.cost();
  }

  @Override
  long scratchBytes(RowImage source, RowImage target, Interval region, boolean withNan) {
    return 8 * Intervals.numElements(source)
        + 16 * Intervals.numElements(region)
        + super.scratchBytes(source, target, region, withNan);
  }

  private Blur blur(double size, Edge beyond) {
    return blurs.computeIfAbsent(
        Arrays.asList(size, beyond), key -> Blur.of(discs.apply(size, beyond).convolution));
  }

  @Override
  ChannelFilter at(ImagePlanes planes, int index, boolean threeD) {
    double gain = (nearIsLow ? radius : -radius) / depth.farthest;
    RowImage radii = new SizeRows(depth.at(planes, index, false), gain, depth.focus, true);
    return new ChannelFilter(convolution, needsZero, false) {
      @Override
      void apply(RowImage source, RowImage target, Interval region, Monitor monitor) {
        if (!Intervals.isEmpty(region)) {
          Monitor first = Monitors.part(monitor, 0, 2);
          recent
              .get(
                  Arrays.asList(depth.planeFor(planes, index), Intervals.toString(region)),
                  () ->
                      new DepthOfField(
                          radii, radius, pixel, DepthBlur.this::blur, edge, region, first))
              .apply(source, target, Monitors.part(monitor, 1, 2));
        }
      }
    };
  }
}
