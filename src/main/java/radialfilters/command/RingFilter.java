package radialfilters.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.FittedCommand;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.image.PixelGrid;
import radialfilters.profile.Profile;

/** The mean over an annulus, or a shell in 3D. */
@Plugin(
    type = Command.class,
    label = "Ring Filter...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description = "Takes the mean over a ring, or over a shell in 3D.")
public final class RingFilter extends FittedCommand {
  @Parameter(
      label = "Inner radius",
      persist = false,
      required = false,
      style = LENGTH,
      description = "The middle of a ring's inner edge.")
  private double inner = 10;

  @Parameter(
      label = "Outer radius",
      persist = false,
      required = false,
      style = LENGTH,
      description =
          "The middle of a ring's outer edge. Both edges are as wide as that of a disc of this"
              + " radius.")
  private double outer = 20;

  @Override
  protected PreparedKernel kernel(PixelGrid grid, Monitor monitor) {
    return fit("outer", Profile.ring(inner, outer, transition), sampling(false), grid, monitor);
  }
}
