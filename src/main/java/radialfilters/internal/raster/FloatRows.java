package radialfilters.internal.raster;

import net.imglib2.Interval;
import net.imglib2.util.Intervals;

/** Scratch pixels on any interval, an array for each row. They start at 0. */
public final class FloatRows extends RowImage {
  private final float[][] rows;

  public FloatRows(Interval interval) {
    super(interval);
    rows =
        new float[Math.toIntExact(Intervals.numElements(interval) / dimension(0))]
            [(int) dimension(0)];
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
