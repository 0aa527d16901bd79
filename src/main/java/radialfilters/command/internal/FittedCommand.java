package radialfilters.command.internal;

import org.scijava.plugin.Parameter;
import radialfilters.Monitor;
import radialfilters.design.Design;
import radialfilters.design.Designer;
import radialfilters.design.Method;
import radialfilters.image.ImageFiltering;
import radialfilters.image.PixelGrid;
import radialfilters.image.UserLog;
import radialfilters.internal.Checks;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;

/** A filter whose kernel is fitted to a profile. */
public abstract class FittedCommand extends ConvolutionCommand {
  /** An instance of its own, to tell the default from an "Area" that a macro or a script gave. */
  private static final String UNNAMED_SAMPLING = new String("Area".toCharArray());

  @Parameter(
      label = "Edge softness (0 = hard)",
      persist = false,
      required = false,
      style = EXPERT + "," + EXACT_AT_ZERO,
      min = "0",
      max = "2",
      description =
          "The width t of a soft edge: a disc is flat out to radius/(1 + t/2), and zero from (1 +"
              + " t) times that. 0 gives a hard edge, and makes a disc or a ring exact.")
  protected double transition = 0.2;

  @Parameter(
      label = "Allowed error (0 = exact)",
      persist = false,
      required = false,
      style = EXPERT + "," + EXACT_AT_ZERO,
      min = "0",
      max = "0.25",
      description =
          "The largest error of the impulse response outside soft edges, as a fraction of its peak,"
              + " and for a custom profile also the summed error. 0 makes the kernel exact.")
  protected double tolerance = 0.004;

  @Parameter(
      label = "Components (0 = automatic)",
      persist = false,
      required = false,
      style = EXPERT,
      min = "0",
      max = "" + Checks.MAX_COMPONENTS,
      description = "The number of complex Gaussians. 0 takes the fewest that meet the tolerance.")
  protected int components;

  @Parameter(
      label = "Sample each pixel by",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Area", "Point"},
      description =
          "Area: a weight is the profile's average over its pixel, so for a hard edge the share"
              + " that is covered. Point: it is the value at the pixel's centre.")
  protected String sampling = UNNAMED_SAMPLING;

  protected Method method = Method.EQUIRIPPLE;

  /** The kernel with no image. */
  public final PreparedKernel design(Method chosen, Monitor monitor) {
    method = chosen;
    return kernel(PixelGrid.NO_IMAGE, monitor);
  }

  /** Values that are already averages over pixels are taken at points, unless the user says. */
  @SuppressWarnings("ReferenceEquality")
  protected final Sampling sampling(boolean ofAverages) {
    return ofAverages && sampling == UNNAMED_SAMPLING
        ? Sampling.POINT
        : constant(sampling, Sampling.class);
  }

  /** The key is the one to blame if the kernel is too large. */
  protected final PreparedKernel fit(
      String key, Profile profile, Sampling chosen, PixelGrid grid, Monitor monitor) {
    grid.checkReach(key, profile.support());
    if (profile.radius() == 0) {
      return PreparedKernel.identity(grid);
    }
    Designer designer =
        designer(profile, grid)
            .withSampling(chosen)
            .withComponents(components)
            .withMethod(method)
            .withMonitor(monitor);
    Design design =
        grid.isReal()
            ? designer.withSpacing(grid.spacing()).designUnlessSmall()
            : designer.design();
    return new PreparedKernel(design, grid, components == 0 ? tolerance : Double.POSITIVE_INFINITY);
  }

  /** Whether the profile is a disc or a ring, which a hard edge makes exact. */
  protected boolean isFlat() {
    return true;
  }

  /** With the settings of the command's own keys. */
  protected Designer designer(Profile profile, PixelGrid grid) {
    return Designer.of(profile).withTolerance(tolerance);
  }

  @Override
  public boolean applies(String key) {
    if (transition == 0 && isFlat() && (key.equals("tolerance") || key.equals("components"))) {
      return false;
    }
    return key.equals("tolerance") ? components == 0 : super.applies(key);
  }

  @Override
  protected void advise(PreparedKernel prepared, ImageFiltering filtering) {
    super.advise(prepared, filtering);
    if (!show && components > 0 && prepared.isCustom()) {
      UserLog.say(prepared.report());
    }
  }
}
