package radialfilters.convolve.internal.form;

import java.util.BitSet;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;

/**
 * Filters blocks of a plane. One thread uses it.
 *
 * <p>The results near a block's largest part come from a transform of the whole block. Then that
 * part is left out, which changes no other result, and the same is done for the next. So each
 * result is made once, and none is held.
 */
final class HartleyRunner implements BlockForm.TileFilter {
  private final HartleyBlocks form;
  private final BlockReader block;
  private final BlockCells cells;
  private final float[][] spectrum;
  private final float[][] response;
  private final float[] piece;

  HartleyRunner(HartleyBlocks form) {
    this.form = form;
    block = new BlockReader(form);
    cells = block.cells;
    spectrum = block.transform.newSpectrum();
    response = form.response(block.transform, spectrum);
    piece = RowLoops.newRow(form.size[0]);
  }

  @Override
  public int[] filter(PlaneRows plane, int x, int y, boolean outliers, PlaneRows.Sink sink) {
    float constant = block.measure(plane, x, y, spectrum);
    if (!cells.anyLeft()) {
      block.fill(constant, response, sink);
      return null;
    }
    BitSet waiting = cells.inner();
    BitSet part = new BitSet();
    for (BitSet kept = null; !waiting.isEmpty(); kept = cells.left()) {
      cells.takeLargest(part, outliers);
      BitSet reached = cells.around(part);
      BitSet due = (BitSet) waiting.clone();
      if (cells.anyLeft()) {
        due.and(reached);
      }
      if (!due.isEmpty()) {
        block.filter(kept, spectrum, response);
        deliver(due, reached, sink);
        waiting.andNot(due);
      }
    }
    return null;
  }

  private void deliver(BitSet due, BitSet reached, PlaneRows.Sink sink) {
    int n = form.tileSize(0);
    int[] runs = null;
    for (int y = 0; y < form.tileSize(1); y++) {
      if (y % form.halfWidth(1) == 0) {
        runs = cells.runs(due, y + form.halfWidth(1), form.halfWidth(0), n);
      }
      float[] row = block.result(spectrum, y, reached);
      for (int i = 0; i < runs.length; i += 2) {
        int length = runs[i + 1] - runs[i];
        if (length < n) {
          System.arraycopy(row, runs[i], piece, 0, length);
        }
        sink.accept(runs[i], y, length < n ? piece : row, length);
      }
    }
  }
}
