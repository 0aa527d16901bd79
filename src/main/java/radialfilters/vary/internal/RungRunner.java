package radialfilters.vary.internal;

import java.util.BitSet;
import java.util.List;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.parallel.Parallelization;
import radialfilters.Monitor;
import radialfilters.internal.Checks;
import radialfilters.internal.Monitors;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Workers;

/** Runs each rung's blur on the boxes that need it, and reports the progress of all. */
final class RungRunner {
  /** Long enough for SIMD loops, and low enough to follow a map. */
  private static final int[] BOX = {384, 64};

  private final RungMap map;
  private final Interval region;
  private final Monitor monitor;
  private final Monitor cancelling;

  RungRunner(RungMap map, Interval region, Monitor monitor) {
    this.map = map;
    this.region = region;
    this.monitor = monitor;
    cancelling = Monitors.silent(monitor);
  }

  /** How many pixels away a blur can carry a pixel, along each axis. */
  static long[] reach(Blur blur) {
    // A transform's tile begins at 0, so nothing but the reach is read before that.
    Interval read = blur.footprint(new FinalInterval(1, 1, 1));
    return new long[] {-read.min(0), -read.min(1), -read.min(2)};
  }

  /** Blurs a source into a target in these cells. Each pixel is written at most once. */
  void run(int rung, Blur blur, BitSet cells, RowImage source, RowImage target) {
    Interval read = blur.footprint(new FinalInterval(1, 1, 1));
    long[] tile = new long[2];
    for (int d = 0; d < 2; d++) {
      // A transform makes whole tiles, so boxes must not straddle them.
      long fixed = read.max(d) + read.min(d) + 1;
      tile[d] =
          fixed > -read.min(d) / 2 && fixed > RungMap.CELL
              ? fixed
              : Math.max(BOX[d], -6 * read.min(d));
    }
    List<Interval> boxes = map.boxes(cells, tile, region);
    Workers workers = Workers.current();
    if (boxes.size() < workers.count()) {
      boxes.forEach(box -> blur.apply(source, target, box, cancelling));
    } else {
      workers.run(
          boxes.size(),
          (i, worker) ->
              Parallelization.runSingleThreaded(
                  () -> blur.apply(source, target, boxes.get(i), cancelling)));
    }
    Checks.notCancelled(monitor);
    monitor.progress((rung + 1.0) / map.rungs());
  }
}
