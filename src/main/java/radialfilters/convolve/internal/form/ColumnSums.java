package radialfilters.convolve.internal.form;

import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.kernel.internal.WeightBox;

/**
 * Runs the forms that apply written-out weights as they are. For each offset k along x, such a form
 * sums the rows under that column of the kernel, and this class adds the sum to the result, shifted
 * by +k and −k. No zero weight is used, and nothing is subtracted, so a result is a sum over its
 * own neighbourhood and nothing else. One thread uses it.
 */
abstract class ColumnSums implements RowForm.TileFilter {
  /** What shifting a column's sum both ways and adding it costs, in multiply-adds. */
  static final double SHIFT = 5;

  final WeightBox box;
  final float[] zeros;

  /** The length of the rows of the current tile, with their margins and padding. */
  int n;

  private final int longest;
  private final int ringSize;

  /** [slot][z]: the rows folded along z. The slots stand twice over, so no index wraps. */
  private final float[][][] ring;

  private final float[][][] space;
  private final float[][] shifted;
  private final float[] out;
  private int centre;
  private int width;
  private int waiting;
  private boolean begun;

  ColumnSums(WeightBox box, int width) {
    this.box = box;
    longest = width + 2 * box.halfWidth(0);
    zeros = newRow();
    out = newRow();
    shifted = RowLoops.newRows(4, longest);
    ringSize = 2 * box.halfWidth(1) + 1;
    ring = new float[2 * ringSize][][];
    space = new float[ringSize][][];
    for (int slot = 0; slot < ringSize; slot++) {
      space[slot] = RowLoops.newRows(box.halfWidth(2) + 1, longest);
      ring[slot] = space[slot].clone();
      ring[slot + ringSize] = ring[slot];
    }
  }

  /** The memory, with so many rows of the form's own. */
  static long bytes(WeightBox box, int width, long rows) {
    long ring = (2L * box.halfWidth(1) + 1) * (box.halfWidth(2) + 1);
    return 4 * (ring + rows + 6) * (width + 2L * box.halfWidth(0) + 16);
  }

  final float[] newRow() {
    return RowLoops.newRow(longest);
  }

  /** The row at this offset from the result, with its mirror image along z added. */
  final float[] row(int y, int z) {
    return ring[centre + y][z];
  }

  /** Calls {@link #addColumn} for the columns of one row of the result. */
  abstract void sumColumns();

  final void addColumn(float[] sum, int offset) {
    int middle = box.halfWidth(0);
    System.arraycopy(sum, middle - offset, shifted[waiting], 0, width);
    System.arraycopy(offset == 0 ? zeros : sum, middle + offset, shifted[waiting + 1], 0, width);
    waiting += 2;
    if (waiting == 4) {
      RowLoops.addFour(out, begun ? out : zeros, shifted, RowLoops.padded(width));
      waiting = 0;
      begun = true;
    }
  }

  @Override
  public final void run(
      PlaneRows[] planes, int x, int y, int tileWidth, int height, PlaneRows.Sink sink) {
    width = tileWidth;
    int columns = width + 2 * box.halfWidth(0);
    n = RowLoops.padded(columns);
    PlaneRows.Reader[] readers = new PlaneRows.Reader[planes.length];
    for (int p = 0; p < planes.length; p++) {
      readers[p] = planes[p].open(x, columns);
    }
    // Dividing keeps the mean of whole numbers under equal weights correctly rounded.
    float divisor = (float) (1 / box.scale);
    for (int row = 0, read = 0; row < height; row++) {
      for (; read < row + ringSize; read++) {
        foldAlongZ(readers, y + read, read % ringSize);
      }
      centre = row % ringSize + box.halfWidth(1);
      begun = false;
      sumColumns();
      float[] left = waiting == 0 ? zeros : shifted[0];
      float[] right = waiting == 0 ? zeros : shifted[1];
      RowLoops.addPairAndDivide(
          out, begun ? out : zeros, left, right, divisor, RowLoops.padded(width));
      waiting = 0;
      sink.accept(x, y + row, out, width);
    }
  }

  private void foldAlongZ(PlaneRows.Reader[] readers, int y, int slot) {
    int middle = box.halfWidth(2);
    ring[slot][0] = readers[middle].row(y, space[slot][0]);
    for (int z = 1; z <= middle; z++) {
      float[] below = readers[middle - z].row(y, shifted[0]);
      RowLoops.fold(ring[slot][z], below, readers[middle + z].row(y, shifted[1]), n);
    }
  }
}
