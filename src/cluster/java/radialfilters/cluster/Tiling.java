package radialfilters.cluster;

import java.util.Arrays;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.util.IntervalIndexer;
import net.imglib2.util.Intervals;

/** An interval cut into boxes of one size from its corner on, numbered with x changing fastest. */
final class Tiling {
  private final Interval whole;
  private final long[] size;
  private final long[] counts;

  Tiling(Interval whole, long[] size) {
    this.whole = whole;
    this.size = size;
    counts = new long[size.length];
    Arrays.setAll(counts, d -> (whole.dimension(d) - 1) / size[d] + 1);
  }

  long count() {
    return Intervals.numElements(counts);
  }

  Interval get(long index) {
    long[] min = new long[size.length];
    long[] max = new long[size.length];
    IntervalIndexer.indexToPosition(index, counts, min);
    for (int d = 0; d < size.length; d++) {
      min[d] = whole.min(d) + min[d] * size[d];
      max[d] = Math.min(whole.max(d), min[d] + size[d] - 1);
    }
    return new FinalInterval(min, max);
  }

  /** The number of the box that has a position. */
  long indexOf(long[] position) {
    long index = 0;
    for (int d = size.length - 1; d >= 0; d--) {
      index = index * counts[d] + (position[d] - whole.min(d)) / size[d];
    }
    return index;
  }
}
