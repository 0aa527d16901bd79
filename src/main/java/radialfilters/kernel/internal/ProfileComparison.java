package radialfilters.kernel.internal;

import java.util.ArrayList;
import java.util.List;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.RadialFunction;

/**
 * A kernel's components against its profile, on a grid. Every pixel near the centre is compared,
 * and further out one stands for several.
 */
final class ProfileComparison {
  private final Normalization normalization;
  private final double[] spacing;
  private final double[] bands;
  private final Taps fit;
  private final OwnWeights own;

  /** Null unless the weights add to 0. */
  private final Taps windowFit;

  private final OwnWeights windowOwn;
  private final List<Pixel> pixels = new ArrayList<>();

  private static final class Pixel {
    /** How many it stands for. */
    double count;

    /** The half-width of the smallest cube that holds it. */
    double reach;

    boolean inBand;

    /** The profile and the window, as fitted and as they are. */
    final double[] fitted = new double[2];

    final double[] wanted = new double[2];
  }

  ProfileComparison(Kernel kernel, RadialFunction profile, double[] spacing) {
    this.spacing = spacing;
    normalization = kernel.normalization();
    bands = profile.bands();
    fit = new Taps(kernel.unnormalized(), spacing);
    own = new OwnWeights(profile, kernel.sampling(), spacing);
    Kernel window = kernel.window().orElse(null);
    windowFit =
        window == null
            ? null
            : new Taps(
                Kernel.of(window.components(), kernel.support())
                    .withSampling(kernel.sampling())
                    .unnormalized(),
                spacing);
    windowOwn =
        window == null
            ? null
            : new OwnWeights(GridWeights.functionOf(window), kernel.sampling(), spacing);
    visit(new int[3], 0, 1);
    for (int x = 0; x <= fit.halfWidth(0); x++) {
      add(new int[] {x, 0, 0}, 0);
    }
  }

  private void visit(int[] offset, int axis, double count) {
    if (axis == spacing.length) {
      add(offset, count);
      return;
    }
    int last = fit.halfWidth(axis);
    int dense = spacing.length == 3 ? 6 : 24;
    for (int k = 0, step; k <= last; k += step) {
      step = Math.min(1 + Math.min(k, last / 3) / dense, last + 1 - k);
      offset[axis] = k + (step - 1) / 2;
      visit(offset, axis + 1, count * (k == 0 ? 1 : 2 * step));
    }
  }

  private void add(int[] at, double count) {
    Pixel pixel = new Pixel();
    pixel.count = count;
    for (int axis = 0; axis < spacing.length; axis++) {
      pixel.reach = Math.max(pixel.reach, at[axis] * spacing[axis]);
    }
    for (int i = 0; i < bands.length; i += 2) {
      pixel.inBand |=
          own.distance(at[0], at[1], at[2], -0.5) > bands[i]
              && own.distance(at[0], at[1], at[2], 0.5) < bands[i + 1];
    }
    pixel.fitted[0] = fit.at(at);
    pixel.wanted[0] = own.at(at[0], at[1], at[2]);
    if (windowFit != null) {
      pixel.fitted[1] = windowFit.at(at);
      pixel.wanted[1] = windowOwn.at(at[0], at[1], at[2]);
    }
    pixels.add(pixel);
  }

  /**
   * The peak error and the summed error outside the bands, after normalising, if the profile's own
   * weights take over in a cube that reaches less far than {@code core}.
   */
  double[] errors(double core) {
    double[] fittedSum = new double[2];
    double[] wantedSum = new double[2];
    for (Pixel pixel : pixels) {
      for (int i = 0; i < 2; i++) {
        fittedSum[i] += pixel.count * (pixel.reach < core ? pixel.wanted : pixel.fitted)[i];
        wantedSum[i] += pixel.count * pixel.wanted[i];
      }
    }
    double peak = 0;
    double magnitude = 0;
    double[] errors = new double[2];
    for (Pixel pixel : pixels) {
      double wanted = normalized(pixel.wanted, wantedSum);
      double actual = normalized(pixel.reach < core ? pixel.wanted : pixel.fitted, fittedSum);
      double error = pixel.inBand ? 0 : Math.abs(actual - wanted);
      peak = Math.max(peak, Math.abs(wanted));
      magnitude += pixel.count * Math.abs(wanted);
      errors[0] = Math.max(errors[0], error);
      errors[1] += pixel.count * error;
    }
    return new double[] {errors[0] / peak, errors[1] / magnitude};
  }

  private double normalized(double[] values, double[] sums) {
    if (normalization == Normalization.ZERO) {
      return values[0] - values[1] * sums[0] / sums[1];
    }
    return normalization == Normalization.SUM ? values[0] / sums[0] : values[0];
  }

  /** The profile less the fit, not normalised, in that cube. */
  WeightBox correction(double core) {
    int[] size = new int[3];
    for (int axis = 0; axis < spacing.length; axis++) {
      size[axis] = Math.min(fit.halfWidth(axis), (int) Math.ceil(core / spacing[axis]) - 1);
    }
    WeightBox wanted = own.box(size);
    return new WeightBox(
        size,
        wanted.scale,
        (y, z) -> {
          float[] line = new float[size[0] + 1];
          for (int x = 0; x < line.length; x++) {
            line[x] = (float) (wanted.entry(x, y, z) - fit.at(x, y, z) / wanted.scale);
          }
          return line;
        });
  }

  double fittedSum() {
    return fit.sum();
  }

  /** About how many own weights the profile has. */
  double count() {
    return own.count();
  }
}
