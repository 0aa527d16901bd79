package radialfilters.profile;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import radialfilters.internal.Checks;
import radialfilters.kernel.RadialFunction;
import radialfilters.profile.internal.formula.FiniteFunction;
import radialfilters.profile.internal.formula.Formula;

/**
 * A radial profile, with the bands in which it falls softly and a kernel need not follow it
 * closely. Immutable. Two profiles are equal if they have the same definition.
 *
 * <p>A radius is the middle of its edge. With a transition t, the edge of a disc runs from
 * radius/(1 + t/2) to (1 + t) times that. A transition of 0 is a hard edge, and the radius itself
 * lies inside it.
 */
public final class Profile implements RadialFunction, Serializable {
  private static final long serialVersionUID = 1;

  /** How far a kernel may stray inside a band, as a share of the height that the band spans. */
  private static final double LEEWAY = 0.1;

  /** Wide enough that a disc's edge takes whatever shape gives the least ripple. */
  private static final double DISC_LEEWAY = 0.5;

  /** A thin ring lies wholly within its bands, so they must hold its shape. */
  private static final double RING_LEEWAY = 0.02;

  /** Rounding must not put a pixel that lies on a hard edge outside it. */
  private static final double ON_EDGE = 1e-12;

  /** A function that can travel to another process with its profile. */
  private interface Curve extends DoubleUnaryOperator, Serializable {}

  /** The profile at unit radius. */
  private static final class Shape implements Serializable {
    private static final long serialVersionUID = 1;

    List<Object> key;
    Curve function;
    double transition;
    double support;
    double[] edges;
    double leeway;
    boolean disc;
    double noise;
    double noiseAt;
  }

  private final Shape shape;
  private final double radius;

  private Profile(Shape shape, double radius) {
    this.shape = shape;
    this.radius = radius;
  }

  /** A disc of height 1: a ball in 3D. */
  public static Profile disc(double radius, double transition) {
    return flat(1, radius, transition);
  }

  private static Profile flat(double height, double radius, double transition) {
    Shape shape = shape(transition, "disc", height);
    shape.function = x -> height * fall(x - 1, transition);
    shape.leeway = DISC_LEEWAY * Math.abs(height);
    shape.disc = true;
    return new Profile(shape, Checks.notNegative("radius", radius));
  }

  /**
   * An annulus of height 1, or a shell in 3D. Both edges are as wide as a disc's of radius outer.
   */
  public static Profile ring(double inner, double outer, double transition) {
    Checks.notNegative("inner", inner);
    Checks.require(
        Checks.notNegative("outer", outer) > inner,
        "'outer' must be larger than 'inner' (%s), not %s.",
        inner,
        outer);
    if (inner == 0) {
      return disc(outer, transition);
    }
    // Thinner than this, the edges overlap so far that the shape no longer changes.
    double hole = Math.min(inner / outer, 1 - 1e-6);
    Shape shape = shape(transition, "ring", hole);
    shape.edges = new double[] {hole, 1};
    shape.leeway = RING_LEEWAY;
    if (transition == 0) {
      shape.function = x -> x >= hole * (1 - ON_EDGE) ? 1 : 0;
      return new Profile(shape, outer);
    }
    // The hole's far side keeps it smooth at the centre, and lets it vanish as inner goes to 0.
    Curve ring =
        x -> fall(x - 1, transition) - fall(x - hole, transition) + fall(x + hole, transition);
    double top =
        IntStream.rangeClosed(0, 400)
            .mapToDouble(i -> ring.applyAsDouble(hole + (1.5 - hole) * i / 400))
            .max()
            .orElse(1);
    shape.function = x -> ring.applyAsDouble(x) / top;
    return new Profile(shape, outer);
  }

  /**
   * An expression in r, cut off at a radius. It may use + − * / ^, comparisons, {@code pi} and
   * {@code exp log sqrt abs sin cos min max pow erf j0 j1 jinc}.
   */
  public static Profile formula(String formula, double radius, double transition) {
    Formula parsed = new Formula(formula);
    return cutOff(
        Arrays.asList(formula, radius),
        new FiniteFunction(parsed, Checks.positive("radius", radius), parsed.constants()),
        radius,
        transition);
  }

  /** A function of r, cut off at a radius. Designs are cached, so it must never change. */
  public static Profile function(DoubleUnaryOperator function, double radius, double transition) {
    return cutOff(
        Arrays.asList(function, radius),
        new FiniteFunction(function, Checks.positive("radius", radius), new double[0]),
        radius,
        transition);
  }

  /** A table's curve. Curves with equal fingerprints share their designs. */
  static Profile measured(
      DoubleUnaryOperator curve,
      Object fingerprint,
      double noise,
      double noiseRadius,
      double radius,
      double transition) {
    Profile profile =
        cutOff(
            Arrays.asList(fingerprint, radius),
            curve,
            Checks.positive("radius", radius),
            transition);
    profile.shape.noise = noise;
    profile.shape.noiseAt = noiseRadius / radius;
    return profile;
  }

  /** Whatever height the function still has at the radius is taken down by a disc's edge. */
  private static Profile cutOff(
      Object key, DoubleUnaryOperator function, double radius, double transition) {
    double decimal = Math.pow(10, 9 - Math.floor(Math.log10(radius)));
    Curve inside = x -> function.applyAsDouble(tidied(radius * Math.min(x, 1 - 1e-12), decimal));
    double[] values =
        IntStream.rangeClosed(0, 2000)
            .mapToDouble(i -> inside.applyAsDouble(Math.pow(i / 2000.0, 2)))
            .toArray();
    double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
    Checks.require(
        peak > 1e-30 && peak < 1e30,
        "The profile's largest value within 'radius' is %s, and must be from 1e-30 to 1e30.",
        peak);
    double last = inside.applyAsDouble(1);
    if (transition == 0) {
      double onEdge = valueOr(function, radius, last);
      Shape hard = shape(0, "function", key);
      hard.function = x -> x > 1 - ON_EDGE / 2 ? onEdge : inside.applyAsDouble(x);
      return new Profile(hard, radius);
    }
    if (Arrays.stream(values).allMatch(value -> value == last)) {
      return flat(last, radius, transition);
    }
    Shape shape = shape(transition, "function", key);
    shape.function = x -> inside.applyAsDouble(x) - last * (1 - fall(x - 1, transition));
    // A profile that only just dives to 0, as a hemisphere does, has not died away either.
    double nearEdge = Arrays.stream(values, 1910, 2001).map(Math::abs).max().orElse(0);
    double height = nearEdge > peak / 4 ? nearEdge : Math.abs(last);
    shape.leeway = LEEWAY * height;
    if (height < 2e-6 * peak) {
      shape.support = 1;
      shape.edges = new double[0];
    }
    return new Profile(shape, radius);
  }

  /** Takes the rounding of a change of scale off a short decimal, so that r &lt; 4 fails at 4. */
  private static double tidied(double r, double decimal) {
    double rounded = Math.rint(r * decimal) / decimal;
    return Math.abs(rounded - r) <= 1e-14 * r ? rounded : r;
  }

  private static double valueOr(DoubleUnaryOperator function, double r, double otherwise) {
    try {
      double value = function.applyAsDouble(r);
      return Double.isFinite(value) ? value : otherwise;
    } catch (IllegalArgumentException undefinedThere) {
      return otherwise;
    }
  }

  private static Shape shape(double transition, String kind, Object definition) {
    Shape shape = new Shape();
    shape.transition = Checks.transition(transition);
    shape.key = Arrays.asList(kind, definition, transition);
    shape.support = 1 + halfBand(transition);
    shape.edges = new double[] {1};
    return shape;
  }

  private static double halfBand(double transition) {
    return transition / (2 + transition);
  }

  /** A soft step from 1 down to 0 around distance 0, shaped like the edge of an equiripple disc. */
  private static double fall(double distance, double transition) {
    if (transition == 0) {
      return distance <= ON_EDGE ? 1 : 0;
    }
    double x = distance / halfBand(transition);
    if (Math.abs(x) >= 1) {
      return x < 0 ? 1 : 0;
    }
    // The integral of (1 − x²)³, which leaves the flat parts with three continuous derivatives.
    double square = x * x;
    return 0.5 - 35.0 / 32 * x * (1 - square * (1 - square * (0.6 - square / 7)));
  }

  /** The same profile with its radii multiplied. */
  public Profile stretched(double factor) {
    return withRadius(radius * Checks.positive("stretch", factor));
  }

  /** The same shape at another size. */
  public Profile withRadius(double newRadius) {
    return new Profile(shape, Checks.notNegative("radius", newRadius));
  }

  /** The cut-off: the middle of the outer edge. */
  public double radius() {
    return radius;
  }

  /** The transition bandwidth of its edges. */
  public double transition() {
    return shape.transition;
  }

  /** The radius beyond which the profile is 0. */
  @Override
  public double support() {
    return shape.support * radius;
  }

  /** Whether the profile is flat out to its edge. */
  public boolean isDisc() {
    return shape.disc;
  }

  /** Whether it is neither a disc nor a ring, so that a tolerance bounds its summed error too. */
  public boolean isCustom() {
    return !shape.disc && shape.edges.length < 2;
  }

  /** The profile's value, soft edges included. */
  @Override
  public double valueAt(double r) {
    boolean within = shape.transition == 0 ? r <= radius * (1 + ON_EDGE) : r < support();
    return within ? shape.function.applyAsDouble(r == 0 ? 0 : r / radius) : 0;
  }

  /** The transition bands, as pairs of radii: from, to. */
  @Override
  public double[] bands() {
    double half = halfBand(shape.transition);
    return Arrays.stream(shape.edges)
        .flatMap(x -> DoubleStream.of(radius * (x - half), radius * (x + half)))
        .toArray();
  }

  /** How far a kernel may stray from the profile inside a band. */
  public double leeway() {
    return shape.leeway;
  }

  /**
   * For a noisy table, the largest gap between a row and the smoothed profile, over the peak; else
   * 0.
   */
  public double noise() {
    return shape.noise;
  }

  /** The radius of that row. */
  public double noiseRadius() {
    return shape.noiseAt * radius;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Profile
        && shape.key.equals(((Profile) other).shape.key)
        && radius == ((Profile) other).radius;
  }

  @Override
  public int hashCode() {
    return Objects.hash(shape.key, radius);
  }
}
