package radialfilters.design;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** A designed kernel and the report of its error. Errors are fractions of the kernel's peak. */
public final class Design {
  private final Profile profile;
  private final Kernel kernel;

  /** Null if there is no fit. */
  private final Supplier<FitErrors> errors;

  private final double error;
  private final IntToDoubleFunction summedError;

  Design(
      Profile profile,
      Kernel kernel,
      Supplier<FitErrors> errors,
      double error,
      IntToDoubleFunction summedError) {
    this.profile = profile;
    this.kernel = kernel;
    this.errors = errors;
    this.error = error;
    this.summedError = summedError;
  }

  /** What the kernel stands for. */
  public Profile profile() {
    return profile;
  }

  /** The kernel, with whatever is left of the tolerance as its slack. */
  public Kernel kernel() {
    return kernel;
  }

  /** The largest error outside the transition bands, with that of normalising counted in. */
  public double peakError() {
    return error;
  }

  /** The radius at which the fit is furthest from the profile. */
  public double peakErrorRadius() {
    return errors == null ? 0 : errors.get().radius * profile.support();
  }

  /**
   * Σ|kernel − profile| / Σ|profile| in 2 or 3 dimensions, bands included, after normalising. Times
   * an image's largest magnitude, it bounds the error of a weighted mean anywhere in that image.
   */
  public double summedError(int dimensions) {
    Checks.require(
        dimensions == 2 || dimensions == 3,
        "The summed error is for 2 or 3 dimensions, not %s.",
        dimensions);
    return summedError.applyAsDouble(dimensions);
  }

  /** Σ|A − iB| over the profile's peak: how strongly the components cancel. */
  public double summedWeight() {
    return errors == null
        ? 0
        : errors.get().fit.components().stream()
            .mapToDouble(c -> Math.hypot(c.cosine(), c.sine()))
            .sum();
  }
}
