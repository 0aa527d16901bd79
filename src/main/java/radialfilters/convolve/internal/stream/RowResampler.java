package radialfilters.convolve.internal.stream;

/** Resamples along x. That cannot vectorise, so four rows share each weight that is loaded. */
final class RowResampler {
  private final int[] first;
  private final float[][] weights;

  private final boolean coarse;

  private RowResampler(BlockAxis axis, int length) {
    coarse = axis.lattice.isCoarse();
    first = new int[length];
    weights = new float[length][];
  }

  /** From the positions of a span to the axis's input nodes. */
  static RowResampler shrinking(BlockAxis axis, PixelSpan span) {
    RowResampler resampler = new RowResampler(axis, axis.inputNodes());
    for (int i = 0; i < resampler.first.length; i++) {
      long node = axis.firstInputNode() + i;
      resampler.first[i] = (int) (axis.lattice.firstPixel(node) - span.start);
      resampler.weights[i] = axis.lattice.down(node);
    }
    return resampler;
  }

  /** From the axis's nodes to its wanted pixels. */
  static RowResampler expanding(BlockAxis axis) {
    RowResampler resampler = new RowResampler(axis, axis.length);
    for (int i = 0; i < axis.length; i++) {
      resampler.first[i] = (int) (axis.lattice.firstNode(axis.start + i) - axis.firstNode);
      resampler.weights[i] = axis.lattice.up(axis.start + i);
    }
    return resampler;
  }

  /** Resamples one to four rows: as many as there are results. */
  void apply(float[][] rows, float[][] results) {
    if (!coarse) {
      for (int i = 0; i < results.length; i++) {
        System.arraycopy(rows[i], 0, results[i], 0, first.length);
      }
      return;
    }
    int last = results.length - 1;
    float[] in0 = rows[0];
    float[] in1 = rows[Math.min(1, last)];
    float[] in2 = rows[Math.min(2, last)];
    float[] in3 = rows[last];
    float[] out0 = results[0];
    float[] out1 = results[Math.min(1, last)];
    float[] out2 = results[Math.min(2, last)];
    float[] out3 = results[last];
    for (int i = 0; i < first.length; i++) {
      float[] w = weights[i];
      int at = first[i];
      float a = 0;
      float b = 0;
      float c = 0;
      float d = 0;
      for (int k = 0; k < w.length; k++) {
        a += w[k] * in0[at + k];
        b += w[k] * in1[at + k];
        c += w[k] * in2[at + k];
        d += w[k] * in3[at + k];
      }
      out0[i] = a;
      out1[i] = b;
      out2[i] = c;
      out3[i] = d;
    }
  }
}
