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
     * In 2D, gives the sink the rows of a result tile, counted from its corner. Its inputs begin at
     * (x, y), a half-width left of and above that. With outliers, their rounding is kept near them.
     */
    void filter(PlaneRows plane, int x, int y, boolean outliers, PlaneRows.Sink sink);

    /** In 3D, reads such a tile of one plane. */
    void prepare(PlaneRows plane, int x, int y, boolean outliers, P tile);

    /**
     * In 3D, gives each sink a result tile. The tiles are those under the kernel for the first
     * sink, and one more for each further one.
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

  /** Takes back a filter that is no longer used, to give it out again. */
  void close(TileFilter<P> filter);
}
