package radialfilters.image;

import java.util.BitSet;

/** Counts the pixels that nan=Fill left NaN, and logs their number. */
final class UnfilledCount {
  private static final String WHY =
      " stayed NaN, for lack of valid pixels within the kernel: a larger one fills wider holes.";

  private final PlaneRenderer renderer;
  private final BitSet counted = new BitSet();
  private final int planeCount;
  private long total;

  UnfilledCount(PlaneRenderer renderer) {
    this.renderer = renderer;
    planeCount = renderer.filteredPlaneCount();
  }

  /** Takes a plane of the result. Once it has had all that are filtered, it logs the total. */
  void add(int index, Object pixels) {
    add(index, pixels, false);
  }

  /** The same where the last plane may never be computed: the first with holes is logged too. */
  void addOnDemand(int index, Object pixels) {
    add(index, pixels, true);
  }

  private void add(int index, Object pixels, boolean onDemand) {
    if (!renderer.fillsNan() || !renderer.filters(index) || !(pixels instanceof float[])) {
      return;
    }
    long count = renderer.selection.countNan((float[]) pixels, renderer.planes.width);
    synchronized (this) {
      if (counted.get(index)) {
        return;
      }
      counted.set(index);
      total += count;
      if (counted.cardinality() == planeCount && total > 0) {
        UserLog.say(pixels(total) + WHY);
      } else if (onDemand && count > 0 && count == total) {
        UserLog.say(
            "In slice "
                + (index + 1)
                + " of the virtual result, "
                + pixels(count)
                + WHY
                + " The total follows once all slices have been computed.");
      }
    }
  }

  private static String pixels(long count) {
    return count + (count == 1 ? " pixel" : " pixels");
  }
}
