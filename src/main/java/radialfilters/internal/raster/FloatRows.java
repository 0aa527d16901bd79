package radialfilters.internal.raster;

import java.util.Arrays;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.internal.Spares;

/** Scratch pixels on any interval, an array for each row. They start at 0. */
public final class FloatRows extends RowImage {
  private static final Spares<float[][]> SPARES = new Spares<>();

  private final float[][] rows;

  public FloatRows(Interval interval) {
    super(interval);
    int width = (int) dimension(0);
    int count = Math.toIntExact(Intervals.numElements(interval) / width);
    float[][] spare = SPARES.take(() -> new float[count][]);
    rows = spare.length == count ? spare : new float[count][];
    // Clearing memory takes long enough to be worth sharing out.
    int strip = 1 + (1 << 18) / width;
    Workers.current()
        .run(
            (count + strip - 1) / strip,
            (i, worker) -> {
              for (int y = i * strip; y < Math.min(count, (i + 1L) * strip); y++) {
                if (rows[y] == null || rows[y].length != width) {
                  rows[y] = new float[width];
                } else {
                  Arrays.fill(rows[y], 0);
                }
              }
            });
  }

  /** Ends its use. The next of this size takes its memory, which is quicker than fresh memory. */
  public void recycle() {
    SPARES.handBack(rows);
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
