package radialfilters.convolve.internal;

import java.util.Arrays;

/** A plane of floats, stored or computed as it is read. */
interface Rows {
  /** Gives one thread the n columns from x on. */
  Reader open(int x, int n);

  /** Reads the rows of some columns. */
  interface Reader {
    /** Returns the row, which must not be changed: in the scratch array, or in one of its own. */
    float[] row(int y, float[] scratch);
  }

  /** Takes finished pieces of rows, from several threads at once, and may overwrite them. */
  interface Sink {
    void accept(int x, int y, float[] row, int n);
  }

  static Rows of(float[][] plane) {
    return (x, n) ->
        (y, scratch) -> {
          if (x == 0) {
            return plane[y];
          }
          System.arraycopy(plane[y], x, scratch, 0, n);
          return scratch;
        };
  }

  /** A weighted sum of stored planes, to be opened from column 0. */
  static Rows blend(float[][][] planes, float[] weights) {
    return (x, n) -> {
      float[] zeros = RowLoops.newRow(n);
      float[][] rows = new float[planes.length][];
      return (y, scratch) -> {
        Arrays.setAll(rows, k -> planes[k][y]);
        RowLoops.sum(scratch, zeros, rows, weights, rows.length, n);
        return scratch;
      };
    };
  }

  static Sink into(float[][] plane) {
    return (x, y, row, n) -> System.arraycopy(row, 0, plane[y], x, n);
  }
}
