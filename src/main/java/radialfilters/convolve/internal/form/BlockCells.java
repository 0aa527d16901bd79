package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.BitSet;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.TransformLoops;

/**
 * A block in cells of the kernel's half-width, for keeping an outlier's rounding near it.
 *
 * <p>A transform spreads the rounding of its largest values over the whole block. So cells of very
 * different magnitude are transformed apart, and each such part's result is kept only where it can
 * be other than 0: in its own cells and their neighbours.
 */
final class BlockCells {
  /** The cells of one part are within this factor of one another. */
  static final float RANGE = 256;

  private final int width;
  private final int height;
  private final int cellWidth;
  private final int cellHeight;
  private final int columns;
  final int count;

  /** Each cell's mean magnitude. */
  private final float[] sizes;

  private final float[] band;

  BlockCells(int width, int height, int cellWidth, int cellHeight) {
    this.width = width;
    this.height = height;
    this.cellWidth = cellWidth;
    this.cellHeight = cellHeight;
    columns = (width - 1) / cellWidth + 1;
    count = columns * ((height - 1) / cellHeight + 1);
    sizes = new float[count];
    band = RowLoops.newRow(width);
  }

  /** Takes the rows of a block, in order. */
  void measure(int y, float[] row) {
    TransformLoops.addMagnitudes(band, row, width);
    if ((y + 1) % cellHeight == 0 || y + 1 == height) {
      for (int column = 0, x = 0; column < columns; column++) {
        int from = x;
        float sum = 0;
        for (int end = Math.min(width, x + cellWidth); x < end; x++) {
          sum += band[x];
        }
        sizes[y / cellHeight * columns + column] = sum / (x - from) / (y % cellHeight + 1);
      }
      Arrays.fill(band, 0);
    }
  }

  /**
   * Moves the largest cells that are left into a part, and returns their size: 0 if none is left.
   * Without outliers, it takes all that are not 0.
   */
  float takeLargest(BitSet part, boolean outliers) {
    float largest = 0;
    for (float size : sizes) {
      largest = size > largest ? size : largest;
    }
    part.clear();
    for (int cell = 0; cell < count; cell++) {
      if (sizes[cell] > 0 && (!outliers || sizes[cell] >= largest / RANGE)) {
        part.set(cell);
        sizes[cell] = 0;
      }
    }
    return largest;
  }

  void clear() {
    Arrays.fill(sizes, 0);
  }

  boolean anyLeft() {
    for (float size : sizes) {
      if (size > 0) {
        return true;
      }
    }
    return false;
  }

  /** The cells that are in a part or touch it. */
  BitSet around(BitSet part) {
    if (part.nextClearBit(0) >= count) {
      return part;
    }
    BitSet near = new BitSet();
    for (int cell = part.nextSetBit(0); cell >= 0; cell = part.nextSetBit(cell + 1)) {
      int from = cell - (cell % columns > 0 ? 1 : 0);
      int to = cell + (cell % columns + 1 < columns ? 2 : 1);
      for (int shift = -columns; shift <= columns; shift += columns) {
        if (from + shift >= 0 && to + shift <= count) {
          near.set(from + shift, to + shift);
        }
      }
    }
    return near;
  }

  /** Zeroes a row outside these cells. It is row y of the block, n long, from column left on. */
  void keep(BitSet cells, int y, int left, float[] row, int n) {
    int first = y / cellHeight * columns;
    int from = cells.nextClearBit(first) - first;
    while (from < columns) {
      int next = cells.nextSetBit(first + from);
      int to = next < 0 ? columns : Math.min(columns, next - first);
      int end = Math.max(0, Math.min(n, to * cellWidth - left));
      Arrays.fill(row, Math.min(end, Math.max(0, from * cellWidth - left)), end, 0);
      from = cells.nextClearBit(first + to) - first;
    }
  }
}
