package radialfilters.vary.internal;

import net.imglib2.Dimensions;
import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.convolve.RadialConvolution;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;

/** The filter of one rung. */
public interface Blur {
  /** Leaves every pixel as it is. */
  Blur NONE =
      new Blur() {
        @Override
        public void apply(RowImage source, RowImage target, Interval region, Monitor monitor) {
          Rows.copy(source, target, region);
        }

        @Override
        public Interval footprint(Dimensions image, Interval region) {
          return region;
        }
      };

  void apply(RowImage source, RowImage target, Interval region, Monitor monitor);

  /** What it reads to fill a region of an image. */
  Interval footprint(Dimensions image, Interval region);

  static Blur of(RadialConvolution convolution) {
    return new Blur() {
      @Override
      public void apply(RowImage source, RowImage target, Interval region, Monitor monitor) {
        convolution.withMonitor(monitor).apply(source, target, region);
      }

      @Override
      public Interval footprint(Dimensions image, Interval region) {
        return convolution.requiredSourceInterval(image, region);
      }
    };
  }
}
