package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.Collections;
import radialfilters.convolve.internal.rows.RowHartley;
import radialfilters.convolve.internal.rows.RowLoops;
import radialfilters.convolve.internal.rows.TransformLoops;
import radialfilters.internal.Cache;
import radialfilters.kernel.internal.WeightBox;

/**
 * The way from a block of rows to its spectrum and back. A square block is transformed where it
 * lies, which halves the memory that the cache must hold. One thread uses it.
 */
final class HartleyBlock {
  private static final Cache<Integer, RowHartley> TRANSFORMS = new Cache<>(8);

  final int width;
  final int height;

  /** Null if it is square. */
  private final float[][] oblong;

  private final RowHartley alongX;
  private final RowHartley alongY;

  HartleyBlock(int width, int height) {
    this.width = width;
    this.height = height;
    oblong = width == height ? null : RowLoops.newRows(height + RowHartley.SPARE, width);
    alongX = TRANSFORMS.get(width, () -> new RowHartley(width));
    alongY = TRANSFORMS.get(height, () -> new RowHartley(height));
  }

  /**
   * [frequency along x][frequency along y]. Along y the order is 0, 1, 2 … and then −1, −2 …, so
   * the second half of a response's row repeats the first.
   */
  float[][] newSpectrum() {
    return RowLoops.newRows(width + RowHartley.SPARE, height);
  }

  /** The rows that a spectrum comes from and goes back to. A transform moves their arrays about. */
  float[][] rows(float[][] spectrum) {
    return oblong == null ? spectrum : oblong;
  }

  /** Counts through the frequencies along x, each beside its opposite, whose response it shares. */
  int inPairs(int i) {
    return i % 2 == 1 || i == 0 ? (i + 1) / 2 : width - i / 2;
  }

  /** Overwrites the rows. They leave out a margin of zeros on either side. */
  void forward(float[][] spectrum, int margin) {
    int inner = width - 2 * margin;
    alongY.run(rows(spectrum), RowLoops.padded(inner));
    reverseUpperHalf(rows(spectrum));
    if (oblong == null) {
      TransformLoops.transposeSquare(spectrum, width, inner);
    } else {
      TransformLoops.transpose(oblong, height, inner, spectrum);
    }
    for (int x = inner; x < width; x++) {
      Arrays.fill(spectrum[x], 0);
    }
    rotate(spectrum, width - margin);
    alongX.run(spectrum, height);
  }

  /** Overwrites the spectrum. The rows get all but a margin of columns on either side. */
  void back(float[][] spectrum, int margin) {
    int inner = width - 2 * margin;
    alongX.run(spectrum, height);
    rotate(spectrum, margin);
    if (oblong == null) {
      TransformLoops.transposeSquare(spectrum, width, inner);
    } else {
      TransformLoops.transpose(spectrum, inner, height, oblong);
    }
    reverseUpperHalf(rows(spectrum));
    alongY.run(rows(spectrum), RowLoops.padded(inner));
  }

  private void reverseUpperHalf(float[][] rows) {
    Collections.reverse(Arrays.asList(rows).subList(height / 2 + 1, height));
  }

  /** Makes a column the first. Those before it go to the end. */
  private void rotate(float[][] columns, int first) {
    float[][] before = Arrays.copyOf(columns, first);
    System.arraycopy(columns, first, columns, 0, width - first);
    System.arraycopy(before, 0, columns, width - first, first);
  }

  /** out = spectrum · response. They may be one. */
  void multiply(float[][] out, float[][] spectrum, float[][] response) {
    for (int i = 0; i < width; i++) {
      int u = inPairs(i);
      TransformLoops.multiply(out[u], spectrum[u], response[u], height);
    }
  }

  /**
   * The spectrum of a plane of weights, with the factor of the way back divided out. Opposite
   * frequencies along x share their row.
   */
  float[][] response(WeightBox box, int z, float[][] scratch) {
    float[][] rows = rows(scratch);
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
