package radialfilters.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.command.internal.FittedCommand;
import radialfilters.command.internal.Fitting;
import radialfilters.command.internal.PreparedKernel;

/** The mean over a disc, or a ball in 3D. */
@Plugin(
    type = Command.class,
    label = "Disc Blur...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description = "Takes the mean over a disc with a soft edge, or over a ball in 3D.")
public final class DiscBlur extends FittedCommand {
  @Parameter(
      label = "Radius",
      persist = false,
      required = false,
      style = LENGTH,
      description =
          "The middle of the edge, at half height. It may be fractional, and 0 leaves the image as"
              + " it is.")
  private double radius = 10;

  @Parameter(
      label = "Use the article's disc",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.PUBLISHED)
  private boolean published;

  @Override
  protected PreparedKernel recipe(Fitting fitting) {
    return fitting.disc(radius, published);
  }

  @Override
  public boolean applies(String key) {
    return !(published && (key.equals("transition") || key.equals("tolerance")))
        && super.applies(key);
  }
}
