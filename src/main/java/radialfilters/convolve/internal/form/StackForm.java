package radialfilters.convolve.internal.form;

import java.util.List;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * A {@link BlockForm} in 3D. Each plane's part of a tile is prepared once, however many results it
 * enters.
 *
 * @param <P> a prepared tile
 */
public interface StackForm<P> extends BlockForm {
  /** Works for one thread. */
  interface StackFilter<P> {
    /** Reads a tile of one plane, as {@link BlockForm.TileFilter#filter} does. */
    void prepare(PlaneRows plane, int x, int y, boolean outliers, P tile);

    /**
     * Gives each sink a result tile. The tiles are those under the kernel for the first sink, and
     * one more for each further one.
     */
    void run(List<P> tiles, List<PlaneRows.Sink> sinks);
  }

  P newTile();

  /** The memory of a prepared tile. */
  long tileBytes();

  /** The memory of so many filters, each for so many sinks at once. */
  long stackBytes(int sinks, int filters);

  StackFilter<P> openStack();
}
