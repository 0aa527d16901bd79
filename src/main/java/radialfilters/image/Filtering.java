package radialfilters.image;

import ij.ImagePlus;
import ij.Undo;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.imglib2.parallel.Parallelization;
import radialfilters.Monitor;
import radialfilters.convolve.RadialConvolution;
import radialfilters.internal.Checks;
import radialfilters.internal.raster.Workers;
import radialfilters.kernel.Kernel;

/** A filter, ready to run on an image into any of the outputs. */
public final class Filtering {
  private final ImagePlus image;
  private final Filter filter;
  private final Selection selection;
  private final boolean threeD;
  private final int only;

  /**
   * Takes the image's selection and position as they are now.
   *
   * @param filter null to leave all pixels as they are
   * @param allPlanes in 2D, whether to filter every plane or only the current one
   */
  public Filtering(ImagePlus image, Filter filter, boolean threeD, boolean allPlanes) {
    this.image = image;
    this.filter = filter != null ? filter : Filter.of(RadialConvolution.of(Kernel.gaussian(0)));
    selection = filter != null ? Selection.of(image) : Selection.NOTHING;
    this.threeD = threeD;
    only = threeD || allPlanes ? -1 : image.getCurrentSlice() - 1;
  }

  Renderer renderer(Planes planes) {
    return new Renderer(planes, filter, selection, threeD, only);
  }

  /** Whether a plane that is filtered has a NaN or an infinity. A virtual stack is not searched. */
  public boolean mayMeetNan() {
    Planes planes = new Planes(image);
    return planes.bitDepth == 32
        && (planes.isVirtual()
            || IntStream.range(0, planes.size)
                .anyMatch(index -> (only < 0 || index == only) && planes.hasNan(index)));
  }

  /**
   * Filters in place, with Undo if that is one plane.
   *
   * @throws Unfinished if it stops after some planes have changed
   */
  public void replace(Monitor monitor) {
    Renderer renderer = renderer(new Planes(image));
    int[] units = renderer.units().filter(renderer::filters).toArray();
    boolean[] changed = new boolean[renderer.planes.size];
    AtomicReference<Object> snapshot = new AtomicReference<>();
    AtomicInteger current = new AtomicInteger();
    try {
      run(
          renderer,
          units,
          threeD ? 0 : renderer.planes.planeBytes(false),
          0,
          monitor,
          (index, part) -> {
            if (threeD) {
              current.set(index);
              renderer.replaceVolume(index, changed, part);
            } else {
              Object before = renderer.replacePlane(index, part);
              snapshot.set(units.length == 1 ? before : null);
              changed[index] = true;
            }
          });
    } catch (RuntimeException | OutOfMemoryError e) {
      if (IntStream.range(0, changed.length).noneMatch(index -> changed[index])) {
        throw e;
      }
      markChanged(null);
      int first = current.get();
      throw new Unfinished(
          e,
          changed,
          threeD && changed[first]
              ? ", and the z-stack that begins at slice " + (first + 1) + " is unfinished"
              : "");
    }
    markChanged(snapshot.get());
  }

  private void markChanged(Object snapshot) {
    image.getProcessor().setSnapshotPixels(snapshot);
    if (snapshot != null) {
      Undo.setup(Undo.FILTER, image);
    } else {
      Undo.reset();
    }
    image.getProcessor().resetBinaryThreshold();
    image.changes = true;
    Preview.redraw(image);
  }

  /** Returns a new image, of the same type or 32-bit. */
  public ImagePlus toNew(boolean asFloat, Monitor monitor) {
    Renderer renderer = renderer(new Planes(image));
    Planes planes = renderer.planes;
    Object[][] results = new Object[planes.size][];
    run(
        renderer,
        renderer.units().toArray(),
        0,
        planes.size * planes.planeBytes(asFloat),
        monitor,
        (index, part) -> {
          Object[][] slices = renderer.render(index, renderer.depth(), asFloat, part);
          for (int z = 0; z < slices.length; z++) {
            results[index + z * planes.channels] = slices[z];
          }
        });
    return Results.stored(image, results, asFloat);
  }

  /** Returns a virtual stack, whose planes are computed when they are asked for. */
  public ImagePlus toVirtual() {
    Renderer renderer = renderer(new Planes(image));
    // One slab is being made while the last ones are held, and the caller gets a copy of a plane.
    Threads.call(
        () ->
            reserve(
                renderer,
                0,
                2 * FilteredStack.cacheBytes(renderer) + renderer.planes.planeBytes(false),
                1,
                false));
    return Results.like(image, new FilteredStack(renderer, image), false);
  }

  private void run(
      Renderer renderer,
      int[] units,
      long bytesEach,
      long outputBytes,
      Monitor monitor,
      BiConsumer<Integer, Monitor> work) {
    Threads.call(
        () -> {
          Workers workers = Workers.current();
          boolean wholePlanes =
              !threeD
                  && !renderer.planes.isVirtual()
                  && workers.prefersWholePlanes(
                      (long) image.getWidth() * image.getHeight(), units.length);
          (reserve(
                          renderer,
                          bytesEach,
                          outputBytes,
                          wholePlanes ? workers.count() : 1,
                          outputBytes > 0)
                      > 1
                  ? workers
                  : Workers.ALONE)
              .run(
                  units.length,
                  (i, worker) -> {
                    Checks.notCancelled(monitor);
                    Runnable unit =
                        () -> work.accept(units[i], Progress.part(monitor, i, units.length));
                    if (wholePlanes) {
                      Parallelization.runSingleThreaded(unit);
                    } else {
                      unit.run();
                    }
                  });
          return null;
        });
  }

  /** Refuses if memory is short. Returns how many planes fit at once: as many as wished, or one. */
  private int reserve(
      Renderer renderer, long bytesEach, long outputBytes, int wished, boolean forNewImage) {
    Planes planes = renderer.planes;
    long fixed = outputBytes + (planes.isVirtual() ? 3 * planes.planeBytes(false) : 0);
    long each = bytesEach + renderer.scratchBytes(planes.bitDepth == 32);
    if (Memory.fits(fixed + wished * each)) {
      return wished;
    }
    // Only now is it worth a search, to learn whether the extra memory for NaN is needed.
    boolean withNan =
        IntStream.range(0, planes.size)
            .anyMatch(index -> renderer.filters(index) && planes.hasNan(index));
    Memory.require(fixed + bytesEach + renderer.scratchBytes(withNan), forNewImage);
    return 1;
  }
}
