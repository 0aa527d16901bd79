package radialfilters.vary.internal;

import java.util.BitSet;
import java.util.function.BiFunction;
import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.internal.Monitors;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;

/**
 * Each pixel is spread by its own kernel: its shares in two rungs are blurred, and added up.
 *
 * <p>Where pixels are missing, a result is scaled by the weight that would have reached it over the
 * weight that did. With one size, that is the plain filter's weighted mean.
 */
public final class Scattering {
  /** The least share of the weight from which a pixel keeps a value, and from which it gets one. */
  private static final float KEPT = 1e-4f;

  private static final float FILLED = 0.02f;

  private final RungMap map;
  private final BiFunction<Integer, Edge, Blur> blurs;
  private final RungBank bank;
  private final Interval region;

  /** The blurs are by rung and edge, and spread NaN. The bank may be null. */
  public Scattering(
      RungMap map, BiFunction<Integer, Edge, Blur> blurs, RungBank bank, Interval region) {
    this.map = map;
    this.bank = bank;
    this.blurs = blurs;
    this.region = region;
  }

  /** The target is written only when all has been read, so it may be the source. */
  public void run(RowImage source, RowImage target, Edge edge, NanMode nan, Monitor monitor) {
    boolean holes = nan != NanMode.SPREAD && Rows.exceeds(source, Float.MAX_VALUE);
    if (!holes && edge != Edge.IGNORE) {
      FloatRows sums = scatter(source, edge, monitor);
      Rows.copy(sums, target, region);
      sums.recycle();

      return;
    }
    Edge own = edge == Edge.IGNORE ? Edge.ZERO : edge;
    // Zeros beyond the border are pixels like any others, so only holes weigh nothing.
    Edge full = edge == Edge.IGNORE ? Edge.NEAREST : edge;
    FloatRows sums =
        scatter(holes ? where(source, false) : source, own, Monitors.part(monitor, 0, 3));
    FloatRows valid = scatter(where(source, true), own, Monitors.part(monitor, 1, 3));
    FloatRows all = scatter(Rows.ones(source), full, Monitors.part(monitor, 2, 3));
    Rows.forEach(
        region,
        (position, row, worker) -> {
          source.read(position, row, row.length);
          mend(
              position, row, sums.row(position), valid.row(position), all.row(position), edge, nan);
          target.write(position, row, row.length);
        });
  }

  private void mend(
      long[] position,
      float[] row,
      float[] sums,
      float[] valid,
      float[] all,
      Edge edge,
      NanMode nan) {
    float[] places = map.positions.row(position);
    int left = (int) (position[0] - map.positions.min(0));
    for (int i = 0; i < row.length; i++) {
      boolean finite = Float.isFinite(row[i]);
      float whole = edge == Edge.ZERO ? Math.max(1, all[i]) : all[i];
      float share = 1 - (all[i] - valid[i]) / whole;
      if (finite || (nan == NanMode.FILL && places[left + i] > 0)) {
        row[i] = share > (finite ? KEPT : FILLED) ? sums[i] / share : finite ? row[i] : Float.NaN;
      } else {
        row[i] = Float.NaN;
      }
    }
  }

  /** 0 in the holes, and elsewhere the pixels or 1. */
  private static RowImage where(RowImage source, boolean ones) {
    return Rows.through(
        source,
        !ones,
        (position, row, length) -> {
          source.read(position, row, length);
          for (int i = 0; i < length; i++) {
            row[i] = !Float.isFinite(row[i]) ? 0 : ones ? 1 : row[i];
          }
        });
  }

  private FloatRows scatter(RowImage source, Edge edge, Monitor monitor) {
    FloatRows sums = new FloatRows(region);
    RungRunner.Arrival adding =
        (rung, position, row, from, to) -> {
          float[] sofar = sums.row(position);
          int left = (int) (position[0] - region.min(0));
          for (int i = from; i < to; i++) {
            sofar[left + i] += row[i];
          }
        };
    RungRunner runner = new RungRunner(map, region, monitor);
    int next = bank == null ? 1 : bank.add(map, source, edge, true, sums, monitor);
    for (int rung = 0; rung < map.rungs(); rung = Math.max(next, rung + 1)) {
      if (!map.cellsOf(rung).isEmpty()) {
        Blur blur = blurs.apply(rung, edge);
        BitSet reached =
            map.around(map.cellsOf(rung), RungRunner.reach(blur, source), edge == Edge.PERIODIC);
        runner.add(rung, blur, reached, map.shareOf(source, rung), adding);
      }
    }
    runner.finish();
    return sums;
  }
}
