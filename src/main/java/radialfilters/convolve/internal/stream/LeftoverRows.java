package radialfilters.convolve.internal.stream;

import java.util.ArrayList;
import java.util.List;
import radialfilters.convolve.internal.form.RowForm;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * Makes the rows that fixed tiles left to their form's fallback. Those of neighbouring tiles go
 * together, because a short SIMD loop is mostly start-up.
 */
final class LeftoverRows {
  private final ImageBlock block;
  private final FixedTiles tiles;
  private final RowForm form;
  private final int widest;
  private final RowForm.TileFilter[] filters;

  LeftoverRows(ImageBlock block, FixedTiles tiles, RowForm form) {
    this.block = block;
    this.tiles = tiles;
    this.form = form;
    widest = Math.min(block.axes[0].nodes, Math.max(tiles.width, TileScheduler.WIDTH * 5 / 4));
    filters = new RowForm.TileFilter[block.workers.count()];
  }

  long bytes() {
    return form.bytes(widest) * filters.length;
  }

  /** Takes what each tile from the first on has left. */
  void run(PlaneRows plane, int first, int[][] rows, PlaneRows.Sink sink, boolean mayStop) {
    List<int[]> boxes = boxes(first, rows);
    int left = block.axes[0].lead;
    int top = block.axes[1].lead;
    block.workers.run(
        boxes.size(),
        (item, worker) -> {
          if (mayStop) {
            block.checkCancelled();
          }
          if (filters[worker] == null) {
            filters[worker] = form.open(widest);
          }
          int[] box = boxes.get(item);
          filters[worker].run(
              new PlaneRows[] {plane},
              box[0],
              box[1],
              box[2] - box[0],
              box[3] - box[1],
              (x, y, row, n) -> sink.accept(x - left, y - top, row, n));
        });
  }

  /** The left, top, right and bottom of what is wanted, counted from the first tile's corner. */
  private List<int[]> boxes(int first, int[][] rows) {
    BlockAxis x = block.axes[0];
    BlockAxis y = block.axes[1];
    List<int[]> boxes = new ArrayList<>();
    int[] last = null;
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == null) {
        continue;
      }
      int left = Math.max(x.lead, tiles.left(first + i));
      int right = Math.min(x.lead + x.nodes, tiles.left(first + i) + tiles.width);
      int top = Math.max(y.lead, tiles.top(first + i) + rows[i][0]);
      int bottom = Math.min(y.lead + y.nodes, tiles.top(first + i) + rows[i][1]);
      boolean beside = last != null && last[2] == left && last[1] == top && last[3] == bottom;
      if (beside && right - last[0] <= widest) {
        last[2] = right;
      } else if (top < bottom) {
        last = new int[] {left, top, right, bottom};
        boxes.add(last);
      }
    }
    return boxes;
  }
}
