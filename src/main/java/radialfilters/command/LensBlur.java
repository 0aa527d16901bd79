package radialfilters.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.FilterCommand;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.convolve.Edge;
import radialfilters.convolve.RadialConvolution;
import radialfilters.design.Design;
import radialfilters.design.Designer;
import radialfilters.image.Bokeh;
import radialfilters.image.ChannelFilter;
import radialfilters.image.PixelGrid;
import radialfilters.image.SoftenedDisc;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** Photographic bokeh: a disc applied in linear light. */
@Plugin(
    type = Command.class,
    label = "Lens Blur...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description =
        "Blurs as a lens out of focus does, so that lights become flat, round discs. RGB and 8-bit"
            + " images are taken as sRGB, and others as linear.")
public final class LensBlur extends FilterCommand {
  /** Enough for a ripple below 0.00001. */
  private static final int COMPONENTS = 12;

  private static final double SLACK = 1e-4;

  @Parameter(
      label = "Radius",
      persist = false,
      required = false,
      style = LENGTH,
      description = "The radius of the disc that a point of light becomes.")
  private double radius = 10;

  @Parameter(
      label = "Highlights (1 to 3)",
      persist = false,
      required = false,
      min = "1",
      max = "3",
      description =
          "Light is raised to this power before the blur, and to its inverse after. Above 1, bright"
              + " points stand out as if they had not been clipped.")
  private double highlights = 1;

  @Parameter(
      label = "Edge softness",
      persist = false,
      required = false,
      style = EXPERT + "," + EXACT_AT_ZERO,
      min = "0",
      max = "2",
      description = TRANSITION)
  private double transition = 0.2;

  @Override
  protected PreparedKernel kernel(PixelGrid grid, Monitor monitor) {
    Profile disc = Profile.disc(radius, transition);
    grid.checkReach("radius", disc.support());
    if (radius == 0) {
      return PreparedKernel.identity(grid);
    }
    Designer designer = Designer.of(disc).withSpacing(grid.spacing()).withMonitor(monitor);
    if (transition != 0.2) {
      Design design = designer.withTolerance(highlights > 1 ? 0 : SLACK).design();
      return new PreparedKernel(design, grid, Double.POSITIVE_INFINITY);
    }
    Design design = designer.withComponents(COMPONENTS).design();
    return highlights > 1
        ? new PreparedKernel(SoftenedDisc.withoutRipple(design), grid)
        : new PreparedKernel(design, grid, Double.POSITIVE_INFINITY);
  }

  @Override
  protected ChannelFilter filter(PreparedKernel prepared) {
    boolean srgb =
        image.getBitDepth() == 24
            || (image.getBitDepth() == 8 && !image.getCalibration().calibrated());
    return new Bokeh(blur(prepared.kernel, prepared.grid), highlights, srgb);
  }

  private ChannelFilter blur(Kernel kernel, PixelGrid grid) {
    if (kernel.isExact()) {
      return SoftenedDisc.of(kernel, radius, grid, edge());
    }
    Kernel loosened = kernel.withErrors(kernel.fitError(), Math.max(kernel.slack(), SLACK / 2));
    return new ChannelFilter(
        RadialConvolution.of(loosened).withSpacing(grid.spacing()).withEdge(edge()),
        edge() == Edge.ZERO,
        false);
  }
}
