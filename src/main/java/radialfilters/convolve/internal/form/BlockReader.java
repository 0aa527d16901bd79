package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.BitSet;
import radialfilters.convolve.internal.rows.PlaneRows;
import radialfilters.convolve.internal.rows.RowLoops;

/** Reads a block of a plane, and transforms it whole or in part. One thread uses it. */
final class BlockReader {
  final BlockCells cells;
  final HartleyBlock transform;

  private final HartleyBlocks form;
  private final int width;
  private final int height;

  private PlaneRows.Reader reader;
  private int top;

  /** Whether the rows that were measured are still there. */
  private boolean fresh;

  BlockReader(HartleyBlocks form) {
    this.form = form;
    width = form.size[0];
    height = form.size[1];
    cells = new BlockCells(width, height, form.halfWidth(0), form.halfWidth(1));
    transform = new HartleyBlock(width, height);
  }

  /**
   * Reads a block for a spectrum, and measures its cells. If it is a constant, returns that and
   * leaves no cell. Otherwise returns 0.
   */
  float measure(PlaneRows plane, int left, int newTop, float[][] spectrum) {
    reader = plane.open(left, width);
    top = newTop;
    fresh = true;
    float[][] rows = transform.rows(spectrum);
    boolean constant = true;
    for (int y = 0; y < height; y++) {
      reader.copy(top + y, rows[y], width);
      cells.measure(y, rows[y]);
      constant = constant && isAll(rows[y], rows[0][0]);
    }
    if (constant) {
      cells.clear();
    }
    return constant ? rows[0][0] : 0;
  }

  private boolean isAll(float[] row, float value) {
    for (int x = 0; x < width; x++) {
      if (row[x] != value) {
        return false;
      }
    }
    return true;
  }

  /**
   * Transforms these cells of the block, or with null all. Only the first call has the rows that
   * were measured. Any other reads them again, which spares a copy.
   */
  void forward(BitSet kept, float[][] spectrum) {
    float[][] rows = transform.rows(spectrum);
    for (int y = 0; y < height; y++) {
      if (!fresh) {
        reader.copy(top + y, rows[y], width);
      }
      if (kept != null) {
        cells.keep(kept, y, 0, rows[y], width);
      }
    }
    fresh = false;
    transform.forward(spectrum, 0);
  }

  /** In 2D: transforms such cells, weighs them and transforms them back. */
  void filter(BitSet kept, float[][] spectrum, float[][] response) {
    forward(kept, spectrum);
    transform.multiply(spectrum, spectrum, response);
    transform.back(spectrum, form.halfWidth(0));
  }

  /** A row of results, once the spectrum has been transformed back. */
  float[] result(float[][] spectrum, int y) {
    return transform.rows(spectrum)[y + form.halfWidth(1)];
  }

  /** The same, made 0 outside these cells. */
  float[] result(float[][] spectrum, int y, BitSet reached) {
    float[] row = result(spectrum, y);
    cells.keep(reached, y + form.halfWidth(1), form.halfWidth(0), row, form.tileSize(0));
    return row;
  }

  /** In 2D: gives the sink the results of a constant block. */
  void fill(float constant, float[][] response, PlaneRows.Sink sink) {
    fill((float) ((double) constant * response[0][0] * width * height), sink);
  }

  /** Gives the sink a tile of one value. */
  void fill(float value, PlaneRows.Sink sink) {
    float[] row = RowLoops.newRow(width);
    for (int y = 0; y < form.tileSize(1); y++) {
      Arrays.fill(row, value);
      sink.accept(0, y, row, form.tileSize(0));
    }
  }
}
