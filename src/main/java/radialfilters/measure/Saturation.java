package radialfilters.measure;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Whether a spot's top was clipped, be it at the limit of its type or at a camera's lower one. */
final class Saturation {
  private final Patch patch;
  private final Sky sky;

  /** The core's values, ascending. */
  private final double[] sorted;

  private final double top;
  private final double[] middle = new double[3];
  private int ties;

  Saturation(Patch patch, Sky sky, double[] center, double core) {
    this.patch = patch;
    this.sky = sky;
    DoubleStream.Builder values = DoubleStream.builder();
    patch.within(center, core, (i, x, y, z) -> values.add(patch.values[i]));
    sorted = values.build().filter(Double::isFinite).sorted().toArray();
    top = sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1];
    patch.within(
        center,
        core,
        (i, x, y, z) -> {
          if (patch.values[i] == top) {
            double[] position = patch.position(i);
            ties++;
            Arrays.setAll(middle, d -> middle[d] + (position[d] - middle[d]) / ties);
          }
        });
  }

  /** By a level that the user gave. */
  boolean reaches(double level) {
    return top >= level;
  }

  /** By the type's largest value, and by the shape of the top. */
  boolean isEvident(double typeMax) {
    if (isDrawn()) {
      return false;
    }
    boolean allBitsSet =
        top >= 255 && top < 1e6 && top == Math.rint(top) && Long.bitCount((long) top + 1) == 1;
    return top >= typeMax || (ties >= 2 && allBitsSet) || isPlateau();
  }

  /** A flat shape with a sharp edge, on a background with no noise. */
  private boolean isDrawn() {
    int lit = (int) Arrays.stream(sorted).filter(value -> value != sky.level).count();
    return sky.flat && ties > 4 && ballRadius(lit) < ballRadius(ties) + 1.5;
  }

  private double ballRadius(double pixels) {
    return patch.dimensions == 2 ? Math.sqrt(pixels / Math.PI) : Math.cbrt(0.75 * pixels / Math.PI);
  }

  /** Equal pixels at the top that neither symmetry, rounding nor chance explains. */
  private boolean isPlateau() {
    int at = ties < 3 ? -1 : patch.indexAt(middle, 0, 0, 0);
    if (at < 0 || patch.values[at] != top) {
      return false;
    }
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < sorted.length; i++) {
      step = sorted[i] > sorted[i - 1] ? Math.min(step, sorted[i] - sorted[i - 1]) : step;
    }
    double fall = top - sorted[Math.max(0, sorted.length - 2 * ties)];
    if (ties > 1 << patch.dimensions) {
      return fall > 3 * Math.min(step, sky.noise * 2);
    }
    // A centre between pixels makes equal ones too, but then those below them are equal as well.
    int next = sorted.length - 1 - ties;
    boolean symmetric = next >= ties - 1 && sorted[next] == sorted[next - ties + 1];
    return !symmetric && fall > Math.max(10 * sky.noise, 0.1 * (top - sky.level));
  }
}
