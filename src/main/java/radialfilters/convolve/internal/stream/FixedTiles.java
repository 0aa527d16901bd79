package radialfilters.convolve.internal.stream;

import radialfilters.convolve.internal.form.BlockForm;
import radialfilters.convolve.internal.rows.PlaneRows;

/** The tiles of a {@link BlockForm} that cover a block's nodes, counted row by row. */
final class FixedTiles {
  final int columns;
  final int count;
  final int width;

  private final BlockAxis x;
  private final BlockAxis y;
  private final int height;

  FixedTiles(ImageBlock block, BlockForm form) {
    x = block.axes[0];
    y = block.axes[1];
    width = form.tileSize(0);
    height = form.tileSize(1);
    columns = (x.inputNodes() - 2 * x.margin) / width;
    count = columns * ((y.inputNodes() - 2 * y.margin) / height);
  }

  /** Among the input nodes. */
  int left(int tile) {
    return tile % columns * width;
  }

  int top(int tile) {
    return tile / columns * height;
  }

  /** Passes on what is wanted of a tile's results. */
  PlaneRows.Sink clipped(PlaneRows.Sink sink, int tile) {
    int left = left(tile) - x.lead;
    int top = top(tile) - y.lead;
    return (column, row, values, length) -> {
      int from = Math.max(0, left + column);
      int n = Math.min(x.nodes, left + column + length) - from;
      if (n > 0 && top + row >= 0 && top + row < y.nodes) {
        if (left + column < 0) {
          System.arraycopy(values, -left - column, values, 0, n);
        }
        sink.accept(from, top + row, values, n);
      }
    };
  }
}
