package radialfilters.vary.internal;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;

/** The sizes at which an image is blurred. Any size between two is a blend of them. */
public final class SizeLadder {
  /**
   * Half the summed difference between a blend and the true kernel, which bounds the error of a
   * result as a share of the data's range.
   */
  private static final double ERROR = 0.004;

  private static final int STEPS = 4096;

  private final double[] sizes;

  /** The sizes as floats, rounded down so that a size above a rung stays above it. */
  private final float[] marks;

  /** For even steps from the first size to the last, a rung to begin the search at. */
  private final int[] below = new int[STEPS];

  private final float perSize;

  /** The sizes ascend. Any that is below the first is taken as the first. */
  public SizeLadder(double... sizes) {
    this.sizes = sizes.clone();
    marks = new float[sizes.length];
    for (int rung = 0; rung < marks.length; rung++) {
      float nearest = (float) sizes[rung];
      marks[rung] = nearest > sizes[rung] ? Math.nextDown(nearest) : nearest;
    }
    perSize = Math.min(Float.MAX_VALUE, (STEPS - 2) / (marks[marks.length - 1] - marks[0]));
    for (int i = 0, rung = 0; i < STEPS; i++) {
      while (rung + 2 < marks.length && (marks[rung + 1] - marks[0]) * perSize < i - 1) {
        rung++;
      }
      below[i] = rung;
    }
  }

  /** How far apart the radii of a disc may be, at each radius. */
  public static DoubleUnaryOperator discSteps(double transition, double[] spacing) {
    double pixel = Arrays.stream(spacing).min().orElse(1);
    double softness = 0.45 * transition / (2 + 1.4 * transition);
    // A blend misses an edge by step²/8 times its curvature, which sums to 0.8/width on a surface
    // of
    // d/r for each unit of volume. The widths are set from the summed errors of actual kernels.
    return r -> {
      double grain =
          r < 0.56 * pixel ? 0.035 : r < 0.85 * pixel ? 0.08 : 0.13 + Math.min(0.04, softness);
      double width = Math.hypot(softness * r, grain * pixel);
      double step = Math.sqrt(20 * ERROR * width * r / spacing.length);
      // A sharp edge enters a new row of pixels with a jolt, so that gets a rung.
      for (int d = 0; softness * r < 0.05 * pixel && d < spacing.length; d++) {
        step = Math.min(step, (Math.floor(r / spacing[d] + 0.501) + 0.5) * spacing[d] - r);
      }
      return step;
    };
  }

  /** The same for a Gaussian's sigma. Sampled at points, a narrow one changes faster. */
  public static DoubleUnaryOperator gaussianSteps(double[] spacing) {
    return sigma -> {
      boolean narrow = Arrays.stream(spacing).anyMatch(s -> sigma > 0.2 * s && sigma < 0.7 * s);
      return sigma * Math.sqrt(ERROR * (narrow ? 2 : 6) / spacing.length);
    };
  }

  /** From one size to another, with both, in such steps. */
  public static NavigableSet<Double> rungs(double from, double to, DoubleUnaryOperator steps) {
    TreeSet<Double> rungs = new TreeSet<>();
    for (double size = from; size < to; size += steps.applyAsDouble(size)) {
      rungs.add(size);
    }
    rungs.add(to);
    return rungs;
  }

  public int count() {
    return sizes.length;
  }

  public double size(int rung) {
    return sizes[rung];
  }

  /** Turns sizes into positions: the rung below, plus the share of the one above. */
  void place(float[] row, int n) {
    int last = marks.length - 1;
    float first = marks[0];
    for (int i = 0; i < n; i++) {
      float size = Float.isNaN(row[i]) ? 0 : row[i];
      if (size <= first || size >= marks[last]) {
        row[i] = size <= first ? 0 : last;
        continue;
      }
      // Adding 2²³ leaves the nearest whole number in the low bits, and is quicker than a cast.
      int rung = below[Float.floatToRawIntBits((size - first) * perSize + 0x1p23f) & (STEPS - 1)];
      while (size >= marks[rung + 1]) {
        rung++;
      }
      row[i] = rung + (size - marks[rung]) / (marks[rung + 1] - marks[rung]);
    }
  }
}
