package radialfilters.cluster;

import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.convolve.RadialConvolution;
import radialfilters.internal.raster.RowImage;

/** A convolution whose kernel has been designed. */
final class Convolving implements BoxOperation {
  private static final long serialVersionUID = 1;

  private final RadialConvolution operator;
  private final boolean periodic;

  Convolving(RadialConvolution operator, boolean periodic) {
    this.operator = operator;
    this.periodic = periodic;
  }

  @Override
  public Interval footprint(Interval box) {
    return operator.requiredSourceInterval(box);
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
