package radialfilters.convolve.internal.stream;

import java.util.ArrayList;
import java.util.List;
import radialfilters.convolve.Edge;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;

/**
 * The input rows of a plane that is overwritten band by band, from the top. Each row is copied
 * before the first band that reads it, and let go after the last.
 */
final class RowWindow {
  private final ImageBlock block;
  private final BlockAxis y;
  private final PlaneRows source;

  /** The rows of results in a band. It reads a margin more on either side. */
  private final int step;

  /** By source row. */
  private final PlaneStore<float[]> copies;

  private final float[][] rows;

  RowWindow(ImageBlock block, PlaneRows source, int step) {
    this.block = block;
    this.source = source;
    this.step = step;
    y = block.axes[1];
    rows = new float[y.inputNodes()][];
    copies = new PlaneStore<>(() -> RowLoops.newRow(block.axes[0].inputNodes()), (key, row) -> {});
    for (int top = 0; top + 2 * y.margin < rows.length; top += step) {
      for (int row = top; row < end(top); row++) {
        copies.expect(y.pixelOfNode(row));
      }
    }
  }

  /** An upper bound on the memory, for tiles of this height. */
  static long bytes(ImageBlock block, int step, int tile) {
    BlockAxis y = block.axes[1];
    // The tiles may overhang the image, and a reflection or a wrap fills them from other bands.
    int ends =
        y.edge == Edge.PERIODIC ? 2 : y.edge == Edge.MIRROR || y.edge == Edge.REFLECT ? 1 : 0;
    long held = step + 2L * y.margin + (long) ends * (tile + y.margin);
    return Math.min(held, y.max - y.min + 2) * (4L * block.axes[0].inputNodes() + 96);
  }

  private int end(int top) {
    return Math.min(rows.length, top + step + 2 * y.margin);
  }

  /** Moves on to the band whose inputs begin at this row. Only they may be read. */
  PlaneRows advance(int top) {
    for (int row = top - step; row >= 0 && row < end(top - step); row++) {
      copies.release(y.pixelOfNode(row));
    }
    List<Integer> fresh = new ArrayList<>();
    for (int row = top; row < end(top); row++) {
      if (!copies.holds(y.pixelOfNode(row))) {
        fresh.add(row);
      }
      rows[row] = copies.get(y.pixelOfNode(row));
    }
    int width = block.axes[0].inputNodes();
    block.inStrips(
        fresh.size(),
        256,
        (from, to, worker) -> {
          PlaneRows.Reader reader = source.open(0, width);
          fresh.subList(from, to).forEach(row -> reader.copy(row, rows[row], width));
        });
    return PlaneRows.of(rows);
  }
}
