package radialfilters.command.internal;

import org.scijava.plugin.Parameter;
import radialfilters.Monitor;
import radialfilters.design.Design;
import radialfilters.design.Designer;
import radialfilters.design.Method;
import radialfilters.image.PixelGrid;
import radialfilters.internal.Checks;
import radialfilters.profile.Profile;

/** A filter whose kernel is fitted to a profile. */
public abstract class FittedCommand extends ConvolutionCommand {
  @Parameter(
      label = "Edge softness",
      persist = false,
      required = false,
      style = EXPERT,
      min = "0.05",
      max = "2",
      description =
          "The width t of a soft edge: a disc is flat out to radius/(1 + t/2), and zero from (1 +"
              + " t) times that. A sharper edge takes more components.")
  protected double transition = 0.2;

  @Parameter(
      label = "Tolerance",
      persist = false,
      required = false,
      style = EXPERT,
      min = "0.00001",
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
    Designer designer = designer(profile).withTolerance(tolerance).withComponents(components);
    designer = grid.isReal() ? designer.withSpacing(grid.spacing()) : designer;
    Design design = designer.withMethod(method).withMonitor(monitor).design();
    return new PreparedKernel(design, grid, components == 0 ? tolerance : Double.POSITIVE_INFINITY);
  }

  /** With the settings of the command's own keys. */
  protected Designer designer(Profile profile) {
    return Designer.of(profile);
  }

  @Override
  public boolean applies(String key) {
    return key.equals("tolerance") ? components == 0 : super.applies(key);
  }
}
