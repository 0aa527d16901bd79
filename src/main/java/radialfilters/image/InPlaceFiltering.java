package radialfilters.image;

import ij.ImagePlus;
import ij.Prefs;
import ij.Undo;
import ij.process.ImageProcessor;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import radialfilters.Monitor;

/** One run of a filter that replaces an image's own pixels. */
final class InPlaceFiltering {
  private final ImagePlus image;
  private final PlaneRenderer renderer;
  private final ImagePlanes planes;
  private final WriteAccess access;
  private final PlaneScheduler scheduler;
  private final UnfilledCount unfilled;
  private final boolean[] changed;

  /** The former pixels, if only one plane is filtered. */
  private volatile Object snapshot;

  private volatile int currentVolume;

  /** Arrays for a plane's former pixels. Fresh memory can take longer than a small filter does. */
  private final Queue<Object> spares = new ConcurrentLinkedQueue<>();

  InPlaceFiltering(ImagePlus image, PlaneRenderer renderer) {
    this.image = image;
    this.renderer = renderer;
    planes = renderer.planes;
    // A lone plane lives on in the image's processor, whatever its stack does with it.
    access =
        planes.size == 1
            ? WriteAccess.DIRECT
            : WriteAccess.of(image.getStack(), image.getCurrentSlice());
    int copies = !renderer.threeD ? 1 : access == WriteAccess.BY_COPY ? renderer.depth() : 0;
    scheduler = new PlaneScheduler(renderer, copies * planes.planeBytes(false), 0);
    unfilled = new UnfilledCount(renderer);
    changed = new boolean[planes.size];
  }

  /** Why the image cannot be changed in place, as the start of a sentence. */
  Optional<String> obstacle() {
    if (access == WriteAccess.NONE) {
      return Optional.of("This virtual stack is read-only");
    }
    return access == WriteAccess.BY_COPY && renderer.threeD && !scheduler.surelyFits()
        ? Optional.of("A z-stack of this virtual stack does not fit in memory")
        : Optional.empty();
  }

  /**
   * Filters, with Undo if that is one plane.
   *
   * @param quick whether it is over too soon to be stopped, and so may overwrite the last Undo
   * @throws PartlyFilteredException if it stops after some planes have changed
   */
  void run(boolean quick, Monitor monitor) {
    int[] units = renderer.units(false);
    Object last = renderer.threeD ? null : lastSnapshot();
    if (last != null && quick) {
      spares.add(last);
    }
    try {
      scheduler.run(units, monitor, renderer.threeD ? this::replaceVolume : this::replacePlane);
    } catch (RuntimeException | OutOfMemoryError e) {
      if (last != null && quick && !spares.contains(last)) {
        image.getProcessor().setSnapshotPixels(null);
        Undo.reset();
      }
      if (IntStream.range(0, changed.length).noneMatch(index -> changed[index])) {
        throw e;
      }
      markChanged();
      throw new PartlyFilteredException(
          e,
          changed,
          renderer.threeD && changed[currentVolume]
              ? ", and the z-stack that begins at slice " + (currentVolume + 1) + " is unfinished"
              : "");
    }
    markChanged();
    if (last != null && !quick) {
      SparePlane.handBack(last);
    }
  }

  /** The array of the last Undo, if it can hold a plane. ImageJ's own filters reuse it too. */
  private Object lastSnapshot() {
    Object last = image.getProcessor().getSnapshotPixels();
    return SparePlane.fits(last, image.getProcessor().getPixels()) ? last : null;
  }

  private void replacePlane(int index, Monitor monitor) {
    planes.hold(index);
    Object spare = spares.poll();
    Object before = spare != null ? spare : SparePlane.like(planes.get(index));
    renderer.replacePlane(index, before, monitor);
    spares.add(before);
    snapshot = renderer.filteredPlaneCount() == 1 && !Prefs.disableUndo ? before : null;
    changed[index] = true;
    unfilled.add(index, planes.get(index), false);
    planes.handBack(index);
  }

  private void replaceVolume(int first, Monitor monitor) {
    currentVolume = first;
    int[] volume = IntStream.range(0, planes.slices).map(z -> planes.atSlice(first, z)).toArray();
    IntStream.of(volume).forEach(planes::hold);
    try {
      renderer.replaceVolume(first, changed, monitor);
      IntStream.of(volume).forEach(index -> unfilled.add(index, planes.get(index), false));
    } finally {
      IntStream.of(volume).filter(index -> changed[index]).forEach(planes::handBack);
    }
  }

  private void markChanged() {
    if (planes.isVirtual()) {
      int current = image.getCurrentSlice() - 1;
      ShownPlanes.of(image)
          .forEach(
              (index, shown) -> {
                if (index != current && changed[index]) {
                  planes.copy(image.getStack().getPixels(index + 1), shown);
                }
              });
    }
    ImageProcessor shown = image.getProcessor();
    if (snapshot != null) {
      // A macro's Undo also restores a display range, which only snapshot() notes. Given the
      // plane's own array, that needs no memory.
      shown.setSnapshotPixels(shown.getPixels());
      shown.snapshot();
      Undo.setup(Undo.FILTER, image);
    } else {
      Undo.reset();
    }
    shown.setSnapshotPixels(snapshot);
    shown.resetBinaryThreshold();
    image.changes = true;
    image.updateAndDraw();
  }
}
