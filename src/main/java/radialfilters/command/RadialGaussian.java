package radialfilters.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.Borrows;
import radialfilters.command.internal.ConvolutionCommand;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.image.PixelGrid;
import radialfilters.kernel.Kernel;

/** The Gaussian, sampled at pixel centres. */
@Plugin(
    type = Command.class,
    label = "Radial Gaussian...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description = "Smooths with a Gaussian, sampled at pixel centres as ImageJ and SciPy do.")
@Borrows(DiscBlur.class)
public final class RadialGaussian extends ConvolutionCommand {
  @Parameter(
      label = "Sigma (standard deviation)",
      persist = false,
      required = false,
      style = LENGTH,
      description = "The standard deviation. 0 leaves the image as it is.")
  private double sigma = 2;

  @Parameter(persist = false, required = false)
  private double tolerance = 0.0001;

  @Override
  protected PreparedKernel kernel(PixelGrid grid, Monitor monitor) {
    Kernel kernel = Kernel.gaussian(sigma, tolerance);
    grid.checkReach("sigma", kernel.support());
    return new PreparedKernel(kernel, grid);
  }
}
