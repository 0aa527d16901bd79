package radialfilters.convolve.internal.stream;

import radialfilters.convolve.internal.form.BlockForm;
import radialfilters.convolve.internal.rows.PlaneRows;

/** Shares out the fixed tiles of a {@link BlockForm} in 2D among the threads. */
final class BlockScheduler implements NodeFilter {
  private final ImageBlock block;
  private final BlockForm form;
  private final FixedTiles tiles;

  /** In place, the rows of tiles that are made at once. Otherwise 0. */
  private final int band;

  private final BlockForm.TileFilter[] filters;

  /** Null if the form leaves none. */
  private final LeftoverRows leftovers;

  private InputPlanes inputs;

  BlockScheduler(ImageBlock block, BlockForm form) {
    this.block = block;
    this.form = form;
    tiles = new FixedTiles(block, form);
    filters = new BlockForm.TileFilter[block.workers.count()];
    leftovers = form.fallback().map(rest -> new LeftoverRows(block, tiles, rest)).orElse(null);
    // Enough tiles that threads end a band together.
    int enough = Math.min(tiles.count, 4 * filters.length);
    band = block.inPlace && !block.layer.isResampled() ? (enough - 1) / tiles.columns + 1 : 0;
  }

  @Override
  public int batch() {
    return 1;
  }

  @Override
  public long bytes() {
    return form.bytes(Math.min(filters.length, tiles.count))
        + (leftovers == null ? 0 : leftovers.bytes())
        + InputPlanes.bytes(block, block.layer.isResampled() ? 1 : 0)
        + (band == 0 ? 0 : RowWindow.bytes(block, band * form.tileSize(1), form.tileSize(1)));
  }

  @Override
  public void open(InputPlanes planes) {
    inputs = planes;
    inputs.readAhead();
    for (long node = 0; node < block.axes[2].inputNodes(); node++) {
      inputs.expect(inputs.key(node));
    }
  }

  @Override
  public void filter(long node, PlaneRows.Sink[] sinks, boolean mayStop) {
    PlaneRows plane = inputs.get(inputs.key(node));
    RowWindow window = band == 0 ? null : new RowWindow(block, plane, band * form.tileSize(1));
    int atOnce = band == 0 ? tiles.count : band * tiles.columns;
    for (int first = 0; first < tiles.count; first += atOnce) {
      PlaneRows rows = window == null ? plane : window.advance(tiles.top(first));
      run(rows, first, Math.min(atOnce, tiles.count - first), sinks[0], mayStop);
    }
    inputs.release(inputs.key(node));
    // Many small jobs would otherwise spend much of their time on fresh memory.
    for (int worker = 0; worker < filters.length; worker++) {
      if (filters[worker] != null) {
        form.close(filters[worker]);
        filters[worker] = null;
      }
    }
  }

  private void run(PlaneRows rows, int first, int count, PlaneRows.Sink sink, boolean mayStop) {
    boolean outliers = block.source.mayHoldOutliers();
    int[][] undone = new int[count][];
    block.workers.run(
        count,
        (item, worker) -> {
          if (mayStop) {
            block.checkCancelled();
          }
          if (filters[worker] == null) {
            filters[worker] = form.open();
          }
          int tile = first + item;
          undone[item] =
              filters[worker].filter(
                  rows, tiles.left(tile), tiles.top(tile), outliers, tiles.clipped(sink, tile));
        });
    if (leftovers != null) {
      leftovers.run(rows, first, undone, sink, mayStop);
    }
  }
}
