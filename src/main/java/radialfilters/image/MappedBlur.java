package radialfilters.image;

import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.internal.raster.RowImage;
import radialfilters.vary.BlurMode;
import radialfilters.vary.VariableConvolution;

/** A blur whose size follows a map. As a plain filter, it is that of its largest size. */
public final class MappedBlur extends ChannelFilter {
  private final ChannelFilter largest;
  private final VariableConvolution blur;
  private final SizeMap map;
  private final double gain;
  private final boolean scattering;

  public MappedBlur(
      ChannelFilter largest, VariableConvolution blur, BlurMode mode, SizeMap map, double gain) {
    // A scattered constant does not stay one, so it matters which value is 0.
    super(largest.convolution, largest.needsZero || mode == BlurMode.SCATTER, largest.fillsNan);
    this.largest = largest;
    this.blur = blur.withMode(mode);
    this.map = map;
    this.gain = gain;
    scattering = mode == BlurMode.SCATTER;
  }

  @Override
  double cost() {
    return BY_MAP * super.cost();
  }

  @Override
  long scratchBytes(RowImage source, RowImage target, Interval region, boolean withNan) {
    long mapped = Intervals.numElements(scattering ? source : region);
    return 4 * (mapped + (scattering ? 3 : 1) * Intervals.numElements(region))
        + largest.scratchBytes(source, target, region, withNan);
  }

  @Override
  ChannelFilter at(ImagePlanes planes, int index, boolean threeD) {
    VariableConvolution here = blur.withMap(map.at(planes, index, threeD), gain, map.focus);
    return new ChannelFilter(convolution, needsZero, fillsNan) {
      @Override
      void apply(RowImage source, RowImage target, Interval region, Monitor monitor) {
        here.withMonitor(monitor).apply(source, target, region);
      }
    };
  }
}
