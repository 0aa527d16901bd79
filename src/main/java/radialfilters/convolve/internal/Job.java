package radialfilters.convolve.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;

/** Runs a plan from one image into another, or in place. The plan's axes are the first three. */
public final class Job {
  /** A wider or higher result is made in blocks, to bound the planes that are held. */
  private static final int BLOCK = 8192;

  private final Plan plan;
  private final Edge edge;
  private final NanMode nan;
  private final RowImage source;
  private final RowImage target;
  private final Interval region;
  private final long[] blockSize;
  private final CellGrid blocks;
  private final int blockCount;
  private final Workers workers = Workers.current();

  /** Computes a region of the target. The job is in place if both images are the same object. */
  public Job(Plan plan, Edge edge, NanMode nan, RowImage source, RowImage target, Interval region) {
    this.plan = plan;
    this.edge = edge;
    this.nan = nan;
    this.source = source;
    this.target = target;
    this.region = region;
    blockSize = new long[region.numDimensions()];
    for (int d = 0; d < blockSize.length; d++) {
      boolean whole = d < 3 && (d == 2 ? plan.reach(2) > 0 : source == target);
      blockSize[d] = whole ? region.dimension(d) : Math.min(region.dimension(d), d < 2 ? BLOCK : 1);
    }
    blocks =
        new CellGrid(
            Intervals.dimensionsAsLongArray(region),
            Arrays.stream(blockSize).mapToInt(Math::toIntExact).toArray());
    blockCount = Math.toIntExact(Intervals.numElements(blocks.getGridDimensions()));
  }

  /** Whether threads do better to take a plane each than to share every plane. */
  public static boolean prefersWholePlanes(long pixels, long planes, Workers workers) {
    return pixels <= 1 << 20 && planes >= 4L * workers.count();
  }

  private boolean inParallel() {
    return plan.reach(2) == 0
        && prefersWholePlanes(Intervals.numElements(blockSize), blockCount, workers);
  }

  private Volume volume(int block, Monitor monitor) {
    long[] min = new long[blockSize.length];
    int[] size = new int[min.length];
    blocks.getCellDimensions(block, min, size);
    long[] max = new long[min.length];
    for (int d = 0; d < min.length; d++) {
      min[d] += region.min(d);
      max[d] = min[d] + size[d] - 1;
    }
    return new Volume(
        plan,
        plan.layers.get(0),
        edge,
        source,
        target,
        new FinalInterval(min, max),
        inParallel() ? Workers.ALONE : workers,
        monitor);
  }

  /** An upper bound on the scratch memory, for an image with or without NaN. */
  public long bytes(boolean withNan) {
    Volume volume = volume(0, Monitor.NONE);
    long bytes =
        withNan || edge == Edge.IGNORE ? WeightedMean.bytes(volume, nan) : LayerSum.bytes(volume);
    return bytes * (inParallel() ? workers.count() : 1);
  }

  public void run(Monitor monitor) {
    AtomicLong done = new AtomicLong();
    double total = (double) Intervals.numElements(region);
    (inParallel() ? workers : Workers.ALONE)
        .run(blockCount, (block, worker) -> run(volume(block, monitor), monitor, done, total));
  }

  private void run(Volume volume, Monitor monitor, AtomicLong done, double total) {
    boolean hasBadPixels = volume.hasBadPixels();
    BiConsumer<Integer, Rows.Sink> result =
        hasBadPixels || edge == Edge.IGNORE
            ? new WeightedMean(volume, nan, hasBadPixels)::deliver
            : new LayerSum(volume, Volume.Quantity.VALUES)::deliver;
    Axis[] axes = volume.axes;
    for (int plane = 0; plane < axes[2].length; plane++) {
      volume.checkCancelled();
      long z = axes[2].start + plane;
      result.accept(
          plane,
          (x, y, row, n) -> {
            target.write(volume.position(axes[0].start + x, axes[1].start + y, z), row, n);
            if (y % 32 == 0) {
              monitor.progress(done.addAndGet((long) n * Math.min(32, axes[1].length - y)) / total);
              // In place, a plane that was begun is finished.
              if (!volume.inPlace) {
                volume.checkCancelled();
              }
            }
          });
    }
  }
}
