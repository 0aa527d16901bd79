package radialfilters.image;

import java.util.OptionalDouble;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.internal.raster.RowImage;

/** A filter applied to light, not to grey levels. */
public final class Bokeh extends ChannelFilter {
  private final ChannelFilter blur;
  private final double power;
  private final boolean srgb;

  /** In a negative, the value that is shown black. Light is how far a value lies below it. */
  private final OptionalDouble black;

  /** Light is raised to the power before the blur, and to its inverse after. */
  public Bokeh(ChannelFilter blur, double power, boolean srgb) {
    this(blur, power, srgb, OptionalDouble.empty());
  }

  private Bokeh(ChannelFilter blur, double power, boolean srgb, OptionalDouble black) {
    super(blur.convolution, power != 1 || blur.needsZero, false);
    this.blur = blur;
    this.power = power;
    this.srgb = srgb;
    this.black = black;
  }

  @Override
  ChannelFilter at(ImagePlanes planes, int index, boolean threeD) {
    return new Bokeh(blur.at(planes, index, threeD), power, srgb, black);
  }

  @Override
  ChannelFilter onNegative(double blackValue) {
    return new Bokeh(blur, power, srgb, OptionalDouble.of(srgb ? 255 : blackValue));
  }

  @Override
  double cost() {
    return blur.cost();
  }

  @Override
  long scratchBytes(RowImage source, RowImage target, Interval region, boolean withNan) {
    return blur.scratchBytes(source, target, region, withNan);
  }

  @Override
  void apply(RowImage source, RowImage target, Interval region, Monitor monitor) {
    if (Intervals.isEmpty(region) || (power == 1 && !srgb)) {
      blur.apply(source, target, region, monitor);
      return;
    }
    LightRows.Scale scale = new LightRows.Scale(source, power, srgb, black);
    blur.apply(LightRows.source(source, scale), LightRows.target(target, scale), region, monitor);
  }
}
