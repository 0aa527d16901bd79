package radialfilters.menu;

import java.util.concurrent.atomic.AtomicBoolean;
import net.imglib2.FinalInterval;
import net.imglib2.parallel.Parallelization;
import radialfilters.convolve.RadialConvolution;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;

/**
 * Shortens the first call. While that parses its options and designs its kernel, another core loads
 * the operator's classes and gets the compiler started on its loops.
 */
final class FirstCall {
  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  private FirstCall() {}

  /** Starts one short-lived thread, once. Passes are all that a Gaussian needs. */
  static void prepare(boolean passesOnly) {
    if (Runtime.getRuntime().availableProcessors() > 1 && !BEGUN.getAndSet(true)) {
      // Not a lambda: the first of those takes tens of milliseconds to link.
      Thread thread =
          new Thread("Radial Filters warm-up") {
            @Override
            public void run() {
              rehearse(passesOnly);
            }
          };
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void rehearse(boolean passesOnly) {
    RowImage sample = new FloatRows(new FinalInterval(256, 64, 1));
    sample.write(new long[] {0, 0, 0}, new float[] {1}, 1);
    RowImage result = new FloatRows(sample);
    Parallelization.runSingleThreaded(
        () -> {
          RadialConvolution.of(Kernel.gaussian(1)).apply(sample, result);
          if (!passesOnly) {

            RadialConvolution.of(Kernel.of(Profile.disc(14, 2), 0.004).withSampling(Sampling.POINT))
                .apply(sample, result);
          }
        });
  }
}
