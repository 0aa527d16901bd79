package radialfilters.convolve.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A fast Hartley transform whose numbers are whole rows, so that every step is a SIMD loop and
 * reordering only moves pointers. Done twice, it multiplies by its size. Immutable.
 */
public final class RowHartley {
  /** The rows that it needs beyond its size. */
  public static final int SPARE = 9;

  public final int size;
  private final List<Step> steps = new ArrayList<>();

  /** Where each result ends up, and then the spare rows. */
  private final int[] order;

  /**
   * The odd factor of the size, and for each of its results the weights of all rows but the first.
   */
  private final int base;

  private final float[][] baseWeights;

  private enum Kind {
    SUM_AND_DIFFERENCE,
    TWO_STAGES,
    BUTTERFLY,
    /** A transform of the odd size. */
    BASE
  }

  private static final class Step {
    final Kind kind;
    final int[] rows;
    final float cosine;
    final float sine;

    Step(Kind kind, double angle, int... rows) {
      this.kind = kind;
      this.rows = rows;
      cosine = (float) StrictMath.cos(angle);
      sine = (float) StrictMath.sin(angle);
    }
  }

  /** The size is a power of two times 1, 3, 5, 7 or 9. */
  public RowHartley(int size) {
    this.size = size;
    base = size / Integer.lowestOneBit(size);
    baseWeights = new float[base][base - 1];
    for (int k = 0; k < base; k++) {
      for (int j = 1; j < base; j++) {
        double angle = 2 * Math.PI * (j * k % base) / base;
        baseWeights[k][j - 1] = (float) (StrictMath.cos(angle) + StrictMath.sin(angle));
      }
    }
    int[] spare = new int[SPARE];
    for (int i = 0; i < SPARE; i++) {
      spare[i] = size + i;
    }
    order = Arrays.copyOf(plan(0, 1, spare), size + SPARE);
    System.arraycopy(spare, 0, order, size, SPARE);
  }

  /** Plans the transform of every so-manieth row from one on, and returns where its results are. */
  private int[] plan(int first, int stride, int[] spare) {
    int n = size / stride;
    if (n == base) {
      return planBase(first, stride, spare);
    }
    int[] even = plan(first, 2 * stride, spare);
    int[] odd = plan(first + stride, 2 * stride, spare);
    int half = n / 2;
    int[] results = Arrays.copyOf(even, n);
    // Every other stage leaves its first step to the next, which does two stages in one loop.
    boolean second = Integer.numberOfTrailingZeros(n) % 2 == 0;
    if (second) {
      steps.add(new Step(Kind.TWO_STAGES, 0, even[0], even[half / 2], odd[0], odd[half / 2]));
    } else if (n == size) {
      steps.add(new Step(Kind.SUM_AND_DIFFERENCE, 0, even[0], odd[0]));
    }
    results[half] = odd[0];
    for (int k = 1; 2 * k <= half; k++) {
      int twin = half - k;
      if (k == twin) {
        if (!second) {
          steps.add(new Step(Kind.SUM_AND_DIFFERENCE, 0, even[k], odd[k]));
        }
        results[half + k] = odd[k];
      } else {
        steps.add(
            new Step(Kind.BUTTERFLY, 2 * Math.PI * k / n, even[k], spare[0], odd[k], odd[twin]));
        steps.add(
            new Step(
                Kind.BUTTERFLY, 2 * Math.PI * twin / n, even[twin], odd[k], odd[twin], odd[k]));
        results[half + k] = spare[0];
        results[half + twin] = odd[k];
        spare[0] = odd[twin];
      }
    }
    return results;
  }

  private int[] planBase(int first, int stride, int[] spare) {
    if (base == 1) {
      return new int[] {first};
    }
    int[] rows = new int[2 * base];
    for (int j = 0; j < base; j++) {
      rows[j] = first + j * stride;
      rows[base + j] = spare[j];
      spare[j] = rows[j];
    }
    steps.add(new Step(Kind.BASE, 0, rows));
    return Arrays.copyOfRange(rows, base, 2 * base);
  }

  /** Transforms the first n columns in place. The array holds {@link #SPARE} more rows. */
  public void run(float[][] rows, int n) {
    float[][] others = new float[base - 1][];
    for (int s = 0; s < steps.size(); s++) {
      Step step = steps.get(s);
      int[] at = step.rows;
      if (step.kind == Kind.BUTTERFLY) {
        TransformLoops.butterfly(
            rows[at[0]], rows[at[1]], rows[at[2]], rows[at[3]], step.cosine, step.sine, n);
      } else if (step.kind == Kind.TWO_STAGES) {
        TransformLoops.twoStages(rows[at[0]], rows[at[1]], rows[at[2]], rows[at[3]], n);
      } else if (step.kind == Kind.SUM_AND_DIFFERENCE) {
        TransformLoops.sumAndDifference(rows[at[0]], rows[at[1]], n);
      } else {
        for (int j = 1; j < base; j++) {
          others[j - 1] = rows[at[j]];
        }
        for (int k = 0; k < base; k++) {
          RowLoops.sum(rows[at[base + k]], rows[at[0]], others, baseWeights[k], base - 1, n);
        }
      }
    }
    float[][] before = rows.clone();
    for (int k = 0; k < order.length; k++) {
      rows[k] = before[order[k]];
    }
  }
}
