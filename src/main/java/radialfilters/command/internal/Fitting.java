package radialfilters.command.internal;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import radialfilters.Monitor;
import radialfilters.design.Designer;
import radialfilters.design.Method;
import radialfilters.image.PixelGrid;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;
import radialfilters.profile.Table;

/**
 * Turns the keys of a disc, a ring or a custom profile into a kernel, for filters and designs
 * alike.
 */
public final class Fitting {
  public static final String TRANSITION =
      "The width of a soft edge, from 0.05 to 2: a disc is flat out to radius/(1 + t/2), and zero"
          + " from (1 + t) times that. A sharper edge takes more components.";
  public static final String TOLERANCE =
      "The largest error of the impulse response outside soft edges, as a fraction of its peak,"
          + " from 0.00001 to 0.25.";
  public static final String COMPONENTS =
      "The number of complex Gaussians, up to 24. 0 takes the fewest that meet the tolerance.";
  public static final String PUBLISHED =
      "Takes the disc that Olli Niemitalo published: 1 to 6 components (5 if omitted), with a"
          + " transition of 0.2.";
  public static final String INNER = "The middle of a ring's inner edge.";
  public static final String OUTER =
      "The middle of a ring's outer edge. Both edges are as wide as that of a disc of this radius.";
  public static final String FORMULA =
      "An expression in r, with + - * / ^, comparisons, pi and exp log sqrt abs sin cos min max pow"
          + " erf j0 j1 jinc.";
  public static final String FILE =
      "In place of a formula: a table of radius and value, or a components table.";
  public static final String STRETCH =
      "Multiplies the radii of the table or the formula. The cut-off radius applies afterwards.";
  public static final String NORMALIZE =
      "Sum: the weights add to 1. None: they are the profile's own values. Zero: the mean within"
          + " the radius is removed, so a constant image gives 0.";
  public static final String SAMPLING =
      "Area: a weight is the profile's average over its pixel. Point: it is the value at the"
          + " pixel's centre.";

  private final double transition;
  private final double tolerance;
  private final int components;
  private final Method method;
  private final PixelGrid grid;
  private final Monitor monitor;

  public Fitting(
      double transition,
      double tolerance,
      int components,
      Method method,
      PixelGrid grid,
      Monitor monitor) {
    this.transition = Checks.transition(transition);
    this.tolerance = Checks.tolerance(tolerance);
    this.components = (int) Checks.range("components", components, 0, Checks.MAX_COMPONENTS);
    this.method = method;
    this.grid = grid;
    this.monitor = monitor;
  }

  public PreparedKernel disc(double radius, boolean published) {
    Profile profile = Profile.disc(radius, transition);
    if (!published) {
      return fit("radius", profile, Sampling.AREA, Normalization.SUM);
    }
    Checks.require(
        transition == 0.2,
        "'published' discs have a 'transition' of 0.2 only, not %s.",
        transition);
    Checks.require(
        components <= 6, "'published' discs have 1 to 6 'components', not %s.", components);
    Checks.require(
        method == Method.EQUIRIPPLE, "'published' discs are equiripple: leave out 'method'.");
    checkReach("radius", profile.support());
    return radius == 0
        ? PreparedKernel.identity(grid)
        : PreparedKernel.fitted(
            Designer.published(radius, components == 0 ? 5 : components),
            grid,
            Double.POSITIVE_INFINITY);
  }

  public PreparedKernel ring(double inner, double outer) {
    return fit("outer", Profile.ring(inner, outer, transition), Sampling.AREA, Normalization.SUM);
  }

  /** The radius is NaN if it was left out. */
  public PreparedKernel custom(
      String formula,
      File file,
      double radius,
      double stretch,
      String normalize,
      String samplingName) {
    Normalization normalization = RadialCommand.choice("normalize", normalize, Normalization.class);
    Sampling sampling = RadialCommand.choice("sampling", samplingName, Sampling.class);
    Checks.require(
        isGiven(formula) != (file != null),
        "Give either a 'formula' or a 'file'%s.",
        file != null ? ", not both" : "");
    Checks.require(
        file != null || !Double.isNaN(radius),
        "A 'formula' needs a 'radius' at which to cut it off.");
    Checks.positive("stretch", stretch);
    if (!Double.isNaN(radius)) {
      checkReach("radius", Checks.notNegative("radius", radius));
    }
    if (radius == 0) {
      return PreparedKernel.identity(grid);
    }
    if (file == null) {
      return fit(
          "radius",
          Profile.formula(formula, radius / stretch, transition).stretched(stretch),
          sampling,
          normalization);
    }
    Table table = Table.read(path("file", file));
    double cut = Double.isNaN(radius) ? table.radius() : radius / stretch;
    if (!table.holdsComponents()) {
      return fit(
          "file", table.profile(cut, transition).stretched(stretch), sampling, normalization);
    }
    checkReach("file", cut * stretch);
    Kernel kernel = table.kernel(cut, tolerance).scaled(stretch, 1).withSampling(sampling);
    if (normalization == Normalization.ZERO) {
      // With no radius, the disc ends where the table's kernel does, as it did when that was saved.
      double within =
          Double.isNaN(radius)
              ? kernel.support() * (1 + transition / 2) / (1 + transition)
              : radius;
      Profile window = Profile.disc(within, transition);
      kernel =
          kernel.withZeroSum(
              Designer.of(window)
                  .withTolerance(Math.max(1e-5, tolerance / 4))
                  .withMonitor(monitor)
                  .design()
                  .kernel());
    }
    return PreparedKernel.exact(
        normalization == Normalization.NONE ? kernel.unnormalized() : kernel, grid);
  }

  public static boolean isGiven(String formula) {
    return formula != null && !formula.trim().isEmpty();
  }

  public static Path path(String key, File file) {
    try {
      return file.toPath();
    } catch (InvalidPathException e) {
      throw Checks.refusal(
          "'%s' must be a path that this system allows, and %s is not.", key, file);
    }
  }

  private void checkReach(String key, double support) {
    if (grid.isReal()) {
      grid.checkReach(key, support);
    }
  }

  private PreparedKernel fit(
      String key, Profile profile, Sampling sampling, Normalization normalization) {
    checkReach(key, profile.support());
    if (profile.radius() == 0) {
      return PreparedKernel.identity(grid);
    }
    Designer designer =
        Designer.of(profile)
            .withTolerance(tolerance)
            .withComponents(components)
            .withMethod(method)
            .withSampling(sampling)
            .withNormalization(normalization)
            .withMonitor(monitor);
    return PreparedKernel.fitted(
        (grid.isReal() ? designer.withSpacing(grid.spacing()) : designer).design(),
        grid,
        components == 0 ? tolerance : Double.POSITIVE_INFINITY);
  }
}
