package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.TransformLoops;
import radialfilters.kernel.internal.Taps;

/**
 * Applies many 2D kernels to one square block, each with a share in each pixel. They share one of
 * the two transforms. Kernel k has the share max(0, 1 − |place − k|). One thread uses it.
 */
public final class HartleyBank {
  /** Both are filled by the caller. For gathering, the places begin at the first result. */
  public final float[][] source;

  public final float[][] places;

  /** Those of the block but for the margin. */
  public final float[][] results;

  private final int size;
  private final int margin;
  private final HartleyBlock block;
  private final BlockCells cells;
  private final float[][] spectrum;
  private final float[][] product;
  private final float[] shares;

  /** The margin is the largest half-width of a kernel. */
  public HartleyBank(int size, int margin) {
    this.size = size;
    this.margin = margin;
    block = new HartleyBlock(size, size);
    cells = new BlockCells(size, size, margin, margin);
    source = RowLoops.newRows(size, size);
    places = RowLoops.newRows(size, size);
    results = RowLoops.newRows(size - 2 * margin, size);
    spectrum = block.newSpectrum();
    product = block.newSpectrum();
    shares = RowLoops.newRow(size);
  }

  /** What {@link #run} takes for a kernel of components. */
  public float[][] response(Taps taps) {
    return block.response(SeparableWeights.of(taps, new double[] {1, 1, 0}).box(), 0, spectrum);
  }

  /** Sets the results to 0. */
  public void clear() {
    Arrays.stream(results).forEach(row -> Arrays.fill(row, 0));
  }

  /**
   * Adds to the results. The responses are by k. Shares count at the sources if scattering, else at
   * the results.
   */
  public void run(Map<Integer, float[][]> responses, boolean scattering) {
    for (int y = 0; y < size; y++) {
      cells.measure(y, source[y]);
    }

    BitSet part = new BitSet();
    while (cells.takeLargest(part) > 0) {
      if (scattering) {
        scatter(part, responses);
      } else {
        gather(part, responses);
      }
    }
  }

  private void gather(BitSet part, Map<Integer, float[][]> responses) {
    for (int y = 0; y < size; y++) {
      System.arraycopy(source[y], 0, block.rows[y], 0, size);
      cells.keep(part, y, 0, block.rows[y], size);
    }
    block.forward(spectrum);
    BitSet reached = cells.around(part);
    int n = RowLoops.padded(results.length);
    responses.forEach(
        (k, response) -> {
          for (int i = 0; i < size; i++) {
            int u = block.inPairs(i);
            TransformLoops.multiply(product[u], spectrum[u], response[u], size);
          }
          block.back(product, margin);
          for (int y = 0; y < results.length; y++) {
            TransformLoops.tent(shares, places[y], k, n);
            TransformLoops.addProduct(results[y], shares, result(y, reached), n);
          }
        });
  }

  private void scatter(BitSet part, Map<Integer, float[][]> responses) {
    Arrays.stream(product).forEach(row -> Arrays.fill(row, 0));
    responses.forEach(
        (k, response) -> {
          for (int y = 0; y < size; y++) {
            TransformLoops.tent(shares, places[y], k, size);
            TransformLoops.multiply(block.rows[y], source[y], shares, size);
            cells.keep(part, y, 0, block.rows[y], size);
          }
          block.forward(spectrum);
          for (int i = 0; i < size; i++) {
            int u = block.inPairs(i);
            TransformLoops.addProduct(product[u], response[u], spectrum[u], size);
          }
        });
    block.back(product, margin);
    BitSet reached = cells.around(part);
    for (int y = 0; y < results.length; y++) {
      RowLoops.fold(results[y], results[y], result(y, reached), results.length);
    }
  }

  private float[] result(int y, BitSet reached) {
    float[] row = block.rows[y + margin];
    cells.keep(reached, y + margin, margin, row, results.length);
    return row;
  }
}
