package radialfilters.kernel.internal;

import radialfilters.internal.Checks;
import radialfilters.kernel.RadialFunction;
import radialfilters.kernel.Sampling;

/**
 * A radial function's own weights on a grid: its values at the pixels' centres, or its means over
 * them. A mean takes the function's jumps in closed form, and the rest by Gauss's rule.
 */
public final class OwnWeights {
  private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] SHARES = {5 / 18.0, 8 / 18.0, 5 / 18.0};

  private final RadialFunction function;
  private final double[] spacing;
  private final int[] halfWidth = new int[3];

  /** Null for values at the centres. */
  private final TabulatedFunction table;

  public OwnWeights(RadialFunction function, Sampling sampling, double... spacing) {
    this.function = function;
    this.spacing = spacing.clone();
    double finest = Double.MAX_VALUE;
    for (int axis = 0; axis < spacing.length; axis++) {
      halfWidth[axis] = halfWidth(function.support(), sampling, spacing[axis]);
      finest = Math.min(finest, spacing[axis]);
    }
    double step = Math.min(finest, function.support() / 32) / (spacing.length == 3 ? 16 : 32);
    table = sampling == Sampling.AREA ? new TabulatedFunction(function, step) : null;
  }

  /** The largest offset whose pixel a kernel of this support reaches. */
  static int halfWidth(double support, Sampling sampling, double spacing) {
    double pixels = support / Checks.positive("spacing", spacing);
    double reach = sampling == Sampling.AREA ? Math.ceil(pixels - 0.5) : Math.floor(pixels + 1e-9);
    Checks.require(
        reach <= Checks.MAX_HALF_WIDTH,
        "The kernel's half-width would be %s pixels, and the limit is 10,000 pixels.",
        reach);
    return (int) reach;
  }

  /** About how many weights lie within the support. */
  public double count() {
    double count = spacing.length == 1 ? 2 : spacing.length == 2 ? Math.PI : Math.PI * 4 / 3;
    for (double each : spacing) {
      count *= Math.max(0.5, function.support() / each);
    }
    return count;
  }

  /** All the weights. */
  public WeightBox box() {
    return box(halfWidth);
  }

  /** The weights out to these half-widths. Those that mirror one another are computed once. */
  WeightBox box(int[] size) {
    boolean square = spacing.length > 1 && spacing[0] == spacing[1] && size[0] == size[1];
    boolean cube = square && spacing.length > 2 && spacing[1] == spacing[2] && size[1] == size[2];
    double unit = typicalPeak();
    float[][][] lines = new float[size[2] + 1][size[1] + 1][];
    return new WeightBox(
        size,
        unit,
        (y, z) -> {
          if (cube && y < z) {
            lines[z][y] = lines[y][z];
            return lines[z][y];
          }
          float[] line = new float[Math.min(size[0], lastOffset(y, z)) + 1];
          for (int x = 0; x < line.length; x++) {
            float[] mirror = square && x < y ? lines[z][x] : null;
            line[x] =
                mirror == null ? entry(at(x, y, z) / unit) : y < mirror.length ? mirror[y] : 0;
          }
          lines[z][y] = line;
          return line;
        });
  }

  /** Entries far below rounding become 0: they would make subnormal floats, which are slow. */
  private static float entry(double value) {
    return Math.abs(value) < 1e-20 ? 0 : (float) value;
  }

  /** Near the largest weight, and exactly the height of a flat shape that fills a pixel. */
  private double typicalPeak() {
    double peak = table == null ? 0 : table.peak;
    for (int i = 0; table == null && i <= 256; i++) {
      peak = Math.max(peak, Math.abs(function.valueAt(function.support() * i / 256)));
    }
    for (int axis = 0; table != null && axis < spacing.length; axis++) {
      peak *= Math.min(1, function.support() / spacing[axis]);
    }
    return peak > 0 ? peak : 1;
  }

  private int lastOffset(int y, int z) {
    double left = function.support() * function.support();
    for (int axis = 1; axis < spacing.length; axis++) {
      double near = Math.max(0, (axis == 1 ? y : z) - 1) * spacing[axis];
      left -= near * near;
    }
    return left < 0 ? -1 : (int) (Math.sqrt(left) / spacing[0]) + 1;
  }

  /** The distance of a pixel's centre, or of the point that is this many pixels further out. */
  double distance(int x, int y, int z, double further) {
    double square = 0;
    for (int axis = 0; axis < spacing.length; axis++) {
      double along = Math.max(0, (axis == 0 ? x : axis == 1 ? y : z) + further) * spacing[axis];
      square += along * along;
    }
    return Math.sqrt(square);
  }

  /** The weight at offsets from 0 up. */
  public double at(int x, int y, int z) {
    if (table == null) {
      return function.valueAt(distance(x, y, z, 0));
    }
    double near = distance(x, y, z, -0.5);
    double far = distance(x, y, z, 0.5);
    if (near >= function.support() * (1 - 1e-12)) {
      return 0;
    }
    boolean flat = table.isFlat(near, far);
    Double next = table.jumps.higherKey(near * (1 + 1e-12));
    if (flat && (next == null || next >= far)) {
      return function.valueAt((near + far) / 2);
    }
    double[] from = new double[spacing.length];
    double[] to = new double[spacing.length];
    double size = 1;
    for (int axis = 0; axis < spacing.length; axis++) {
      int offset = axis == 0 ? x : axis == 1 ? y : z;
      from[axis] = Math.max(0, offset - 0.5) * spacing[axis];
      to[axis] = (offset + 0.5) * spacing[axis];
      size *= to[axis] - from[axis];
    }
    double mean = flat ? function.valueAt(far * (1 + 2e-9)) : table.steps(far);
    for (;
        next != null && next <= far * (1 + (flat ? 2e-9 : 0));
        next = table.jumps.higherKey(next)) {
      double share = BallShare.within(next, from, to) / size;
      mean += table.jumps.get(next) * Math.max(0, Math.min(1, share));
    }
    mean += flat ? 0 : integral(from, to) / size;
    return (mean < 0 ? table.negative : table.positive) ? mean : 0;
  }

  /** Of the rest over a cell, which is halved while it is long for the function's detail. */
  private double integral(double[] from, double[] to) {
    double near = 0;
    double far = 0;
    int widest = 0;
    for (int axis = 0; axis < from.length; axis++) {
      near += from[axis] * from[axis];
      far += to[axis] * to[axis];
      widest = to[axis] - from[axis] > to[widest] - from[widest] ? axis : widest;
    }
    near = Math.sqrt(near);
    if (near >= function.support()) {
      return 0;
    }
    double finest = table.step * (from.length == 3 ? 4 : 2);
    // Distance itself bends sharply near the centre, so cells shrink towards it.
    double allowed =
        Math.min(
            Math.max(finest, table.longest(near, Math.sqrt(far))),
            Math.max(finest / 256, 0.7 * near));
    if (to[widest] - from[widest] <= allowed) {
      return gauss(from, to, 0, 0);
    }
    double start = from[widest];
    double end = to[widest];
    to[widest] = (start + end) / 2;
    double sum = integral(from, to);
    from[widest] = to[widest];
    to[widest] = end;
    sum += integral(from, to);
    from[widest] = start;
    return sum;
  }

  private double gauss(double[] from, double[] to, int axis, double square) {
    double length = to[axis] - from[axis];
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      double along = from[axis] + NODES[i] * length;
      double next = square + along * along;
      sum +=
          SHARES[i]
              * (axis + 1 < from.length
                  ? gauss(from, to, axis + 1, next)
                  : table.rest(Math.sqrt(next)));
    }
    return sum * length;
  }
}
