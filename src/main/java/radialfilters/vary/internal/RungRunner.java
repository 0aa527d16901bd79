package radialfilters.vary.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.parallel.Parallelization;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.internal.Checks;
import radialfilters.internal.Monitors;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;
import radialfilters.internal.raster.Workers;

/**
 * Runs the rungs' blurs on the boxes that need them. Neighbouring rungs take a tile in turn while
 * it is in the cache, since waiting for memory would otherwise take longer than blurring.
 */
final class RungRunner {
  /** Long enough for SIMD loops, and low enough to follow a map. */
  private static final int[] BOX = {384, 64};

  /** No larger tile stays in a cache. */
  private static final int LARGEST_SHARED = 512;

  private final RungMap map;
  private final Interval region;
  private final Monitor monitor;
  private final Monitor cancelling;

  /** The rungs that have not run yet, which all have the same tiles. */
  private final List<Step> waiting = new ArrayList<>();

  /** Takes what a rung gives to a piece of a row, from one index to before another. */
  interface Arrival {
    void add(int rung, long[] position, float[] row, int from, int to);
  }

  RungRunner(RungMap map, Interval region, Monitor monitor) {
    this.map = map;
    this.region = region;
    this.monitor = monitor;
    cancelling = Monitors.silent(monitor);
  }

  /** How many pixels away a blur can carry a pixel, along each axis. */
  static long[] reach(Blur blur, RowImage source) {
    // A transform's tile begins at 0, so nothing but the reach is read before that.
    Interval read = blur.footprint(source, new FinalInterval(1, 1, 1));
    return new long[] {-read.min(0), -read.min(1), -read.min(2)};
  }

  /**
   * Has a source blurred in these cells, by {@link #finish} at the latest. A pixel arrives at most
   * once for each rung, and in the order of these calls.
   */
  void add(int rung, Blur blur, BitSet cells, RowImage source, Arrival arrival) {
    // A box also holds pixels outside the cells, and which of them depends on the region.
    RowImage target =
        Rows.through(
            region,
            true,
            (position, row, length) ->
                map.forRuns(
                    cells,
                    position,
                    length,
                    (from, to) -> arrival.add(rung, position, row, from, to)));
    Step step = new Step(rung, blur, cells, source, target);
    if (!waiting.isEmpty() && !Arrays.equals(step.tile, waiting.get(0).tile)) {
      finish();
    }
    waiting.add(step);
  }

  void finish() {
    Map<List<Long>, List<Runnable>> byTile = new LinkedHashMap<>();
    for (Step step : waiting) {
      for (Interval box : map.boxes(step.cells, step.tile, region)) {
        long x = box.min(0) / step.tile[0] * step.tile[0];
        long y = box.min(1) / step.tile[1] * step.tile[1];
        byTile
            .computeIfAbsent(Arrays.asList(x, y), key -> new ArrayList<>())
            .add(() -> step.run(box, new long[] {x, y, 0}));
      }
    }
    List<List<Runnable>> tiles = new ArrayList<>(byTile.values());
    Workers workers = Workers.current();
    int boxes = tiles.stream().mapToInt(List::size).sum();
    AtomicInteger done = new AtomicInteger();
    boolean few = tiles.size() < workers.count();
    (few ? Workers.ALONE : workers)
        .run(
            tiles.size(),
            (i, worker) -> {
              for (Runnable box : tiles.get(i)) {
                Checks.notCancelled(monitor);
                if (few) {
                  box.run();
                } else {
                  Parallelization.runSingleThreaded(box);
                }
                double share = (double) done.incrementAndGet() / boxes;
                monitor.progress((waiting.get(0).rung + share * waiting.size()) / map.rungs());
              }
            });
    waiting.clear();
  }

  /** One rung's blur. */
  private final class Step {
    private final int rung;
    private final Blur blur;
    private final BitSet cells;
    private final RowImage source;
    private final RowImage target;
    private final long[] tile = new long[2];

    /** Whether the tiles are smaller than a transform's own, so that other rungs share them. */
    private boolean trimmed;

    Step(int rung, Blur blur, BitSet cells, RowImage source, RowImage target) {
      this.rung = rung;
      this.blur = blur;
      this.cells = cells;
      this.source = source;
      this.target = target;
      Interval read = blur.footprint(source, new FinalInterval(1, 1, 1));
      for (int d = 0; d < 2; d++) {
        // A transform makes whole tiles, so boxes must not straddle them.
        long own = read.max(d) + read.min(d) + 1;
        if (own > -read.min(d) / 2 && own > RungMap.CELL) {
          tile[d] = own > LARGEST_SHARED ? own : own - own % RungMap.CELL;
          trimmed |= tile[d] < own;
        } else {
          tile[d] = Math.max(BOX[d], Long.highestOneBit(-8 * read.min(d)));
        }
      }
    }

    void run(Interval box, long[] corner) {
      if (trimmed) {
        blur.apply(
            Rows.from(corner, source),
            Rows.from(corner, target),
            Intervals.translateInverse(box, corner),
            cancelling);
      } else {
        blur.apply(source, target, box, cancelling);
      }
    }
  }
}
