package radialfilters.convolve.internal.stream;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** A weighted sum of distinct rows or planes, in ascending order. */
final class RowBlend {
  final long[] indices;
  final float[] weights;

  /** From weights at consecutive positions, several of which may map to the same index. */
  RowBlend(long first, float[] raw, LongUnaryOperator map) {
    long[] mapped = new long[raw.length];
    Arrays.setAll(mapped, i -> map.applyAsLong(first + i));
    long[] sorted = mapped.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (long index : sorted) {
      if (count == 0 || index != sorted[count - 1]) {
        sorted[count++] = index;
      }
    }
    indices = Arrays.copyOf(sorted, count);
    double[] sums = new double[count];
    for (int i = 0; i < raw.length; i++) {
      sums[Arrays.binarySearch(indices, mapped[i])] += raw[i];
    }
    weights = new float[count];
    for (int i = 0; i < count; i++) {
      weights[i] = (float) sums[i];
    }
  }
}
