package radialfilters.vary.internal;

import radialfilters.kernel.internal.Taps;

/**
 * The kernels of two neighbouring rungs, written out for one pixel at a time. They apply to folded
 * rows: those at +y and −y added, and all laid end to end. Immutable.
 */
final class BlendWeights {

  final int halfHeight;

  /** By weight: where its two values lie in the folded rows, from the pixel's own column. */
  private final int[] left;

  private final int[] right;
  private final float[] lower;
  private final float[] upper;

  /** Null stands for a kernel that adds nothing. The pitch is the length of a folded row. */
  BlendWeights(Taps below, Taps above, int pitch) {
    Taps wider = above == null ? below : above;
    halfHeight = wider.halfWidth(1);
    int columns = wider.halfWidth(0) + 1;
    int count = columns * (halfHeight + 1);
    left = new int[count];
    right = new int[count];
    lower = new float[count];
    upper = new float[count];
    for (int i = 0; i < count; i++) {
      // From the outside in, so that small weights are added first.
      int x = columns - 1 - i % columns;
      int y = halfHeight - i / columns;
      left[i] = y * pitch - x;
      right[i] = y * pitch + x;
      // The middle column is taken twice.
      double share = x == 0 ? 0.5 : 1;
      lower[i] = below == null ? 0 : (float) (share * below.at(x, y));
      upper[i] = above == null ? 0 : (float) (share * above.at(x, y));
    }
  }

  /** Sets the result at a column. Its place gives the share of the upper kernel. */
  void gather(float[] folded, int margin, float[] places, float[] results, int x) {
    float low = 0;
    float high = 0;
    for (int i = 0, at = x + margin; i < left.length; i++) {
      float pair = folded[at + left[i]] + folded[at + right[i]];
      low += lower[i] * pair;
      high += upper[i] * pair;
    }
    results[x] = blend(low, high, places[x]);
  }

  /** The same for two columns, which is quicker than one by one. */
  void gather(float[] folded, int margin, float[] places, float[] results, int x, int other) {
    float low = 0;
    float high = 0;
    float otherLow = 0;
    float otherHigh = 0;
    for (int i = 0, at = x + margin, otherAt = other + margin; i < left.length; i++) {
      float pair = folded[at + left[i]] + folded[at + right[i]];
      float otherPair = folded[otherAt + left[i]] + folded[otherAt + right[i]];
      low += lower[i] * pair;
      high += upper[i] * pair;
      otherLow += lower[i] * otherPair;
      otherHigh += upper[i] * otherPair;
    }
    results[x] = blend(low, high, places[x]);
    results[other] = blend(otherLow, otherHigh, places[other]);
  }

  private static float blend(float low, float high, float place) {
    float share = place - (int) place;
    return (1 - share) * low + share * high;
  }

  /** The adjoint of that. */
  void scatter(float value, float[] folded, int column, float share) {
    float low = (1 - share) * value;
    float high = share * value;
    for (int i = 0; i < left.length; i++) {
      float part = low * lower[i] + high * upper[i];
      folded[column + left[i]] += part;
      folded[column + right[i]] += part;
    }
  }
}
