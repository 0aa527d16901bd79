package radialfilters.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.command.internal.FittedCommand;
import radialfilters.command.internal.Fitting;
import radialfilters.command.internal.PreparedKernel;

/** The mean over an annulus, or a shell in 3D. */
@Plugin(
    type = Command.class,
    label = "Ring Filter...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description = "Takes the mean over a ring with soft edges, or over a shell in 3D.")
public final class RingFilter extends FittedCommand {
  @Parameter(
      label = "Inner radius",
      persist = false,
      required = false,
      style = LENGTH,
      description = Fitting.INNER)
  private double inner = 10;

  @Parameter(
      label = "Outer radius",
      persist = false,
      required = false,
      style = LENGTH,
      description = Fitting.OUTER)
  private double outer = 20;

  @Override
  protected PreparedKernel recipe(Fitting fitting) {
    return fitting.ring(inner, outer);
  }
}
