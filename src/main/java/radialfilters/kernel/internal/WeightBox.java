package radialfilters.kernel.internal;

import java.util.Arrays;

/**
 * Weights written out, on three axes. They are even along each, so only offsets from 0 up are held,
 * as lines along x. A weight is its entry in a line times {@link #scale}.
 */
public final class WeightBox {
  /** Gives the entries of a line, of which those past the end are 0. */
  public interface Lines {
    float[] line(int y, int z);
  }

  public final double scale;
  private final int[] halfWidth;
  private final float[][] lines;

  /** Of the entries: the extremes, and the summed magnitudes of either sign. */
  private final double[] survey = new double[4];

  public WeightBox(int[] halfWidth, double scale, Lines source) {
    this.halfWidth = halfWidth.clone();
    this.scale = scale;
    lines = new float[(halfWidth[1] + 1) * (halfWidth[2] + 1)][];
    for (int z = 0, i = 0; z <= halfWidth[2]; z++) {
      for (int y = 0; y <= halfWidth[1]; y++, i++) {
        float[] line = source.line(y, z);
        int length = line.length;
        while (length > 0 && line[length - 1] == 0) {
          length--;
        }
        lines[i] = length == line.length ? line : Arrays.copyOf(line, length);
        survey(lines[i], (y == 0 ? 1 : 2) * (z == 0 ? 1 : 2));
      }
    }
  }

  private void survey(float[] line, int copies) {
    for (int x = 0; x < line.length; x++) {
      int side = line[x] < 0 ? 0 : 1;
      double size = Math.abs(line[x]);
      survey[side] = size > survey[side] ? size : survey[side];
      survey[2 + side] += size * (x == 0 ? copies : 2 * copies);
    }
  }

  /** The same weights times a factor. */
  public WeightBox times(double factor) {
    return new WeightBox(halfWidth, scale * factor, this::line);
  }

  /** These weights plus others. */
  public WeightBox plus(WeightBox other) {
    int[] both = new int[3];
    Arrays.setAll(both, axis -> Math.max(halfWidth[axis], other.halfWidth[axis]));
    double unit = Math.max(Double.MIN_NORMAL, Math.max(peak(), other.peak()));
    return new WeightBox(
        both,
        unit,
        (y, z) -> {
          float[] line = new float[both[0] + 1];
          for (int x = 0; x < line.length; x++) {
            line[x] = (float) ((at(x, y, z) + other.at(x, y, z)) / unit);
          }
          return line;
        });
  }

  /** These weights, in 2D, convolved along each axis with a bump that is given from its centre. */
  public WeightBox softened(double[][] bumps) {
    int[] wider = {halfWidth[0] + bumps[0].length - 1, halfWidth[1] + bumps[1].length - 1, 0};
    return new WeightBox(
        wider,
        scale,
        (y, z) -> {
          double[] column = new double[wider[0] + bumps[0].length];
          for (int k = 1 - bumps[1].length; k < bumps[1].length; k++) {
            for (int x = 0; x <= halfWidth[0]; x++) {
              column[x] += bumps[1][Math.abs(k)] * entry(x, Math.abs(y + k), 0);
            }
          }
          float[] line = new float[wider[0] + 1];
          for (int x = 0; x < line.length; x++) {
            double sum = 0;
            for (int k = 1 - bumps[0].length; k < bumps[0].length; k++) {
              sum += bumps[0][Math.abs(k)] * column[Math.abs(x + k)];
            }
            line[x] = (float) sum;
          }
          return line;
        });
  }

  /** Moves the first axes, in order, to those that have a spacing. */
  public WeightBox laidOn(double[] spacing) {
    int[] from = new int[3];
    int used = 0;
    for (int axis = 0, unused = 2; axis < 3; axis++) {
      from[axis] = spacing[axis] > 0 ? used++ : unused--;
    }
    if (used == 0 || from[used - 1] == used - 1) {
      return this;
    }
    int[] moved = {halfWidth[from[0]], halfWidth[from[1]], halfWidth[from[2]]};
    return new WeightBox(
        moved,
        scale,
        (y, z) -> {
          float[] line = new float[moved[0] + 1];
          int[] at = new int[3];
          at[from[1]] = y;
          at[from[2]] = z;
          for (int x = 0; x < line.length; x++) {
            at[from[0]] = x;
            line[x] = entry(at[0], at[1], at[2]);
          }
          return line;
        });
  }

  public int halfWidth(int axis) {
    return halfWidth[axis];
  }

  /** Must not be changed. It ends with its last entry that is not 0. */
  public float[] line(int y, int z) {
    return lines[z * (halfWidth[1] + 1) + y];
  }

  /** At offsets from 0 up, and 0 beyond the box. */
  public float entry(int x, int y, int z) {
    return y > halfWidth[1] || z > halfWidth[2] || x >= line(y, z).length ? 0 : line(y, z)[x];
  }

  public double at(int x, int y, int z) {
    return scale * entry(x, y, z);
  }

  public double sum() {
    return scale * (survey[3] - survey[2]);
  }

  /** The largest magnitude of a weight. */
  public double peak() {
    return Math.max(peak(false), peak(true));
  }

  /** The largest magnitude among the positive, or among the negative weights. */
  public double peak(boolean positive) {
    return Math.abs(scale) * survey[positive == (scale > 0) ? 1 : 0];
  }

  /** The summed magnitude of the positive, or of the negative weights. */
  public double magnitude(boolean positive) {
    return Math.abs(scale) * survey[positive == (scale > 0) ? 3 : 2];
  }
}
