package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.TransformLoops;
import radialfilters.internal.raster.RowImage;

/**
 * Where the pixels that a block reads are NaN or infinite, and whether any is huge. If they are
 * few, it also serves as an image that is NaN there and 0 elsewhere.
 */
final class BadPixels extends RowImage {
  /** Sums of values beyond this could overflow. */
  private static final float HUGE = 1e28f;

  private static final int STRIP = 32;

  /** Beyond this many, runs are no longer listed. */
  private static final int MOST_RUNS = 1 << 14;

  private final ImageBlock block;
  private final PixelSpan xs;
  private final PixelSpan ys;

  /** By plane and row: the first and the last x of each run in turn. */
  private final Map<Long, Map<Long, long[]>> runs = new ConcurrentHashMap<>();

  private final AtomicInteger count = new AtomicInteger();
  private volatile boolean huge;

  /** Takes the runs one by one. */
  interface RunAction {
    void accept(long firstX, long lastX, long y, long z);
  }

  BadPixels(ImageBlock block) {
    super(block.source);
    this.block = block;
    xs = block.footprint(0);
    ys = block.footprint(1);
    if (block.source.holdsNan()) {
      PixelSpan zs = block.footprint(2);
      int[] planes = zs.distinct();
      int strips = (ys.pixels - 1) / STRIP + 1;
      int shares = Math.min(strips, 1 + 4 * block.workers.count() / Math.max(1, planes.length));
      block.workers.run(
          planes.length * shares,
          (item, worker) -> {
            block.checkCancelled();
            long share = item % shares;
            scan(
                zs.firstPixel + planes[item / shares],
                (int) (share * strips / shares),
                (int) ((share + 1) * strips / shares));
          });
    }
  }

  /** A SIMD loop clears most strips. Only the others are looked at pixel by pixel. */
  private void scan(long z, int firstStrip, int endStrip) {
    float[] row = RowLoops.newRow(xs.pixels);
    float[] sizes = RowLoops.newRow(xs.pixels);
    for (int strip = firstStrip; strip < endStrip; strip++) {
      long top = ys.firstPixel + (long) strip * STRIP;
      long end = Math.min(top + STRIP, ys.firstPixel + ys.pixels);
      for (long y = top; y < end; y++) {
        block.source.read(block.position(xs.firstPixel, y, z), row, xs.pixels);
        TransformLoops.addMagnitudes(sizes, row, xs.pixels);
      }
      if (isSuspect(sizes)) {
        Arrays.fill(sizes, 0);
        for (long y = top; y < end; y++) {
          block.source.read(block.position(xs.firstPixel, y, z), row, xs.pixels);
          examine(row, y, z);
        }
      }
    }
  }

  private static boolean isSuspect(float[] sizes) {
    for (float size : sizes) {
      if (!(size <= HUGE)) {
        return true;
      }
    }
    return false;
  }

  private void examine(float[] row, long y, long z) {
    LongStream.Builder found = LongStream.builder();
    boolean large = false;
    for (int x = 0; x < xs.pixels; x++) {
      if (Float.isFinite(row[x])) {
        large |= Math.abs(row[x]) > HUGE;
      } else if (areFew()) {
        found.add(xs.firstPixel + x);
        while (x + 1 < xs.pixels && !Float.isFinite(row[x + 1])) {
          x++;
        }
        found.add(xs.firstPixel + x);
        count.incrementAndGet();
      }
    }
    long[] ends = found.build().toArray();
    if (ends.length > 0) {
      runs.computeIfAbsent(z, key -> new ConcurrentHashMap<>()).put(y, ends);
    }
    if (large) {
      huge = true;
    }
  }

  boolean any() {
    return count.get() > 0;
  }

  /** Whether all of them are listed. */
  boolean areFew() {
    return count.get() <= MOST_RUNS;
  }

  boolean hasHugeValues() {
    return huge;
  }

  boolean mayBeIn(long y, long z) {
    return any() && (!areFew() || runsIn(y, z) != null);
  }

  private long[] runsIn(long y, long z) {
    Map<Long, long[]> plane = runs.get(z);
    return plane == null ? null : plane.get(y);
  }

  void forEachRun(RunAction action) {
    runs.forEach(
        (z, plane) ->
            plane.forEach(
                (y, ends) -> {
                  for (int i = 0; i < ends.length; i += 2) {
                    action.accept(ends[i], ends[i + 1], y, z);
                  }
                }));
  }

  @Override
  public void read(long[] position, float[] row, int length) {
    Arrays.fill(row, 0, length, 0);
    long[] ends = runsIn(n > 1 ? position[1] : 0, n > 2 ? position[2] : 0);
    for (int i = 0; ends != null && i < ends.length; i += 2) {
      long from = Math.max(0, ends[i] - position[0]);
      long to = Math.min(length, ends[i + 1] + 1 - position[0]);
      if (from < to) {
        Arrays.fill(row, (int) from, (int) to, Float.NaN);
      }
    }
  }

  @Override
  public void write(long[] position, float[] row, int length) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean holdsNan() {
    return true;
  }
}
