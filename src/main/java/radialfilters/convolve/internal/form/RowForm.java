package radialfilters.convolve.internal.form;

import java.util.Arrays;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;

/** A form whose result has the same bits whatever tile it lies in. */
public interface RowForm extends Form {
  /** Filters tiles for one thread. */
  interface TileFilter {
    /**
     * Filters the tile of the result at (x, y). The planes are those under the kernel, in order,
     * and they begin a half-width left of and above the result.
     */
    void run(PlaneRows[] planes, int x, int y, int width, int height, PlaneRows.Sink sink);
  }

  /** The memory of a filter for tiles up to this width. */
  long bytes(int width);

  TileFilter open(int width);

  /** What it makes of an image of ones, rounding included. */
  default float responseToOnes() {
    PlaneRows[] planes = new PlaneRows[2 * halfWidth(2) + 1];
    float[] ones = RowLoops.newRow(2 * halfWidth(0) + 1);
    Arrays.fill(ones, 1);
    Arrays.fill(planes, (PlaneRows) (x, n) -> (y, scratch) -> ones);
    float[] result = new float[1];
    open(1).run(planes, 0, 0, 1, 1, (x, y, row, n) -> result[0] = row[0]);
    return result[0];
  }
}
