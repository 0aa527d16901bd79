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
  @Parameter(
      label = "Edge softness",
      persist = false,
      required = false,
      style = EXPERT + "," + EXACT_AT_ZERO,
      min = "0",
      max = "2",
      description = TRANSITION)
  protected double transition = 0.2;

  @Parameter(
      label = "Tolerance",
      persist = false,
      required = false,
      style = EXPERT + "," + EXACT_AT_ZERO,
      min = "0",
      max = "0.25",
      description = TOLERANCE)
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
      label = "Sampling",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Area", "Point"},
      description =
          "Area: a weight is the profile's average over its pixel, so for a hard edge the share"
              + " that is covered. Point: it is the value at the pixel's centre.")
  protected String sampling = "Area";

  protected Method method = Method.EQUIRIPPLE;

  /** The kernel with no image. */
  public final PreparedKernel design(Method chosen, Monitor monitor) {
    method = chosen;
    return kernel(PixelGrid.NO_IMAGE, monitor);
  }

  /** The key is the one to blame if the kernel is too large. */
  protected final PreparedKernel fit(String key, Profile profile, PixelGrid grid, Monitor monitor) {
    grid.checkReach(key, profile.support());
    if (profile.radius() == 0) {
      return PreparedKernel.identity(grid);
    }
    Designer designer =
        designer(profile)
            .withSampling(constant(sampling, Sampling.class))
            .withTolerance(toleranceFor(profile, grid))
            .withComponents(components)
            .withMethod(method)
            .withMonitor(monitor);
    Design design =
        grid.isReal()
            ? designer.withSpacing(grid.spacing()).designUnlessSmall()
            : designer.design();
    return new PreparedKernel(design, grid, components == 0 ? tolerance : Double.POSITIVE_INFINITY);
  }

  protected double toleranceFor(Profile profile, PixelGrid grid) {
    return tolerance;
  }

  /** With the settings of the command's own keys. */
  protected Designer designer(Profile profile) {
    return Designer.of(profile);
  }

  @Override
  public boolean applies(String key) {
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
