package radialfilters.design;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import radialfilters.Monitor;
import radialfilters.internal.Checks;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;

/**
 * Finds the cheapest sum of complex Gaussians that follows a profile to a tolerance. Immutable, and
 * deterministic: the same request always gives the same kernel.
 *
 * <pre>{@code
 * Kernel disc = Designer.of(Profile.disc(10, 0.2)).design().kernel();
 * }</pre>
 *
 * <p>A disc or a ring is fitted for its peak error. Any other profile is fitted for its summed
 * error too, which may take 0.6 of the tolerance. If no fit meets the tolerance, the design reports
 * the most useful one, and its kernel keeps the tolerance all the same, with the profile's own
 * weights.
 *
 * <p>With a tolerance of 0, and for a disc or a ring with a hard edge, there is no fit: the kernel
 * is {@linkplain Kernel#isExact() exact}.
 */
public final class Designer {
  /** Up to these half-widths, in 2D and 3D, own weights are applied about as fast as any fit. */
  private static final double OWN_IN_PLANES = 320;

  private static final double OWN_IN_VOLUMES = 48;

  /** Within them, each component that is tried for a smooth profile needs so many pixels. */
  private static final double PER_COMPONENT_IN_PLANES = 16;

  private static final double PER_COMPONENT_IN_VOLUMES = 4;

  private final Profile profile;
  private double tolerance = 0.004;
  private int components;
  private Method method = Method.EQUIRIPPLE;
  private Sampling sampling = Sampling.AREA;
  private Normalization normalization = Normalization.SUM;
  private double[] spacing;
  private Monitor monitor = Monitor.NONE;

  private Designer(Profile profile) {
    this.profile = Objects.requireNonNull(profile);
  }

  /** A designer with a tolerance of 0.004, area sampling, and weights that add to 1. */
  public static Designer of(Profile profile) {
    return new Designer(profile);
  }

  /** Olli Niemitalo's published disc of 1 to 6 components. Its transition is 0.2. */
  public static Design published(double radius, int components) {
    Checks.range("components", components, 1, DiscTable.PUBLISHED_SETS);
    Designer designer =
        of(Profile.disc(radius, DiscTable.PUBLISHED_TRANSITION)).withComponents(components);
    return designer.report(
        FitErrors.of(
            FitsByCount.of(designer.profile, Method.EQUIRIPPLE).target,
            DiscTable.published(components)));
  }

  private Designer with(Consumer<Designer> change) {
    Designer copy = new Designer(profile);
    copy.tolerance = tolerance;
    copy.components = components;
    copy.method = method;
    copy.sampling = sampling;
    copy.normalization = normalization;
    copy.spacing = spacing;
    copy.monitor = monitor;
    change.accept(copy);
    return copy;
  }

  /** Bounds the peak error, and a custom profile's summed error: 0.00001 to 0.25, or 0. */
  public Designer withTolerance(double value) {
    return with(d -> d.tolerance = Checks.tolerance(value));
  }

  /** Uses exactly so many components, up to 24, or with 0 a cheap set that meets the tolerance. */
  public Designer withComponents(int count) {
    return with(
        d -> d.components = (int) Checks.range("components", count, 0, Checks.MAX_COMPONENTS));
  }

  /** Sets how the components are found. */
  public Designer withMethod(Method value) {
    return with(d -> d.method = Objects.requireNonNull(value));
  }

  /** Sets how the kernel becomes taps. */
  public Designer withSampling(Sampling value) {
    return with(d -> d.sampling = Objects.requireNonNull(value));
  }

  /** Sets what the taps add to. {@code ZERO} removes the mean within the profile's radius. */
  public Designer withNormalization(Normalization value) {
    return with(d -> d.normalization = Objects.requireNonNull(value));
  }

  /**
   * Names the pixel spacings that the kernel will be used with, so that the tolerance also holds
   * where its peak is narrower than a pixel. Their number is the dimension in which the summed
   * error counts: without them, it counts in both 2D and 3D.
   */
  public Designer withSpacing(double... values) {
    Checks.spacings(values);
    return with(d -> d.spacing = values.clone());
  }

  /** Reports progress to a monitor, which can also cancel. */
  public Designer withMonitor(Monitor value) {
    return with(d -> d.monitor = Objects.requireNonNull(value));
  }

  /** Designs the kernel. Recent fits are kept, and a change of size alone needs no new one. */
  public Design design() {
    if (tolerance == 0 || (profile.transition() == 0 && !profile.isCustom())) {
      Checks.require(
          components == 0,
          "'components' and %s=0 exclude each other: an exact kernel has no components.",
          tolerance == 0 ? "tolerance" : "transition");
      return ownWeights(0);
    }
    if (profile.isDisc() && method == Method.EQUIRIPPLE && normalization != Normalization.ZERO) {
      int count = components > 0 ? components : DiscTable.fewest(profile.transition(), tolerance);
      if (DiscTable.ripple(profile.transition(), count) > 0) {
        return stored(count);
      }
    }
    FitsByCount fits = FitsByCount.of(profile, method);
    return normalization == Normalization.ZERO
        ? zeroSum(fits)
        : report(choose(fits, ErrorGoals.of(tolerance)));
  }

  /**
   * Like {@link #design}, but a custom profile is not fitted where its own weights are as quick to
   * apply on the {@linkplain #withSpacing grid}. They are quick to find, and have no error of fit.
   * A wide and smooth profile is fitted all the same.
   */
  public Design designUnlessSmall() {
    if (components > 0 || spacing == null || !profile.isCustom()) {
      return design();
    }
    double pixels = 1;
    for (double each : spacing) {
      pixels *= Math.max(1, profile.support() / each);
    }
    double halfWidth = Math.pow(pixels, 1.0 / spacing.length);
    boolean small =
        pixels <= Math.pow(spacing.length < 3 ? OWN_IN_PLANES : OWN_IN_VOLUMES, spacing.length);
    return small && !paysToFit(halfWidth) ? ownWeights(tolerance) : design();
  }

  /**
   * Whether a fit is soon found, and is applied on a coarse lattice: that takes a fraction of a
   * transform's time and memory. The larger the kernel, the more components are worth trying.
   */
  private boolean paysToFit(double halfWidth) {
    int most =
        (int)
                (halfWidth
                    / (spacing.length < 3 ? PER_COMPONENT_IN_PLANES : PER_COMPONENT_IN_VOLUMES))
            - 1;
    if (most < 1 || tolerance == 0 || method != Method.EQUIRIPPLE) {
      return false;
    }
    double step = (spacing.length < 3 ? 2 : 1.5) * profile.support() / halfWidth;
    return FineDetail.of(profile, step) <= tolerance / 2
        && new BalancedChoice(FitsByCount.of(profile, method).target, use(), monitor)
            .isInReach(ErrorGoals.of(tolerance), most);
  }

  /**
   * The table has the disc's peak error too, so nothing else is worked out unless it is asked for.
   */
  private Design stored(int count) {
    double transition = profile.transition();
    Kernel kernel =
        kernel(DiscTable.components(transition, count), false, profile.withRadius(1).valueAt(0));
    return report(
        kernel,
        () ->
            FitErrors.of(
                FitsByCount.of(profile, method).target, DiscTable.designed(transition, count)),
        DiscTable.ripple(transition, count));
  }

  private Design ownWeights(double allowed) {
    Kernel kernel = Kernel.of(profile, allowed).withSampling(sampling);
    if (kernel.changesSign() && profile.noise() > 0) {
      // Noise about 0 in a measured tail is no change of sign.
      DoubleSummaryStatistics values =
          TargetProfile.even(0, 1, 3000)
              .map(x -> profile.valueAt(x * x * profile.support()))
              .summaryStatistics();
      double low = -values.getMin();
      double high = values.getMax();
      kernel = kernel.withSignChange(Math.min(low, high) > profile.noise() * Math.max(low, high));
    }
    if (normalization == Normalization.ZERO) {
      kernel = kernel.withZeroSum(Kernel.of(window(), allowed));
    } else if (normalization == Normalization.NONE) {
      kernel = kernel.unnormalized();
    }
    return new Design(profile, kernel, null, 0, d -> 0);
  }

  private Profile window() {
    return Profile.disc(profile.radius(), profile.transition());
  }

  private FitUse use() {
    return new FitUse(sampling, normalization == Normalization.SUM, spacing, profile.support());
  }

  private FitErrors choose(FitsByCount fits, ErrorGoals goals) {
    boolean balanced = fits.target.profile.isCustom() && method == Method.EQUIRIPPLE;
    if (components > 0) {
      FitErrors given = FitErrors.of(fits.target, fits.fit(components, monitor));
      return balanced ? new BalancedChoice(fits.target, use(), monitor).rebalanced(given) : given;
    }
    return balanced
        ? new BalancedChoice(fits.target, use(), monitor).cheapest(goals)
        : new CountChoice(fits, use(), monitor).fewest(goals);
  }

  private Kernel kernel(FitErrors errors) {
    return kernel(errors.fit.components(), errors.target.changesSign, errors.target.height);
  }

  private Kernel kernel(List<Component> parts, boolean changesSign, double height) {
    return Kernel.of(parts, 1)
        .withSampling(sampling)
        .withSignChange(changesSign)
        .scaled(profile.support(), height);
  }

  private Design report(FitErrors errors) {
    FitUse use = use();
    double error = use.peakError(errors);
    if (components == 0 && error > tolerance) {
      // What cannot be fitted may be a spike that is far narrower than a pixel.
      error = Math.max(0.9 * tolerance, errors.onGrid(use, false));
    }
    return report(kernel(errors), () -> errors, error);
  }

  private Design report(Kernel kernel, Supplier<FitErrors> errors, double error) {
    return report(
        normalization == Normalization.NONE ? kernel.unnormalized() : kernel,
        errors,
        error,
        d -> errors.get().summedError(d, normalization == Normalization.SUM));
  }

  private Design report(
      Kernel kernel, Supplier<FitErrors> errors, double error, IntToDoubleFunction summed) {
    double slack = components == 0 && error < tolerance ? tolerance - error : error / 4;
    boolean held =
        components == 0 && profile.support() > 0 && (profile.isCustom() || error >= tolerance);
    Kernel result = kernel.withErrors(error, held && error >= tolerance ? tolerance : slack);
    return new Design(
        profile, held ? result.withProfile(profile, tolerance) : result, errors, error, summed);
  }

  /** The profile minus a disc as high as its mean. The two share the tolerance. */
  private Design zeroSum(FitsByCount fits) {
    Checks.require(
        !profile.isDisc(), "normalize=Zero leaves nothing of a constant profile: use Sum or None.");
    TargetProfile target = fits.target;
    int dimensions = spacing != null && spacing.length == 3 ? 3 : 2;
    double radius = profile.withRadius(1).radius() / profile.withRadius(1).support();
    double mean =
        target.mass[dimensions]
            / (Math.PI * Math.pow(radius, dimensions) * (dimensions == 3 ? 4.0 / 3 : 1));
    double peak =
        Arrays.stream(target.value, 0, target.indexOf(radius / (1 + profile.transition() / 2)))
            .map(v -> Math.abs(v - mean))
            .max()
            .orElse(1);
    ZeroSumTarget difference = new ZeroSumTarget(profile, target);
    FitUse use = use();
    double profileShare = use.largest(difference::profileShare);
    double discShare = use.largest(difference::discShare);
    double summed = ErrorBalance.SUMMED_SHARE * tolerance;
    double summedOfDisc = summed * Math.min(0.5, 0.1 + discShare);
    FitErrors errors =
        choose(fits, ErrorGoals.of(0.7 * tolerance * peak, (summed - summedOfDisc) / profileShare));
    Designer disc = of(window()).withMonitor(monitor);
    FitErrors window =
        disc.window(
            ErrorGoals.of(
                Math.max(1e-5, Math.min(0.01, 0.2 * tolerance * peak / Math.abs(mean))),
                target.profile.isCustom() ? summedOfDisc / discShare : Double.POSITIVE_INFINITY),
            new FitUse(Sampling.AREA, true, spacing, profile.support()));
    return report(
        kernel(errors).withZeroSum(disc.kernel(window).withProfile(window(), tolerance)),
        () -> errors,
        (use.peakError(errors) + Math.abs(mean) * window.peakError) / peak,
        d -> difference.summedError(errors, window, d));
  }

  /** The usual disc, whose edge is free, or if that weighs too much, one that follows its edge. */
  private FitErrors window(ErrorGoals goals, FitUse use) {
    FitsByCount fits = FitsByCount.of(profile, Method.EQUIRIPPLE);
    FitErrors usual = new CountChoice(fits, use, monitor).fewest(goals);
    if (use.summedError(usual) <= goals.summed) {
      return usual;
    }
    FitErrors close = new BalancedChoice(fits.target, use, monitor).cheapest(goals);
    return close.peakError <= goals.peak ? close : usual;
  }
}
