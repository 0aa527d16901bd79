package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import java.util.stream.Stream;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.internal.plan.Layer;
import radialfilters.convolve.internal.plan.Plan;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.internal.Checks;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Workers;

/** One block of work: three axes at a fixed position along all others, and what it runs with. */
final class ImageBlock {
  final Plan plan;

  /** The layer whose lattices the axes have: the first, unless {@link #byLayer} gave this. */
  final Layer layer;

  final BlockAxis[] axes;
  final RowImage source;
  final RowImage target;
  final Workers workers;
  final boolean inPlace;

  /** Taken off every pixel before it is filtered. See {@link BaseLevel}. */
  final float level;

  private final Interval extent;
  private final long[] corner;
  private final Monitor monitor;

  /** What a pipeline convolves. */
  enum Quantity {
    /** The pixels as they are. */
    VALUES,
    /** The pixels, with 0 for those that are not finite. */
    FINITE_VALUES,
    /** 1 for a finite pixel, else 0. */
    VALIDITY
  }

  ImageBlock(
      Plan plan,
      Layer layer,
      Edge edge,
      RowImage source,
      RowImage target,
      Interval extent,
      float level,
      Workers workers,
      Monitor monitor) {
    this.plan = plan;
    this.layer = layer;
    this.extent = extent;
    this.level = level;
    this.source = source;
    this.target = target;
    this.workers = workers;
    this.monitor = monitor;
    inPlace = source == target;
    corner = Intervals.minAsLongArray(extent);
    axes = new BlockAxis[3];
    for (int d = 0; d < 3; d++) {
      boolean real = d < corner.length;
      axes[d] =
          new BlockAxis(
              real ? source.min(d) : 0,
              real ? source.max(d) : 0,
              edge,
              real ? corner[d] : 0,
              real ? Math.toIntExact(extent.dimension(d)) : 1,
              layer.lattices[d],
              layer.form.halfWidth(d));
    }
  }

  /** The same block for each layer of the plan. */
  Stream<ImageBlock> byLayer() {
    return plan.layers.stream()
        .map(
            each ->
                new ImageBlock(
                    plan, each, axes[0].edge, source, target, extent, level, workers, monitor));
  }

  /** Clearing fresh memory takes long enough to be worth sharing out. */
  float[][] newPlane(int width, int height) {
    float[][] plane = new float[height][];
    inStrips(
        height,
        256,
        (from, to, worker) ->
            System.arraycopy(RowLoops.newRows(to - from, width), 0, plane, from, to - from));
    return plane;
  }

  /** A sink into a scratch plane, which can be left half done when the job is cancelled. */
  PlaneRows.Sink intoScratch(float[][] plane) {
    return (x, y, row, n) -> {
      checkCancelled();
      System.arraycopy(row, 0, plane[y], x, n);
    };
  }

  long[] position(long x, long y, long z) {
    long[] position = corner.clone();
    position[0] = x;
    if (position.length > 1) {
      position[1] = y;
    }
    if (position.length > 2) {
      position[2] = z;
    }
    return position;
  }

  /** The quantity's value where the edge rule gives no pixel. */
  float outside(Quantity quantity) {
    return quantity != Quantity.VALIDITY ? 0 - level : axes[0].edge == Edge.ZERO ? 1 : 0;
  }

  /** Reads the real pixels of a span, in a row and plane that may be {@link BlockAxis#OUTSIDE}. */
  void read(Quantity quantity, PixelSpan span, long y, long z, float[] row) {
    if (y == BlockAxis.OUTSIDE || z == BlockAxis.OUTSIDE) {
      Arrays.fill(row, 0, span.pixels, outside(quantity));
      return;
    }
    source.read(position(span.firstPixel, y, z), row, span.pixels);
    if (level != 0) {
      RowLoops.offset(row, -level, span.pixels);
    }
    if (quantity == Quantity.FINITE_VALUES) {
      for (int i = 0; i < span.pixels; i++) {
        row[i] = Float.isFinite(row[i]) ? row[i] : 0;
      }
    } else if (quantity == Quantity.VALIDITY) {
      for (int i = 0; i < span.pixels; i++) {
        row[i] = Float.isFinite(row[i]) ? 1 : 0;
      }
    }
  }

  void checkCancelled() {
    Checks.notCancelled(monitor);
  }

  /** Works on one piece of the rows from 0 to a height. */
  interface Strip {
    void run(int from, int to, int worker);
  }

  /** Shares out rows in strips of about this many: fewer if threads would idle. */
  void inStrips(int height, int preferred, Strip strip) {
    int threads = workers.count();
    int strips = Math.min(height, ((height - 1) / preferred / threads + 1) * threads);
    workers.run(
        strips,
        (i, worker) ->
            strip.run(
                (int) ((long) i * height / strips), (int) ((i + 1L) * height / strips), worker));
  }

  /** Whether any pixel that the block depends on is NaN or infinite. */
  boolean hasBadPixels() {
    if (!source.holdsNan()) {
      return false;
    }
    PixelSpan xs = axes[0].around(plan.reach(0));
    PixelSpan ys = axes[1].around(plan.reach(1));
    PixelSpan zs = axes[2].around(plan.reach(2));
    float[][] rows = RowLoops.newRows(workers.count(), xs.pixels);
    float[][] marks = RowLoops.newRows(workers.count(), xs.pixels);
    for (int z : Arrays.stream(zs.index).filter(i -> i >= 0).distinct().toArray()) {
      inStrips(
          ys.pixels,
          512,
          (from, to, worker) -> {
            checkCancelled();
            for (int y = from; y < to; y++) {
              read(Quantity.VALUES, xs, ys.firstPixel + y, zs.firstPixel + z, rows[worker]);
              RowLoops.add1(marks[worker], marks[worker], rows[worker], 0, xs.pixels);
            }
          });
    }
    for (float[] row : marks) {
      for (float mark : row) {
        if (Float.isNaN(mark)) {
          return true;
        }
      }
    }
    return false;
  }
}
