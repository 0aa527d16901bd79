package radialfilters.cluster;

import net.imglib2.Dimensions;
import net.imglib2.FinalDimensions;
import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.convolve.RadialConvolution;
import radialfilters.internal.raster.RowImage;

/** A convolution whose kernel has been designed. */
final class Convolving implements BoxOperation {
  private static final long serialVersionUID = 1;

  private final RadialConvolution operator;
  private final long[] size;
  private final boolean periodic;

  Convolving(RadialConvolution operator, Dimensions volume, boolean periodic) {
    this.operator = operator;
    size = volume.dimensionsAsLongArray();
    this.periodic = periodic;
  }

  @Override
  public Interval footprint(Interval box) {
    return operator.requiredSourceInterval(new FinalDimensions(size), box);
  }

  @Override
  public boolean isPeriodic() {
    return periodic;
  }

  @Override
  public long scratchBytes(RowImage source, RowImage box) {
    return operator.scratchBytes(source, box, box, source.holdsNan());
  }

  @Override
  public void fill(RowImage source, RowImage box, Monitor monitor) {
    operator.withMonitor(monitor).apply(source, box);
  }
}
