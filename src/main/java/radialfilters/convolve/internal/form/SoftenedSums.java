package radialfilters.convolve.internal.form;

import java.util.Arrays;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.RowPool;
import radialfilters.kernel.internal.WeightBox;

/**
 * A flat shape with a soft edge, in 2D: a small positive bump along each axis, and then the edge
 * sums of the hard shape. It needs no plane between the two.
 */
public final class SoftenedSums implements RowForm {
  /** By axis and offset. The weight at 0 is halved, because it is taken twice. */
  private final float[][] bumps = new float[2][];

  private final EdgeSums hard;

  /** A bump is given from its centre outwards. */
  public SoftenedSums(WeightBox shape, double[][] bumps) {
    hard = new EdgeSums(shape);
    Arrays.setAll(this.bumps, axis -> SeparablePasses.halved(bumps[axis]));
  }

  @Override
  public int halfWidth(int axis) {
    return axis < 2 ? hard.halfWidth(axis) + bumps[axis].length - 1 : 0;
  }

  @Override
  public double cost() {
    return hard.cost() + ColumnSums.SHIFT * bumps[0].length + 2 * bumps[1].length;
  }

  @Override
  public String describe() {
    return "softened " + hard.describe();
  }

  @Override
  public long bytes(int width) {
    return hard.bytes(width) + 4L * (2L * bumps[1].length + 6) * (width + 2L * halfWidth(0) + 16);
  }

  @Override
  public TileFilter open(int width) {
    TileFilter sums = hard.open(width);
    Softener softener = new Softener(width + 2 * halfWidth(0));
    return (planes, x, y, tileWidth, height, sink) ->
        sums.run(new PlaneRows[] {softener.over(planes[0])}, x, y, tileWidth, height, sink);
  }

  /** Applies the bumps to rows that are asked for in order. One thread uses it. */
  private final class Softener {
    private final int reachX = bumps[0].length - 1;
    private final int reachY = bumps[1].length - 1;
    private final float[][] ring;
    private final float[][] space;
    private final float[][] shifted;
    private final float[] zeros;
    private final float[] summed;

    /** The first row that is not in the ring. */
    private int next;

    Softener(int longest) {
      RowPool pool = new RowPool(2 * reachY + 7, longest);
      space = pool.take(2 * reachY + 1);
      ring = space.clone();
      shifted = pool.take(4);
      zeros = pool.take();
      summed = pool.take();
    }

    PlaneRows over(PlaneRows plane) {
      return (x, n) -> {
        PlaneRows.Reader reader = plane.open(x, n + 2 * reachX);
        next = 0;
        return (y, out) -> {
          for (next = Math.max(next, y); next <= y + 2 * reachY; next++) {
            ring[next % ring.length] = reader.row(next, space[next % ring.length]);
          }
          PassRunner.sumPairs(
              bumps[1],
              k -> ring[(y + reachY - k) % ring.length],
              k -> ring[(y + reachY + k) % ring.length],
              summed,
              zeros,
              RowLoops.padded(n + 2 * reachX));
          PassRunner.sumPairs(
              bumps[0],
              k -> shift(reachX - k, k % 2, n),
              k -> shift(reachX + k, 2 + k % 2, n),
              out,
              zeros,
              RowLoops.padded(n));
          return out;
        };
      };
    }

    private float[] shift(int from, int slot, int n) {
      System.arraycopy(summed, from, shifted[slot], 0, n);
      return shifted[slot];
    }
  }
}
