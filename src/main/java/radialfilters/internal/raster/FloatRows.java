package radialfilters.internal.raster;

import net.imglib2.Interval;
import net.imglib2.util.Intervals;

/** Scratch pixels on any interval, an array for each row. They start at 0. */
public final class FloatRows extends RowImage {
  private final float[][] rows;

  public FloatRows(Interval interval) {
    super(interval);
    rows = new float[Math.toIntExact(Intervals.numElements(interval) / dimension(0))][];
    int width = (int) dimension(0);
    // Clearing fresh memory takes long enough to be worth sharing out.
    int strip = 1 + (1 << 18) / width;
    Workers.current()
        .run(
            (rows.length + strip - 1) / strip,
            (i, worker) -> {
              for (int y = i * strip; y < Math.min(rows.length, (i + 1L) * strip); y++) {
                rows[y] = new float[width];
              }
            });
  }

  /** The row through a position, from the interval's first column on. */
  public float[] row(long[] position) {
    int index = 0;
    for (int d = n - 1; d > 0; d--) {
      index = (int) (index * dimension(d) + position[d] - min[d]);
    }
    return rows[index];
  }

  @Override
  public void read(long[] position, float[] row, int length) {
    System.arraycopy(row(position), (int) (position[0] - min[0]), row, 0, length);
  }

  @Override
  public void write(long[] position, float[] row, int length) {
    System.arraycopy(row, 0, row(position), (int) (position[0] - min[0]), length);
  }

  @Override
  public boolean holdsNan() {
    return true;
  }
}
