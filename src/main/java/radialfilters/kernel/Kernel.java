package radialfilters.kernel;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import radialfilters.internal.Checks;

/**
 * A round kernel: a sum of {@link Component}s, or a profile's own weights, used in the box that
 * reaches {@link #support()} from the centre along each axis. Immutable. Lengths are in the unit of
 * the pixel spacing.
 */
public final class Kernel implements Serializable {
  private static final long serialVersionUID = 1;

  /** A kernel that is smaller than this is a point, and its rates would overflow. */
  private static final double SMALLEST = 1e-100;

  private List<Component> components;

  /** Null unless the weights add to 0. */
  private Kernel window;

  /** Null if the components stand for themselves. */
  private RadialFunction profile;

  private double tolerance;
  private double support;
  private Sampling sampling = Sampling.AREA;
  private Normalization normalization = Normalization.SUM;
  private double fitError;
  private double slack;
  private boolean signed;

  private Kernel() {}

  /**
   * A kernel of the given components, averaged over each pixel's area, with weights that add to 1,
   * and evaluated exactly (to float rounding).
   */
  public static Kernel of(List<Component> components, double support) {
    Checks.require(!components.isEmpty(), "A kernel needs at least one component.");
    Kernel kernel = new Kernel();
    // A rate of -0 would give a lifetime and a reach of minus infinity.
    List<Component> parts = new ArrayList<>(components);
    parts.replaceAll(c -> new Component(Math.abs(c.a()), c.b(), c.cosine(), c.sine()));
    kernel.components = Collections.unmodifiableList(parts);
    kernel.support = Checks.notNegative("support", support);
    for (Component c : parts) {
      double lifetime = Math.min(support * support, 40 / c.a());
      Checks.require(
          Math.abs(c.b()) * lifetime <= 1e5,
          "A component with b = %s oscillates too fast: b times the square of 'support' may be at"
              + " most 100000.",
          c.b());
    }
    return kernel;
  }

  /**
   * A kernel of a profile's own weights, with no components: averaged over each pixel's area, and
   * adding to 1. With a tolerance of 0 it is {@linkplain #isExact() exact}.
   */
  public static Kernel of(RadialFunction profile, double tolerance) {
    Kernel kernel = new Kernel();
    kernel.components = Collections.emptyList();
    kernel.profile = profile;
    kernel.support = Checks.notNegative("support", profile.support());
    kernel.tolerance = Checks.tolerance(tolerance);
    kernel.slack = kernel.tolerance;
    double low = 0;
    double high = 0;
    for (int i = 0; i <= 2000; i++) {
      double value = profile.valueAt(kernel.support * i * i / 4e6);
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    kernel.signed = Math.min(-low, high) > 1e-6 * Math.max(-low, high);
    return kernel.scaled(1, 1);
  }

  /** A Gaussian, sampled at pixel centres, that is right to 0.0001 of its peak. */
  public static Kernel gaussian(double sigma) {
    return gaussian(sigma, 1e-4);
  }

  /**
   * A Gaussian, sampled at pixel centres, that is right to this fraction of its peak. With 0 it is
   * exact, and reaches out to where it falls below float rounding.
   */
  public static Kernel gaussian(double sigma, double tolerance) {
    Checks.notNegative("sigma", sigma);
    // Cutting the tails also raises the normalised peak, by up to their mass: in 3D about 1.5 times
    // their height at the loosest tolerance.
    double tail = 0.25 * Checks.tolerance(tolerance);
    return of(
            Collections.singletonList(new Component(0.5, 0, 1, 0)),
            Math.sqrt(-2 * Math.log(tail > 0 ? tail : 0x1p-25)))
        .withSampling(Sampling.POINT)
        .withErrors(tail, 2 * tail)
        .scaled(sigma, 1);
  }

  /** This kernel with its lengths and its values multiplied. A length of 0 gives the identity. */
  public Kernel scaled(double length, double height) {
    if (support * Checks.notNegative("length", length) < SMALLEST) {
      return of(Collections.singletonList(new Component(0, 0, 1, 0)), 0);
    }
    Kernel kernel = copy();
    List<Component> scaled = new ArrayList<>();
    for (Component part : components) {
      scaled.add(part.scaled(length, height));
    }
    kernel.components = Collections.unmodifiableList(scaled);
    kernel.window = window == null ? null : window.scaled(length, 1);
    kernel.profile = ScaledFunction.of(profile, length, height);
    kernel.support = Math.min(support * length, Double.MAX_VALUE);
    return kernel;
  }

  /** This kernel with another way to turn it into taps. */
  public Kernel withSampling(Sampling newSampling) {
    Kernel kernel = copy();
    kernel.sampling = Objects.requireNonNull(newSampling);
    return kernel;
  }

  /** This kernel with its own values as weights, whatever they add to. */
  public Kernel unnormalized() {
    Kernel kernel = copy();
    kernel.normalization = Normalization.NONE;
    kernel.window = null;
    return kernel;
  }

  /** This kernel minus as much of a window, usually a disc, as makes the weights add to 0. */
  public Kernel withZeroSum(Kernel window) {
    Kernel kernel = copy();
    kernel.normalization = Normalization.ZERO;
    kernel.window = window;
    kernel.support = Math.max(support, window.support);
    return kernel;
  }

  /**
   * This kernel, held to the profile that its components stand for. On any grid, outside the
   * profile's edges, both its largest error over the peak and its summed error over the summed
   * weight keep within the tolerance. Where the components would not, the profile's own weights
   * correct or replace them.
   */
  public Kernel withProfile(RadialFunction newProfile, double newTolerance) {
    Kernel kernel = copy();
    kernel.profile = Objects.requireNonNull(newProfile);
    kernel.tolerance = Checks.tolerance(newTolerance);
    return kernel;
  }

  /**
   * This kernel with an error budget. Both numbers are fractions of its peak.
   *
   * @param newFitError how far the components already are from the profile that they stand for. A
   *     resampled kernel may fade out at this level just outside its box.
   * @param newSlack how much more error evaluation may add, to resample a large kernel. 0 keeps
   *     evaluation at full resolution.
   */
  public Kernel withErrors(double newFitError, double newSlack) {
    Kernel kernel = copy();
    kernel.fitError = Checks.notNegative("fitError", newFitError);
    kernel.slack = Checks.notNegative("slack", newSlack);
    return kernel;
  }

  /**
   * This kernel, marked as standing for a profile that changes sign by more than ripple, or not.
   */
  public Kernel withSignChange(boolean changesSign) {
    Kernel kernel = copy();
    kernel.signed = changesSign;
    return kernel;
  }

  /** The components, not normalised. Empty for a kernel of a profile's own weights. */
  public List<Component> components() {
    return components;
  }

  /** The components of the window of {@link #withZeroSum}: empty for any other kernel. */
  public List<Component> background() {
    return window == null ? Collections.emptyList() : window.components;
  }

  /** The window of {@link #withZeroSum}. */
  public Optional<Kernel> window() {
    return Optional.ofNullable(window);
  }

  /** The profile that gives the weights, or that the components are held to. */
  public Optional<RadialFunction> profile() {
    return Optional.ofNullable(profile);
  }

  /** How closely the kernel is held to its {@link #profile()}. */
  public double tolerance() {
    return tolerance;
  }

  /**
   * Whether no error is allowed, so that each result is a sum over its own neighbourhood and
   * nothing else.
   */
  public boolean isExact() {
    return slack == 0 && fitError == 0;
  }

  /** How far the kernel reaches along each axis. */
  public double support() {
    return support;
  }

  /** How the kernel becomes taps. */
  public Sampling sampling() {
    return sampling;
  }

  /** What the taps add up to. */
  public Normalization normalization() {
    return normalization;
  }

  /** See {@link #withErrors}. */
  public double fitError() {
    return fitError;
  }

  /** See {@link #withErrors}. */
  public double slack() {
    return slack;
  }

  /** Whether the kernel has both signs, so that it gives no weighted mean. */
  public boolean changesSign() {
    return signed || normalization == Normalization.ZERO;
  }

  /**
   * The sum of the components at a distance from the centre, not normalised and not cut off. With
   * no components, the profile.
   */
  public double valueAt(double r) {
    double sum = components.isEmpty() ? profile.valueAt(r) : 0;
    for (Component c : components) {
      sum += c.valueAt(r);
    }
    return sum;
  }

  private Kernel copy() {
    Kernel kernel = new Kernel();
    kernel.components = components;
    kernel.window = window;
    kernel.profile = profile;
    kernel.tolerance = tolerance;
    kernel.support = support;
    kernel.sampling = sampling;
    kernel.normalization = normalization;
    kernel.fitError = fitError;
    kernel.slack = slack;
    kernel.signed = signed;
    return kernel;
  }

  private List<Object> state() {
    return Arrays.asList(
        components,
        window,
        profile,
        tolerance,
        support,
        sampling,
        normalization,
        fitError,
        slack,
        signed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Kernel && state().equals(((Kernel) other).state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }
}
