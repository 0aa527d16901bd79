package radialfilters.convolve.internal.rows;

import java.util.Arrays;

/** A plane of floats, stored or computed as it is read. */
public interface PlaneRows {
  /** Gives one thread the n columns from x on. */
  Reader open(int x, int n);

  /** Reads the rows of some columns. */
  interface Reader {
    /** Returns the row, which must not be changed: in the scratch array, or in one of its own. */
    float[] row(int y, float[] scratch);

    /** Puts the row into an array, whatever holds it. */
    default void copy(int y, float[] to, int n) {
      float[] row = row(y, to);
      if (row != to) {
        System.arraycopy(row, 0, to, 0, n);
      }
    }
  }

  /** Takes finished pieces of rows, from several threads at once, and may overwrite them. */
  interface Sink {
    void accept(int x, int y, float[] row, int n);
  }

  static PlaneRows of(float[][] plane) {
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
  static PlaneRows blend(float[][][] planes, float[] weights) {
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

  /** Planes of one width as a single wide one. Unless there is only one, it is read whole. */
  static PlaneRows sideBySide(PlaneRows[] planes, int width) {
    if (planes.length == 1) {
      return planes[0];
    }
    return (x, n) -> {
      Reader[] readers = new Reader[planes.length];
      Arrays.setAll(readers, i -> planes[i].open(0, width));
      return (y, scratch) -> {
        // Backwards, because a reader may use the start of the scratch row.
        for (int i = readers.length - 1; i >= 0; i--) {
          System.arraycopy(readers[i].row(y, scratch), 0, scratch, i * width, width);
        }
        return scratch;
      };
    };
  }

  /** Cuts the rows of planes that lie side by side, one every so many columns. */
  static Sink apart(Sink[] sinks, int pitch, int width) {
    if (sinks.length == 1) {
      return sinks[0];
    }
    return (x, y, row, n) -> {
      for (int i = 0; i < sinks.length; i++) {
        System.arraycopy(row, i * pitch, row, 0, width);
        sinks[i].accept(0, y, row, width);
      }
    };
  }
}
