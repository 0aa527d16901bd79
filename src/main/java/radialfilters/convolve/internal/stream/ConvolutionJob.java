package radialfilters.convolve.internal.stream;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.internal.plan.Plan;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Workers;

/** Runs a plan from one image into another, or in place. The plan's axes are the first three. */
public final class ConvolutionJob {
  /** A wider or higher result is made in blocks, to bound the planes that are held. */
  private static final int BLOCK = 8192;

  private final Plan plan;
  private final Edge edge;
  private final NanMode nan;
  private final RowImage source;
  private final RowImage target;
  private final Interval region;
  private final int[] blockSize;
  private final CellGrid blocks;
  private final int blockCount;
  private final Workers workers = Workers.current();

  /** Computes a region of the target. The job is in place if both images are the same object. */
  public ConvolutionJob(
      Plan plan, Edge edge, NanMode nan, RowImage source, RowImage target, Interval region) {
    this.plan = plan;
    this.edge = edge;
    this.nan = nan;
    this.source = source;
    this.target = target;
    this.region = region;
    blockSize = new int[region.numDimensions()];
    for (int d = 0; d < blockSize.length; d++) {
      boolean whole = d < 3 && (d == 2 ? plan.reach(2) > 0 : source == target);
      blockSize[d] =
          Math.toIntExact(
              whole ? region.dimension(d) : Math.min(region.dimension(d), d < 2 ? BLOCK : 1));
    }
    blocks = new CellGrid(Intervals.dimensionsAsLongArray(region), blockSize);
    blockCount = Math.toIntExact(Intervals.numElements(blocks.getGridDimensions()));
  }

  private boolean inParallel() {
    return plan.reach(2) == 0
        && workers.prefersWholePlanes(Intervals.numElements(blockSize), blockCount);
  }

  private ImageBlock block(int index, Monitor monitor, RowImage whole) {
    long[] min = new long[blockSize.length];
    int[] size = new int[min.length];
    blocks.getCellDimensions(index, min, size);
    long[] max = new long[min.length];
    for (int d = 0; d < min.length; d++) {
      min[d] += region.min(d);
      max[d] = min[d] + size[d] - 1;
    }
    return new ImageBlock(
        plan,
        edge,
        source,
        target,
        new FinalInterval(min, max),
        whole != null ? BaseLevel.of(whole, min, plan.reach(2) > 0) : 0,
        inParallel() ? Workers.ALONE : workers,
        monitor);
  }

  /** An upper bound on the scratch memory, for an image with or without NaN. */
  public long bytes(boolean withNan) {
    ImageBlock block = block(0, Monitor.NONE, null);
    long bytes =
        withNan || edge == Edge.IGNORE ? WeightedMean.bytes(block, nan) : LayerSum.bytes(block);
    return bytes * (inParallel() ? workers.count() : 1);
  }

  /** The whole image, which the source may be a part of, gives the base level. Null gives none. */
  public void run(Monitor monitor, RowImage whole) {
    AtomicLong done = new AtomicLong();
    // An exact result must not depend on distant pixels, unless its weights are meant to cancel.
    boolean levelled = plan.signed && (!plan.exact || plan.sum == 0);
    double total = (double) Intervals.numElements(region);
    (inParallel() ? workers : Workers.ALONE)
        .run(
            blockCount,
            (index, worker) ->
                run(
                    block(index, monitor, levelled ? whole : null).scanned(),
                    monitor,
                    done,
                    total));
  }

  private void run(ImageBlock block, Monitor monitor, AtomicLong done, double total) {

    BiConsumer<Integer, PlaneRows.Sink> result =
        block.bad.any() || edge == Edge.IGNORE
            ? new WeightedMean(block, nan)::deliver
            : new LayerSum(block, ImageBlock.Quantity.VALUES)::deliver;
    float base = (float) (block.level * plan.sum);
    BlockAxis[] axes = block.axes;
    for (int plane = 0; plane < axes[2].length; plane++) {
      block.checkCancelled();
      long z = axes[2].start + plane;
      result.accept(
          plane,
          (x, y, row, n) -> {
            if (base != 0 || block.gain != 1) {
              RowLoops.scaleAndOffset(row, 1 / block.gain, base, n);
            }
            // Ripple or rounding may carry a mean of the largest floats past them.
            for (int i = 0; block.gain != 1 && plan.sum == 1 && i < n; i++) {
              row[i] = Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, row[i]));
            }
            target.write(block.position(axes[0].start + x, axes[1].start + y, z), row, n);
            if (y % 32 == 0) {
              monitor.progress(done.addAndGet((long) n * Math.min(32, axes[1].length - y)) / total);
            }
            // In place, a plane that was begun is finished.
            if (!block.inPlace) {
              block.checkCancelled();
            }
          });
    }
  }
}
