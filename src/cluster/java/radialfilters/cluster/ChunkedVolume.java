package radialfilters.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.cluster.zarr.ZarrArray;

/** A Zarr array with its axes in the order x, y, z, others. */
final class ChunkedVolume {
  private static final int ARRAY_HEADER = 16;

  final ZarrArray array;
  final Interval whole;
  final long[] chunk;

  /** The box that a file holds. */
  final long[] file;

  /** For each axis, the array's own number for it. */
  final int[] order;

  ChunkedVolume(ZarrArray array, int[] order) {
    this.array = array;
    this.order = order;
    whole = new FinalInterval(ordered(array.metadata.shape()));
    chunk = ordered(array.metadata.chunkShape());
    file = ordered(array.metadata.fileShape());
  }

  private long[] ordered(int[] sizes) {
    return Arrays.stream(order).mapToLong(axis -> sizes[axis]).toArray();
  }

  /** Where a position lies in the grid of chunks or of files, in the array's order. */
  long[] place(long[] position, long[] cell) {
    long[] place = new long[order.length];
    for (int d = 0; d < order.length; d++) {
      place[order[d]] = position[d] / cell[d];
    }
    return place;
  }

  /** Where a position lies within its chunk, in the array's order. */
  int[] withinChunk(long[] position) {
    int[] voxel = new int[order.length];
    for (int d = 0; d < order.length; d++) {
      voxel[order[d]] = (int) (position[d] % chunk[d]);
    }
    return voxel;
  }

  /** On the heap. Java's default collector gives a large array whole regions of its own. */
  long chunkBytes() {
    long bytes = Intervals.numElements(chunk) * array.metadata.type().bytes + ARRAY_HEADER;
    long share = Long.highestOneBit(Runtime.getRuntime().maxMemory() / 1024 - 1);
    long region = Math.max(1 << 20, Math.min(1 << 25, share));
    return bytes < region / 2 ? bytes : ((bytes - 1) / region + 1) * region;
  }

  /** How many chunks an interval touches along an axis, at most, even if it passes the border. */
  long chunksAlong(Interval part, int d) {
    long touched = Math.floorDiv(part.max(d), chunk[d]) - Math.floorDiv(part.min(d), chunk[d]) + 1;
    boolean wraps =
        (part.min(d) < 0 || part.max(d) > whole.max(d)) && whole.dimension(d) % chunk[d] != 0;
    return Math.min(touched + (wraps ? 1 : 0), whole.max(d) / chunk[d] + 1);
  }

  /** Whether a chunk holds several channels or times, so that it is whole only after the last. */
  boolean mixesStacks() {
    return IntStream.range(3, chunk.length)
        .anyMatch(d -> Math.min(chunk[d], whole.dimension(d)) > 1);
  }
}
