package radialfilters.convolve.internal.stream;

import radialfilters.convolve.internal.form.BlockForm;
import radialfilters.convolve.internal.form.Form;
import radialfilters.convolve.internal.form.RowForm;
import radialfilters.convolve.internal.form.StackForm;
import radialfilters.convolve.internal.rows.PlaneRows;

/** Runs a layer's form over planes of nodes, a few planes at a time and in order. */
interface NodeFilter {
  static NodeFilter of(ImageBlock block) {
    Form form = block.layer.form;
    if (form instanceof RowForm) {
      return new TileScheduler(block, (RowForm) form);
    }
    return form.halfWidth(2) == 0
        ? new BlockScheduler(block, (BlockForm) form)
        : new StackScheduler<>(block, (StackForm<?>) form);
  }

  /** How many planes to ask for at once. */
  int batch();

  /** An upper bound on its memory, with that of the inputs that it holds. */
  long bytes();

  /** Sets the inputs, and announces their uses. */
  void open(InputPlanes inputs);

  /**
   * Filters a plane for each sink, from this node along z on.
   *
   * @param mayStop whether a plane can be left half done
   */
  void filter(long node, PlaneRows.Sink[] sinks, boolean mayStop);
}
