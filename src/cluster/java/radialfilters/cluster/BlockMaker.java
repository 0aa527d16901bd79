package radialfilters.cluster;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.cluster.zarr.ChunkWriter;
import radialfilters.internal.Checks;

/** Makes the files that blocks still lack, in parts that fit into memory. For one thread. */
final class BlockMaker {
  /**
   * The operator reads at a few depths at once: ahead for each of its layers, and at the centre.
   */
  private static final int MOST_LAYERS = 4;

  /** A chunk that is being decoded or encoded exists in several forms. */
  private static final int CHUNKS_IN_TRANSIT = 3;

  private final ChunkedVolume from;
  private final ChunkedVolume to;
  private final BoxOperation operation;
  private final long budget;
  private final Monitor monitor;
  final SourceImage source;

  /** The voxels of all parts so far, with their halos. */
  private long covered;

  /** The budget is in bytes. */
  BlockMaker(
      ChunkedVolume from, ChunkedVolume to, BoxOperation operation, long budget, Monitor monitor) {
    this.from = from;
    this.to = to;
    this.operation = operation;
    this.budget = budget;
    this.monitor = monitor;
    source = new SourceImage(from);
  }

  /** Returns how many voxels the new files hold. */
  long make(Interval block) {
    Tiling files = new Tiling(block, to.file);
    Set<Long> present = new HashSet<>();
    Interval lacking = null;
    long voxels = 0;
    for (long i = 0; i < files.count(); i++) {
      Interval file = files.get(i);
      if (to.array.hasFile(to.place(file.minAsLongArray(), to.file))) {
        present.add(i);
      } else {
        lacking = lacking == null ? file : Intervals.union(lacking, file);
        voxels += Intervals.numElements(file);
      }
    }
    if (lacking != null) {
      try (ChunkWriter writer = new ChunkWriter(to.array)) {
        make(lacking, writer, corner -> !present.contains(files.indexOf(corner)));
      }
    }
    return voxels;
  }

  private void make(Interval box, ChunkWriter writer, Predicate<long[]> wanted) {
    TargetImage target = new TargetImage(to, box, writer, wanted);
    Interval footprint = operation.footprint(box);
    long kept = chunksIn(from, footprint, layersRead(box, footprint));
    long bytes =
        (kept + CHUNKS_IN_TRANSIT) * from.chunkBytes()
            + chunksIn(to, box, to.mixesStacks() ? Long.MAX_VALUE : 1) * to.chunkBytes()
            + operation.scratchBytes(source, target);
    int axis = bytes > budget ? axisToCut(box) : -1;
    if (axis >= 0) {
      long unit = box.dimension(axis) > to.file[axis] ? to.file[axis] : to.chunk[axis];
      long[] half = box.dimensionsAsLongArray();
      half[axis] = ((half[axis] - 1) / (2 * unit) + 1) * unit;
      Tiling halves = new Tiling(box, half);
      make(halves.get(0), writer, wanted);
      make(halves.get(1), writer, wanted);
      return;
    }
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw tooLarge(bytes);
    }
    // Floats are searched for NaN first, so with room to keep them they are decoded only once.
    long spare = source.holdsNan() || from.mixesStacks() ? Math.max(0, budget - bytes) : 0;
    source.focus(footprint, operation.isPeriodic(), kept + spare / from.chunkBytes());
    try {
      operation.fill(source, target, monitor);
    } catch (OutOfMemoryError e) {
      throw tooLarge(bytes);
    } finally {
      source.keepOnly(0);
    }
    target.requireFilled();
    covered += Intervals.numElements(footprint);
  }

  long voxelsWithHalos() {
    return covered;
  }

  private IllegalArgumentException tooLarge(long bytes) {
    return Checks.refusal(
        "Chunks of %s voxels with their halo take about %s MB for each core, which a heap of %s MB"
            + " does not give: use more memory or fewer cores.",
        Arrays.toString(to.array.metadata.chunkShape()),
        (bytes >> 20) + 1,
        Runtime.getRuntime().maxMemory() >> 20);
  }

  /** How many layers of the source's chunks are in use at once. */
  private long layersRead(Interval box, Interval footprint) {
    if (box.numDimensions() < 3 || footprint.dimension(2) == box.dimension(2)) {
      return 1;
    }
    long reach = (footprint.dimension(2) - box.dimension(2) + 1) / 2;
    return Math.min(MOST_LAYERS, (reach - 1) / from.chunk[2] + 2);
  }

  private static long chunksIn(ChunkedVolume volume, Interval part, long mostLayers) {
    long layers = part.numDimensions() < 3 ? 1 : Math.min(mostLayers, volume.chunksAlong(part, 2));
    return volume.chunksAlong(part, 0) * volume.chunksAlong(part, 1) * layers;
  }

  /** The longest that has several chunks and whose length costs memory, or −1. */
  private int axisToCut(Interval box) {
    int best = -1;
    for (int d = 0; d < (to.mixesStacks() ? 3 : 2); d++) {
      if (box.dimension(d) > to.chunk[d] && (best < 0 || box.dimension(d) >= box.dimension(best))) {
        best = d;
      }
    }
    return best;
  }
}
