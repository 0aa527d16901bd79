package radialfilters.cluster;

import java.util.Arrays;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;

/** Chooses the box of whole files that a task makes as one. No choice changes a result. */
final class BlockShape {
  private static final double FEWEST_VOXELS = 1 << 22;

  /** Spark may not know yet how many cores it will get, so blocks grow past this only slowly. */
  private static final double USUAL_VOXELS = 1 << 27;

  private static final double MOST_VOXELS = 1 << 30;

  /** A block is at least this many halos long, if the volume has room for enough such blocks. */
  private static final int HALOS = 4;

  /** All of a block's shards may be open at once. */
  private static final int MOST_SHARDS = 128;

  private BlockShape() {}

  /** The sizes that the user gave for the first axes, rounded up. */
  static long[] given(ChunkedVolume target, int[] sizes) {
    long[] block = target.file.clone();
    for (int d = 0; d < Math.min(sizes.length, block.length); d++) {
      block[d] *= (Math.min(sizes[d], target.whole.dimension(d)) - 1) / block[d] + 1;
    }
    return block;
  }

  /** Large enough that its halo costs little, and small enough that every core gets several. */
  static long[] forFilter(ChunkedVolume target, BoxOperation filter, int cores) {
    Interval voxel = new FinalInterval(new long[target.file.length], new long[target.file.length]);
    long[] halo = filter.footprint(voxel).dimensionsAsLongArray();
    Arrays.setAll(halo, d -> halo[d] - 1);
    double wide =
        Arrays.stream(halo).mapToDouble(h -> Math.max(1, HALOS * h)).reduce(1, (a, b) -> a * b);
    double all = (double) Intervals.numElements(target.whole);
    double wanted = Math.max(Math.max(USUAL_VOXELS, wide), Math.min(MOST_VOXELS, all / 4096));
    double share = Math.max(all / Math.max(16, 4 * cores), Math.min(wide, all / (2 * cores)));
    return grown(target, halo, Math.max(FEWEST_VOXELS, Math.min(wanted, share)));
  }

  /** For an operation with no halo. */
  static long[] small(ChunkedVolume target) {
    return grown(target, new long[target.file.length], FEWEST_VOXELS);
  }

  /** Doubles the axis whose halo weighs most, for as long as the block keeps within its voxels. */
  private static long[] grown(ChunkedVolume target, long[] halo, double voxels) {
    long[] block = target.file.clone();
    boolean sharded = !Arrays.equals(target.file, target.chunk);
    for (int files = 2; !sharded || files <= MOST_SHARDS; files *= 2) {
      int best = -1;
      double worst = 0;
      double size = 1;
      for (int d = 0; d < block.length; d++) {
        size *= (double) Math.min(block[d], target.whole.dimension(d));
        // A halo is decoded in whole chunks, which is quicker than filtering. Long rows are quick
        // too.
        double weight = (halo[d] + target.chunk[d] / 4.0) * (d == 0 ? 2 : 1) / (double) block[d];
        if ((d < 2 || halo[d] > 0) && block[d] < target.whole.dimension(d) && weight > worst) {
          best = d;
          worst = weight;
        }
      }
      if (best < 0 || 2 * size > voxels) {
        break;
      }
      block[best] *= 2;
    }
    return evened(target, block);
  }

  /** As many blocks along each axis, but with no sliver at its end. */
  private static long[] evened(ChunkedVolume target, long[] block) {
    long[] even = new long[block.length];
    for (int d = 0; d < block.length; d++) {
      long files = target.whole.max(d) / target.file[d] + 1;
      long blocks = target.whole.max(d) / block[d] + 1;
      even[d] = ((files - 1) / blocks + 1) * target.file[d];
    }
    return even;
  }
}
