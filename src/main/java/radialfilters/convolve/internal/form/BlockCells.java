package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.BitSet;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.TransformLoops;

/**
 * A block in cells of the kernel's half-width, for keeping an outlier's rounding near it.
 *
 * <p>A transform spreads the rounding of its largest values over the whole block. So cells are put
 * into parts by their magnitude, and a transform that holds a part gives results only where that
 * part has weight: in its own cells and their neighbours.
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
    float largest = largest();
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

  /** The size of the largest cell that is in no part yet, or 0. */
  float largest() {
    float largest = 0;
    for (float size : sizes) {
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  boolean anyLeft() {
    return largest() > 0;
  }

  /** The size of the smallest cell that holds results. */
  float smallestInner() {
    BitSet inner = inner();
    float smallest = Float.MAX_VALUE;
    for (int cell = inner.nextSetBit(0); cell >= 0; cell = inner.nextSetBit(cell + 1)) {
      smallest = Math.min(smallest, sizes[cell]);
    }
    return smallest;
  }

  /** Those that are not 0, and in no part yet. */
  BitSet left() {
    BitSet left = new BitSet();
    for (int cell = 0; cell < count; cell++) {
      left.set(cell, sizes[cell] > 0);
    }
    return left;
  }

  /** Those that hold results: all but a margin of one half-width. */
  BitSet inner() {
    BitSet inner = new BitSet();
    for (int first = columns; first < count - columns; first += columns) {
      inner.set(first + 1, first + columns - 1);
    }
    return inner;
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

  /** For such a row, the start and the end of each piece that lies in these cells. */
  int[] runs(BitSet cells, int y, int left, int n) {
    int first = y / cellHeight * columns;
    BitSet row = cells.get(first, first + columns);
    int[] runs = new int[columns + 1];
    int found = 0;
    for (int from = row.nextSetBit(0); from >= 0; ) {
      int to = row.nextClearBit(from);
      runs[found++] = Math.max(0, from * cellWidth - left);
      runs[found++] = Math.min(n, to * cellWidth - left);
      from = row.nextSetBit(to);
    }
    return Arrays.copyOf(runs, found);
  }
}
