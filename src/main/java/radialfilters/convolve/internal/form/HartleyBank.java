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
  /** The whole block: the source of a gathering, and the results of a scattering. */
  public final float[][] outer;

  /** The block but for its margin: the results of a gathering, and the source of a scattering. */
  public final float[][] inner;

  /** Those of the inner pixels. */
  public final float[][] places;

  private final int size;
  private final int margin;
  private final HartleyBlock block;
  private final BlockCells cells;
  private final float[][] spectrum;
  private final float[][] product;

  /** The margin is the largest half-width of a kernel. */
  public HartleyBank(int size, int margin) {
    this.size = size;
    this.margin = margin;
    block = new HartleyBlock(size, size);
    cells = new BlockCells(size, size, margin, margin);
    outer = RowLoops.newRows(size, size);
    inner = RowLoops.newRows(size - 2 * margin, size);
    places = RowLoops.newRows(inner.length, size);
    spectrum = block.newSpectrum();
    product = block.newSpectrum();
  }

  /** What {@link #gather} and {@link #scatter} take for a kernel of components. */
  public float[][] response(Taps taps) {
    return block.response(SeparableWeights.of(taps, new double[] {1, 1, 0}).box(), 0, spectrum);
  }

  /** Adds to the inner pixels what each gathers. The responses are by k. */
  public void gather(Map<Integer, float[][]> responses) {
    if (responses.isEmpty()) {
      return;
    }
    for (int y = 0; y < size; y++) {
      cells.measure(y, outer[y]);
    }
    BitSet part = new BitSet();
    while (cells.takeLargest(part, true) > 0) {
      float[][] rows = block.rows(spectrum);
      for (int y = 0; y < size; y++) {
        System.arraycopy(outer[y], 0, rows[y], 0, size);
        cells.keep(part, y, 0, rows[y], size);
      }
      block.forward(spectrum, 0);
      BitSet reached = cells.around(part);
      responses.forEach((k, response) -> gather(k, response, reached));
    }
  }

  private void gather(int k, float[][] response, BitSet reached) {
    block.multiply(product, spectrum, response);
    block.back(product, margin);
    int n = RowLoops.padded(inner.length);
    for (int y = 0; y < inner.length; y++) {
      float[] row = block.rows(product)[y + margin];
      cells.keep(reached, y + margin, margin, row, inner.length);
      TransformLoops.addShare(inner[y], row, places[y], k, n);
    }
  }

  /** The adjoint: adds to the whole block what the inner pixels spread. */
  public void scatter(Map<Integer, float[][]> responses) {
    if (responses.isEmpty()) {
      return;
    }
    float[] row = spectrum[0];
    for (int y = 0; y < size; y++) {
      Arrays.fill(row, 0);
      if (y >= margin && y < size - margin) {
        System.arraycopy(inner[y - margin], 0, row, margin, inner.length);
      }
      cells.measure(y, row);
    }
    BitSet part = new BitSet();
    while (cells.takeLargest(part, true) > 0) {
      Arrays.stream(product).forEach(each -> Arrays.fill(each, 0));
      responses.forEach((k, response) -> scatter(k, response, part));
      block.back(product, 0);
      BitSet reached = cells.around(part);
      for (int y = 0; y < size; y++) {
        float[] spread = block.rows(product)[y];
        cells.keep(reached, y, 0, spread, size);
        RowLoops.fold(outer[y], outer[y], spread, size);
      }
    }
  }

  private void scatter(int k, float[][] response, BitSet part) {
    float[][] rows = block.rows(spectrum);
    int n = RowLoops.padded(inner.length);
    for (int y = 0; y < inner.length; y++) {
      float[] row = rows[y + margin];
      TransformLoops.share(row, inner[y], places[y], k, n);
      cells.keep(part, y + margin, margin, row, inner.length);
    }
    for (int y = 0; y < margin; y++) {
      Arrays.fill(rows[y], 0);
      Arrays.fill(rows[size - 1 - y], 0);
    }
    block.forward(spectrum, margin);
    for (int i = 0; i < size; i++) {
      int u = block.inPairs(i);
      TransformLoops.addProduct(product[u], response[u], spectrum[u], size);
    }
  }
}
