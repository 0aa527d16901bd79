package radialfilters.convolve.internal.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** Null until the block has been {@linkplain #scanned scanned}. */
  final BadPixels bad;

  /** What values are multiplied by as they are read: a power of two, so that sums stay finite. */
  final float gain;

  private final Interval extent;
  private final long[] corner;
  private final Monitor monitor;

  /** What a pipeline convolves. */
  enum Quantity {
    /** The pixels, with NaN for those that are not finite. */
    VALUES,
    /** The pixels, with 0 for those that are not finite. */
    FINITE_VALUES,
    /** 1 for a finite pixel, else 0. */
    VALIDITY
  }

  ImageBlock(
      Plan plan,
      Edge edge,
      RowImage source,
      RowImage target,
      Interval extent,
      float level,
      Workers workers,
      Monitor monitor) {
    this.plan = plan;
    this.extent = extent;
    this.level = level;
    this.source = source;
    this.target = target;
    this.workers = workers;
    this.monitor = monitor;
    layer = plan.layers.get(0);
    bad = null;
    gain = 1;
    inPlace = source == target;
    corner = Intervals.minAsLongArray(extent);
    axes = axes(edge);
  }

  private ImageBlock(
      ImageBlock like, Layer layer, RowImage source, Interval extent, BadPixels bad) {
    this.layer = layer;
    this.source = source;
    this.extent = extent;
    this.bad = bad;
    plan = like.plan;
    level = like.level;
    target = like.target;
    workers = like.workers;
    monitor = like.monitor;
    gain = bad != null && bad.hasHugeValues() ? 0x1p-32f : 1;
    inPlace = source == target;
    corner = Intervals.minAsLongArray(extent);
    axes = axes(like.axes[0].edge);
  }

  private BlockAxis[] axes(Edge edge) {
    BlockAxis[] all = new BlockAxis[3];
    for (int d = 0; d < 3; d++) {
      all[d] =
          d < corner.length
              ? new BlockAxis(
                  source.min(d),
                  source.max(d),
                  edge,
                  corner[d],
                  Math.toIntExact(extent.dimension(d)),
                  layer,
                  d)
              : new BlockAxis(0, 0, edge, 0, 1, layer, d);
    }
    return all;
  }

  /** The same block, knowing its bad pixels. */
  ImageBlock scanned() {
    return new ImageBlock(this, layer, source, extent, new BadPixels(this));
  }

  /** A part of it that reads only where the bad pixels are, so the image may change meanwhile. */
  ImageBlock badPart(Interval part) {
    return new ImageBlock(this, layer, bad, part, bad);
  }

  /** The same block for each layer of the plan. */
  List<ImageBlock> byLayer() {
    List<ImageBlock> parts = new ArrayList<>();
    for (Layer each : plan.layers) {
      parts.add(new ImageBlock(this, each, source, extent, bad));
    }
    return parts;
  }

  /** The positions along an axis that any layer reads. */
  PixelSpan footprint(int axis) {
    BlockAxis own = axes[axis];
    long[] ends = plan.footprint(axis, own.start, own.start + own.length - 1);
    return new PixelSpan(own, ends[0], Math.toIntExact(ends[1] - ends[0] + 1));
  }

  /** In place, a plane that was begun must be finished. So a slow one is made aside first. */
  boolean isSlowInPlace() {
    return inPlace && layer.form.cost() * axes[0].nodes * axes[1].nodes > 1e10;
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
    return quantity != Quantity.VALIDITY ? 0 - level * gain : axes[0].edge == Edge.ZERO ? 1 : 0;
  }

  /** Reads the real pixels of a span, in a row and plane that may be {@link BlockAxis#OUTSIDE}. */
  void read(Quantity quantity, PixelSpan span, long y, long z, float[] row) {
    int n = span.pixels;
    if (y == BlockAxis.OUTSIDE || z == BlockAxis.OUTSIDE) {
      Arrays.fill(row, 0, n, outside(quantity));
      return;
    }
    boolean suspect = bad.mayBeIn(y, z);
    if (quantity == Quantity.VALIDITY && !suspect) {
      Arrays.fill(row, 0, n, 1);
      return;
    }
    source.read(position(span.firstPixel, y, z), row, n);
    if (quantity == Quantity.VALIDITY) {
      for (int i = 0; i < n; i++) {
        row[i] = Float.isFinite(row[i]) ? 1 : 0;
      }
      return;
    }
    if (level != 0 || gain != 1) {
      RowLoops.scaleAndOffset(row, gain, -level * gain, n);
    }
    float missing = quantity == Quantity.VALUES ? Float.NaN : 0;
    for (int i = 0; suspect && i < n; i++) {
      row[i] = Float.isFinite(row[i]) ? row[i] : missing;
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
}
