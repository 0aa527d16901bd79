package radialfilters.image;

import java.util.BitSet;

/** Counts the pixels that nan=Fill left NaN, and logs their number. */
final class UnfilledCount {
  private static final String WHY =
      " stayed NaN, for lack of valid pixels within the kernel: a larger one fills wider holes.";

  private final PlaneRenderer renderer;
  private final BitSet counted = new BitSet();
  private long total;

  UnfilledCount(PlaneRenderer renderer) {
    this.renderer = renderer;
  }

  /**
   * Takes a plane of the result. Once it has had all that are filtered, it logs the total. On
   * demand the last plane may never be computed, so there the first with holes is logged too.
   */
  void add(int index, Object pixels, boolean onDemand) {
    if (!renderer.filter.fillsNan || !renderer.filters(index) || !(pixels instanceof float[])) {
      return;
    }
    long count = renderer.selection.countNan((float[]) pixels, renderer.planes.width);
    synchronized (this) {
      if (counted.get(index)) {
        return;
      }
      counted.set(index);
      total += count;
      if (counted.cardinality() == renderer.filteredPlaneCount() && total > 0) {
        UserLog.say(pixels(total) + WHY);
      } else if (onDemand && count > 0 && count == total) {
        String where = "In slice " + (index + 1) + " of the virtual result, ";
        String more = " The total follows once all slices have been computed.";
        UserLog.say(where + pixels(count) + WHY + more);
      }
    }
  }

  private static String pixels(long count) {
    return count + (count == 1 ? " pixel" : " pixels");
  }
}
