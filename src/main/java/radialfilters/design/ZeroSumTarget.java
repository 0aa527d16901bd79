package radialfilters.design;

import java.util.function.DoubleUnaryOperator;
import radialfilters.profile.Profile;

/** A profile minus as much of a soft disc of its radius as makes it add to 0. */
final class ZeroSumTarget {
  /** The kernel's box is the disc's, which may be the larger: this is it over the profile's. */
  private final double box;

  private final double[] values;
  private final double[] disc;

  ZeroSumTarget(Profile profile, TargetProfile target) {
    Profile window = Profile.disc(1, profile.transition());
    box = window.support() / profile.withRadius(1).support();
    values = sample(target::valueAt);
    disc = BoxQuadrature.sample(x -> window.valueAt(x * window.support()));
  }

  private double[] sample(DoubleUnaryOperator function) {
    return BoxQuadrature.sample(x -> function.applyAsDouble(x * box));
  }

  private static double[] difference(double[] first, double[] window, int dimensions) {
    return BoxQuadrature.plus(
        first,
        -BoxQuadrature.integral(first, dimensions) / BoxQuadrature.integral(window, dimensions),
        window);
  }

  private double magnitude(int dimensions) {
    return BoxQuadrature.magnitude(difference(values, disc, dimensions), dimensions);
  }

  /** How many times a summed error of the profile's fit counts. */
  double profileShare(int dimensions) {
    return BoxQuadrature.magnitude(values, dimensions) / magnitude(dimensions);
  }

  /** How many times a summed error of the disc's fit counts. */
  double discShare(int dimensions) {
    return Math.abs(BoxQuadrature.integral(values, dimensions)) / magnitude(dimensions);
  }

  /** The summed error of a fit to the profile minus one to the disc. */
  double summedError(FitErrors fit, FitErrors window, int dimensions) {
    double[] kernel = difference(sample(fit.fit::valueAt), window.inBox(), dimensions);
    return BoxQuadrature.magnitude(
            BoxQuadrature.plus(kernel, -1, difference(values, disc, dimensions)), dimensions)
        / magnitude(dimensions);
  }
}
