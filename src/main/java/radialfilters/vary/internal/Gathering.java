package radialfilters.vary.internal;

import java.util.function.IntFunction;
import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;

/** Each result is the mean under its own kernel: a blend of the results at two rungs. */
public final class Gathering {
  private Gathering() {}

  /**
   * The bank may be null. The target is written only when all has been read, so it may be the
   * source.
   */
  public static void run(
      RungMap map,
      IntFunction<Blur> blurs,
      RungBank bank,
      Edge edge,
      RowImage source,
      RowImage target,
      Interval region,
      Monitor monitor) {
    FloatRows sums = new FloatRows(region);
    add(map, 0, 1, blurs, source, sums, monitor);
    int next = bank == null ? 1 : bank.add(map, source, edge, false, sums, monitor);
    add(map, next, map.rungs(), blurs, source, sums, monitor);
    Rows.copy(sums, target, sums);
    sums.recycle();
  }

  /** Adds each pixel's share of the rungs in a range. */
  static void add(
      RungMap map,
      int from,
      int to,
      IntFunction<Blur> blurs,
      RowImage source,
      FloatRows sums,
      Monitor monitor) {
    RungRunner.Arrival blending =
        (rung, position, row, first, end) -> {
          float[] places = map.positions.row(position);
          float[] sofar = sums.row(position);
          int placesAt = (int) (position[0] - map.positions.min(0));
          int sumsAt = (int) (position[0] - sums.min(0));
          for (int i = first; i < end; i++) {
            sofar[sumsAt + i] = blend(sofar[sumsAt + i], row[i], places[placesAt + i] - rung);
          }
        };
    RungRunner runner = new RungRunner(map, sums, monitor);
    for (int rung = from; rung < to; rung++) {
      if (!map.cellsOf(rung).isEmpty()) {
        runner.add(rung, blurs.apply(rung), map.cellsOf(rung), source, blending);
      }
    }
    runner.finish();
  }

  /** Rungs come in ascending order. Where the lower left a hole, the upper counts alone. */
  private static float blend(float lower, float value, float beyond) {
    if (beyond <= -1 || beyond >= 1) {
      return lower;
    }
    return Float.isFinite(lower) ? lower + (1 - Math.abs(beyond)) * value : value;
  }
}
