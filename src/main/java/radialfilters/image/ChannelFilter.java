package radialfilters.image;

import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.convolve.RadialConvolution;
import radialfilters.internal.raster.RowImage;

/** What a command does to one plane or volume of one colour channel. */
public interface ChannelFilter {
  /** Fills a region of the target. In 3D the two may be the same object. */
  void apply(RowImage source, RowImage target, Interval region, Monitor monitor);

  /** An upper bound on the memory that this takes. */
  long scratchBytes(RowImage source, RowImage target, Interval region, boolean withNan);

  /** Whether the result depends on which value is 0, as a weighted mean does not. */
  boolean needsZero();

  /** Whether it is meant to leave no NaN. */
  default boolean fillsNan() {
    return false;
  }

  /** The filter for a channel that is shown darker as its values rise, and black at this one. */
  default ChannelFilter onNegative(double black) {
    return this;
  }

  static ChannelFilter of(RadialConvolution convolution, boolean needsZero, boolean fillsNan) {
    return new ChannelFilter() {
      @Override
      public boolean needsZero() {
        return needsZero;
      }

      @Override
      public boolean fillsNan() {
        return fillsNan;
      }

      @Override
      public void apply(RowImage source, RowImage target, Interval region, Monitor monitor) {
        convolution.withMonitor(monitor).apply(source, target, region);
      }

      @Override
      public long scratchBytes(RowImage source, RowImage target, Interval region, boolean withNan) {
        return convolution.scratchBytes(source, target, region, withNan);
      }
    };
  }
}
