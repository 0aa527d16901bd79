package radialfilters.convolve.internal.form;

import radialfilters.kernel.internal.WeightBox;

/**
 * The spectra of a 3D kernel's planes. Each is even along x and y, so only a quarter is held. All
 * planes' rows for one frequency along x lie together, in the order in which they are read.
 */
final class StackResponse {
  private final int half;
  private final float[][] rows;

  StackResponse(WeightBox weights, HartleyBlock block, float[][] scratch) {
    half = block.height / 2 + 1;
    int planes = weights.halfWidth(2) + 1;
    rows = new float[block.width / 2 + 1][planes * half];
    for (int z = 0; z < planes; z++) {
      float[][] response = block.response(weights, z, scratch);
      for (int u = 0; u < rows.length; u++) {
        System.arraycopy(response[u], 0, rows[u], z * half, half);
      }
    }
  }

  /** Fills a whole row, for a frequency along x and an offset along z from 0 up. */
  void read(int u, int z, float[] row) {
    System.arraycopy(rows[u], z * half, row, 0, half);
    System.arraycopy(rows[u], z * half + 1, row, half, half - 2);
  }

  /** At frequency 0. */
  float level(int z) {
    return rows[0][z * half];
  }
}
