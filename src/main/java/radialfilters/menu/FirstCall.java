package radialfilters.menu;

import ij.ImagePlus;
import ij.Macro;
import ij.util.Tools;
import java.util.concurrent.atomic.AtomicBoolean;
import net.imglib2.FinalInterval;
import net.imglib2.parallel.Parallelization;
import radialfilters.convolve.RadialConvolution;
import radialfilters.image.SparePlane;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.kernel.Kernel;

/**
 * Shortens the first call. While that parses its options and designs its kernel, another core gets
 * the compiler started on the loops, makes the array for Undo, and loads the operator's classes.
 */
final class FirstCall {
  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private FirstCall() {}

  /** Starts one short-lived thread, once. The image may be null. */
  static void prepare(boolean gaussian, ImagePlus image) {
    if (Runtime.getRuntime().availableProcessors() > 1 && !BEGUN.getAndSet(true)) {
      int bitDepth = image == null ? 8 : image.getBitDepth();
      int pixels = image == null ? 0 : image.getWidth() * image.getHeight();
      double radius = gaussian ? 0 : likelyRadius();
      // Not a lambda: the first of those takes tens of milliseconds to link.
      Thread thread =
          new Thread("Radial Filters warm-up") {
            @Override
            public void run() {
              // HotSpot compiles a loop first, and its whole method only if it is called again
              // later.
              RadialConvolution.warmUp(radius);
              SparePlane.prepare(bitDepth, pixels);
              RadialConvolution.warmUp(radius);
              rehearse();
              RadialConvolution.warmUp(radius);
            }
          };
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Only a hint: the command reads and checks its options later. */
  private static double likelyRadius() {
    String options = Macro.getOptions();
    return Tools.parseDouble(Macro.getValue(options == null ? "" : options, "radius", ""), 10);
  }

  private static void rehearse() {
    RowImage sample = new FloatRows(new FinalInterval(256, 64, 1));
    RowImage result = new FloatRows(sample);
    Parallelization.runSingleThreaded(
        () -> RadialConvolution.of(Kernel.gaussian(1)).apply(sample, result));
  }
}
