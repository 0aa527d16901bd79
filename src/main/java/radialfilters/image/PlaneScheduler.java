package radialfilters.image;

import java.util.function.BiConsumer;
import net.imglib2.parallel.Parallelization;
import radialfilters.Monitor;
import radialfilters.internal.Checks;
import radialfilters.internal.Monitors;
import radialfilters.internal.raster.Workers;

/** Runs work on planes or volumes: several at once where that is faster and memory allows it. */
final class PlaneScheduler {
  private final PlaneRenderer renderer;
  private final ImagePlanes planes;
  private final long bytesEach;
  private final long outputBytes;

  /** Beside the filter's own memory, the work takes so much for each unit, and so much in all. */
  PlaneScheduler(PlaneRenderer renderer, long bytesEach, long outputBytes) {
    this.renderer = renderer;
    planes = renderer.planes;
    this.bytesEach = bytesEach;
    this.outputBytes = outputBytes;
  }

  /** The units are given by their first planes. */
  void run(int[] units, Monitor monitor, BiConsumer<Integer, Monitor> work) {
    ImageJThreads.call(
        () -> {
          Workers workers = Workers.current();
          boolean wholePlanes =
              !renderer.threeD
                  && !planes.isVirtual()
                  && workers.prefersWholePlanes((long) planes.width * planes.height, units.length);
          int atOnce = reserve(wholePlanes ? workers.count() : 1, outputBytes > 0);
          (atOnce > 1 ? workers : Workers.ALONE)
              .run(
                  units.length,
                  (i, worker) -> {
                    Checks.notCancelled(monitor);
                    Runnable unit =
                        () -> work.accept(units[i], Monitors.part(monitor, i, units.length));
                    if (wholePlanes) {
                      Parallelization.runSingleThreaded(unit);
                    } else {
                      unit.run();
                    }
                  });
          return null;
        });
  }

  private long bytes(int atOnce, boolean withNan) {
    return outputBytes
        + (planes.isVirtual() ? 3 * planes.planeBytes(false) : 0)
        + atOnce * (bytesEach + renderer.scratchBytes(withNan));
  }

  /** Whether there is memory for one unit at a time, whatever its pixels. */
  boolean surelyFits() {
    return ImageJThreads.call(() -> MemoryBudget.fits(bytes(1, planes.bitDepth == 32)));
  }

  /** Refuses if memory is short. Returns how many units fit at once: as many as wished, or one. */
  int reserve(int wished, boolean forNewImage) {
    if (MemoryBudget.fits(bytes(wished, planes.bitDepth == 32))) {
      return wished;
    }
    // Only now is it worth a search, to learn whether the extra memory for NaN is needed.
    MemoryBudget.require(bytes(1, renderer.meetsNan()), forNewImage);
    return 1;
  }
}
