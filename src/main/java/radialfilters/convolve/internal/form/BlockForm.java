package radialfilters.convolve.internal.form;

import java.util.Optional;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * A form whose rounding depends on the tile. So its tiles have one size, and lie side by side from
 * the first node that pixel 0 needs. One that reaches along z is a {@link StackForm}.
 */
public interface BlockForm extends Form {
  /** Works for one thread. */
  interface TileFilter {
    /**
     * Gives the sink each result of a tile once, counted from its corner. Its inputs begin at (x,
     * y), a half-width left of and above that. With outliers, their rounding is kept near them.
     *
     * @return the start and the end of rows that it leaves to the {@link #fallback}, or null
     */
    int[] filter(PlaneRows plane, int x, int y, boolean outliers, PlaneRows.Sink sink);
  }

  /** The results of a tile along x or y. */
  int tileSize(int axis);

  /** The same weights, in tiles that waste the least of planes with so many pixels. */
  default BlockForm fittedTo(int width, int height) {
    return this;
  }

  /** A form of the same weights, if filters may leave rows undone. */
  default Optional<RowForm> fallback() {
    return Optional.empty();
  }

  /** The memory of so many filters. */
  long bytes(int filters);

  TileFilter open();

  /** Takes back a filter that is no longer used, to give it out again. */
  void close(TileFilter filter);
}
