package radialfilters.convolve.internal.form;

import java.util.List;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * A form whose rounding depends on the tile. So its tiles have one size, and lie side by side from
 * node 0. Each plane's part of a tile is prepared once, however many results it enters.
 *
 * @param <P> a prepared tile
 */
public interface BlockForm<P> extends Form {
  /** Works for one thread. */
  interface TileFilter<P> {
    /**
     * Reads the tile whose inputs begin at (x, y), a half-width left of and above its results. With
     * outliers, their rounding is kept near them.
     */
    void prepare(PlaneRows plane, int x, int y, boolean outliers, P tile);

    /**
     * Gives each sink the rows of a result tile, counted from its corner. The tiles are those under
     * the kernel for the first sink, and one more for each further one. Only a single one may be
     * overwritten.
     */
    void run(List<P> tiles, List<PlaneRows.Sink> sinks);
  }

  /** The results of a tile along x or y. */
  int tileSize(int axis);

  P newTile();

  /** The memory of a prepared tile. */
  long tileBytes();

  /** The memory of so many filters, each for so many sinks at once. */
  long bytes(int sinks, int filters);

  TileFilter<P> open();

  /** Takes back a filter and a tile that are no longer used, to give them out again. */
  void close(TileFilter<P> filter, P tile);
}
