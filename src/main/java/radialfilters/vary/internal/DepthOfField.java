package radialfilters.vary.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.TreeSet;
import java.util.function.BiFunction;
import net.imglib2.Interval;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.internal.Monitors;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;

/**
 * Blur by depth, in which nearer things cover farther ones.
 *
 * <p>Every pixel is spread by its own disc. At a result's pixel, what arrives is sorted by its
 * depth against that pixel's. Light from the same surface adds up, and is scaled to full weight,
 * which stands in for the part of the surface that is hidden. Light from behind fills only what the
 * surface's own blurred edge leaves open. Light from in front is laid over both.
 *
 * <p>In front of the focus, what is behind is often too sharp to arrive. So there a pixel gathers
 * under its own disc, and only light from in front is laid over that.
 */
public final class DepthOfField {
  /** Rungs lie this share of the radius apart, or half a pixel. A disc's edge is twice as wide. */
  private static final double STEP = 0.09;

  /** Up to so many rungs apart, two depths are one surface, and from twice as many they are not. */
  private static final float SAME = 1.5f;

  private final SizeLadder ladder;
  private final RungMap map;

  /** The rung of the focus. Those below it are nearer. */
  private final int focus;

  private final BiFunction<Double, Edge, Blur> blurs;
  private final Edge edge;
  private final Interval region;

  /** What light from in front, from the same surface and from behind is multiplied by. */
  private final FloatRows[] factors = new FloatRows[3];

  /**
   * Works out all that does not depend on the light.
   *
   * @param radii signed: negative in front of the focus
   * @param radius their largest magnitude
   * @param blurs by radius and edge
   */
  public DepthOfField(
      RowImage radii,
      double radius,
      double pixel,
      BiFunction<Double, Edge, Blur> blurs,
      Edge edge,
      Interval region,
      Monitor monitor) {
    TreeSet<Double> rungs = new TreeSet<>(Collections.singleton(0.0));
    for (double r = radius; r == radius || r > 0.45 * pixel; r -= Math.max(STEP * r, pixel / 2)) {
      rungs.add(r);
      rungs.add(-r);
    }
    ladder = new SizeLadder(rungs.stream().mapToDouble(Double::doubleValue).toArray());
    focus = ladder.count() / 2;
    map = new RungMap(radii, radii, ladder);
    this.blurs = blurs;
    this.edge = edge;
    this.region = region;
    Arrays.setAll(factors, i -> new FloatRows(region));
    // A border of zeros darkens the picture, and is no hole to be made up for.
    spread(Rows.ones(radii), edge == Edge.ZERO ? Edge.NEAREST : edge, this::addWeights, monitor);
    Rows.forEach(region, (position, row, worker) -> toFactors(position));
  }

  private Blur blur(int rung, Edge beyond) {
    return rung == focus ? Blur.NONE : blurs.apply(Math.abs(ladder.size(rung)), beyond);
  }

  private void spread(RowImage source, Edge beyond, RungRunner.Arrival arrival, Monitor monitor) {
    RungRunner runner = new RungRunner(map, region, monitor);
    for (int rung = 0; rung < map.rungs(); rung++) {
      // A pixel that gathers takes only what comes from in front of it.
      BitSet taking = new BitSet();
      for (int other = Math.min(focus, rung + 2); other < map.rungs(); other++) {
        taking.or(map.cellsOf(other));
      }
      if (!map.cellsOf(rung).isEmpty() && !taking.isEmpty()) {
        Blur blur = blur(rung, beyond);
        taking.and(
            map.around(map.cellsOf(rung), RungRunner.reach(blur, source), beyond == Edge.PERIODIC));
        runner.add(rung, blur, taking, map.shareOf(source, rung), arrival);
      }
    }
    runner.finish();
  }

  /** How much of what is so many rungs away is another surface. */
  private static float apart(float rungs) {
    float share = Math.abs(rungs) * (1 / SAME) - 1;
    return share <= 0 ? 0 : share < 1 ? share : 1;
  }

  private void addWeights(int rung, long[] position, float[] row, int from, int to) {
    float[] places = map.positions.row(position);
    float[] front = factors[0].row(position);
    float[] same = factors[1].row(position);
    float[] behind = factors[2].row(position);
    int left = (int) position[0];
    int into = (int) (left - region.min(0));
    for (int i = from; i < to; i++) {
      if (row[i] == 0) {
        continue;
      }
      int x = left + i;
      int at = into + i;
      float other = apart(rung - places[x]) * row[i];
      same[at] += row[i] - other;
      (rung < places[x] ? front : behind)[at] += other;
    }
  }

  /** For a pixel that gathers, the middle factor is that of its gathered light. */
  private void toFactors(long[] position) {
    float[] places = map.positions.row(position);
    float[] front = factors[0].row(position);
    float[] same = factors[1].row(position);
    float[] behind = factors[2].row(position);
    for (int i = 0, x = (int) position[0]; i < front.length; i++, x++) {
      float open = Math.max(0, 1 - front[i]);
      float filled = Math.max(0, Math.min(behind[i], open - same[i]));
      float scale = places[x] < focus ? open : open / Math.max(1e-9f, same[i] + filled);
      behind[i] = filled > 0 && places[x] >= focus ? scale * filled / behind[i] : 0;
      same[i] = scale;
      front[i] = 1 / Math.max(1, front[i]);
    }
  }

  /** Blurs one channel of light. The target is written only when all has been read. */
  public void apply(RowImage source, RowImage target, Monitor monitor) {
    FloatRows light = new FloatRows(source);
    FloatRows sums = new FloatRows(region);
    Rows.copy(source, light, source);
    RowImage held = Rows.like(source, light::read);
    Gathering.add(
        map,
        0,
        map.hasAnyBelow(focus) ? focus + 1 : 0,
        rung -> blur(rung, edge),
        held,
        sums,
        Monitors.part(monitor, 0, 2));
    Rows.forEach(
        region,
        (position, row, worker) -> {
          float[] places = map.positions.row(position);
          float[] open = factors[1].row(position);
          float[] gathered = sums.row(position);
          for (int i = 0; i < row.length; i++) {
            gathered[i] = places[(int) position[0] + i] < focus ? open[i] * gathered[i] : 0;
          }
        });
    spread(
        held,
        edge,
        (rung, position, row, from, to) ->
            addLight(rung, position, row, from, to, sums.row(position)),
        Monitors.part(monitor, 1, 2));
    Rows.copy(sums, target, region);
    light.recycle();
    sums.recycle();
  }

  private void addLight(int rung, long[] position, float[] row, int from, int to, float[] sums) {
    float[] places = map.positions.row(position);
    float[] front = factors[0].row(position);
    float[] same = factors[1].row(position);
    float[] behind = factors[2].row(position);
    int left = (int) position[0];
    int into = (int) (left - region.min(0));
    for (int i = from; i < to; i++) {
      if (row[i] == 0) {
        continue;
      }
      int x = left + i;
      int at = into + i;
      float place = places[x];
      float other = apart(rung - place);
      float factor = other == 1 || place < focus ? 0 : (1 - other) * same[at];
      if (other > 0) {
        factor += other * (rung < place ? front[at] : behind[at]);
      }
      sums[at] += row[i] * factor;
    }
  }
}
