package radialfilters.convolve.internal.form;

import java.util.Arrays;
import radialfilters.convolve.internal.rows.RowHartley;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.TransformLoops;
import radialfilters.internal.Cache;
import radialfilters.kernel.internal.WeightBox;

/** A block of rows, and the way to its spectrum and back. One thread uses it. */
final class HartleyBlock {
  private static final Cache<Integer, RowHartley> TRANSFORMS = new Cache<>(8);

  final int width;
  final int height;

  /** A transform moves the arrays about. */
  final float[][] rows;

  private final RowHartley alongX;
  private final RowHartley alongY;

  HartleyBlock(int width, int height) {
    this.width = width;
    this.height = height;
    rows = RowLoops.newRows(height + RowHartley.SPARE, width);
    alongX = TRANSFORMS.get(width, () -> new RowHartley(width));
    alongY = TRANSFORMS.get(height, () -> new RowHartley(height));
  }

  /** [frequency along x][frequency along y]. */
  float[][] newSpectrum() {
    return RowLoops.newRows(width + RowHartley.SPARE, height);
  }

  /** Counts through the frequencies along x, each beside its opposite, whose response it shares. */
  int inPairs(int i) {
    return i % 2 == 1 || i == 0 ? (i + 1) / 2 : width - i / 2;
  }

  /** Overwrites the rows. They leave out a margin of zeros on either side. */
  void forward(float[][] spectrum, int margin) {
    int inner = width - 2 * margin;
    alongY.run(rows, RowLoops.padded(inner));
    TransformLoops.transpose(rows, 0, height, inner, Arrays.copyOfRange(spectrum, margin, width));
    for (int x = 0; x < margin; x++) {
      Arrays.fill(spectrum[x], 0);
      Arrays.fill(spectrum[width - 1 - x], 0);
    }
    alongX.run(spectrum, height);
  }

  /** Overwrites the spectrum. The rows get all but a margin of columns on either side. */
  void back(float[][] spectrum, int margin) {
    alongX.run(spectrum, height);
    TransformLoops.transpose(spectrum, margin, width - 2 * margin, height, rows);
    alongY.run(rows, RowLoops.padded(width - 2 * margin));
  }

  /**
   * The spectrum of a plane of weights, with the factor of the way back divided out. Opposite
   * frequencies along x share their row.
   */
  float[][] response(WeightBox box, int z, float[][] scratch) {
    for (int y = 0; y < height; y++) {
      Arrays.fill(rows[y], 0);
      int offset = Math.min(y, height - y);
      float[] line = offset > box.halfWidth(1) ? new float[0] : box.line(offset, z);
      for (int x = 0; x < line.length; x++) {
        rows[y][x] = line[x];
        rows[y][(width - x) % width] = line[x];
      }
    }
    forward(scratch, 0);
    float[][] response = new float[width][];
    for (int u = 0; 2 * u <= width; u++) {
      response[u] = scratch[u].clone();
      response[(width - u) % width] = response[u];
      RowLoops.scaleAndOffset(response[u], (float) (box.scale / width / height), 0, height);
    }
    return response;
  }
}
