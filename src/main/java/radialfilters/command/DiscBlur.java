package radialfilters.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.FittedCommand;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.design.Designer;
import radialfilters.design.Method;
import radialfilters.image.PixelGrid;
import radialfilters.internal.Checks;
import radialfilters.profile.Profile;

/** The mean over a disc, or a ball in 3D. */
@Plugin(
    type = Command.class,
    label = "Disc Blur...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description = "Takes the mean over a disc, or over a ball in 3D.")
public final class DiscBlur extends FittedCommand {
  @Parameter(
      label = "Radius",
      persist = false,
      required = false,
      style = LENGTH,
      description =
          "The radius of the disc that a point becomes, to the middle of its edge. It may be"
              + " fractional, and 0 leaves the image as it is.")
  private double radius = 10;

  @Parameter(
      label = "Use Niemitalo's published disc",
      persist = false,
      required = false,
      style = EXPERT,
      description =
          "Takes the disc that Olli Niemitalo published: 1 to 6 components (5 if omitted), with a"
              + " transition of 0.2.")
  private boolean published;

  @Override
  protected PreparedKernel kernel(PixelGrid grid, Monitor monitor) {
    Profile disc = Profile.disc(radius, transition);
    if (!published) {
      return fit("radius", disc, sampling(false), grid, monitor);
    }
    Checks.require(
        transition == 0.2,
        "'published' discs have a 'transition' of 0.2 only, not %s.",
        transition);
    Checks.require(
        tolerance > 0,
        "'published' and tolerance=0 exclude each other: an exact kernel has no components.");
    Checks.require(
        components <= 6, "'published' discs have 1 to 6 'components', not %s.", components);
    Checks.require(
        method == Method.EQUIRIPPLE, "'published' discs are equiripple: leave out 'method'.");
    grid.checkReach("radius", disc.support());
    return radius == 0
        ? PreparedKernel.identity(grid)
        : new PreparedKernel(
                Designer.published(radius, components == 0 ? 5 : components),
                grid,
                Double.POSITIVE_INFINITY)
            .sampled(sampling(false));
  }

  @Override
  public boolean applies(String key) {
    return !(key.equals("published") && !published && transition == 0)
        && !(published && (key.equals("transition") || key.equals("tolerance")))
        && super.applies(key);
  }
}
