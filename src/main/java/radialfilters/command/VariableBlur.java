package radialfilters.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.Borrows;
import radialfilters.command.internal.ConvolutionCommand;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.image.ChannelFilter;
import radialfilters.image.MappedBlur;
import radialfilters.image.OpenImages;
import radialfilters.image.PixelGrid;
import radialfilters.image.SizeMap;
import radialfilters.internal.Checks;
import radialfilters.vary.BlurMode;
import radialfilters.vary.VariableConvolution;

/** A disc or a Gaussian whose size follows another image. */
@Plugin(
    type = Command.class,
    label = "Variable Blur...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description =
        "Blurs each pixel by a size that another image gives: gain times the distance of its value"
            + " from the focus.")
@Borrows(DiscBlur.class)
public final class VariableBlur extends ConvolutionCommand {
  @Parameter(
      label = "Map of sizes",
      persist = false,
      required = false,
      style = IMAGE_TITLE,
      description =
          "An open grey image of the same width and height, with one plane, one z-stack or as many"
              + " planes. Where it gives 0 or NaN, a pixel is not blurred.")
  private String map = "";

  @Parameter(
      label = "Shape",
      persist = false,
      required = false,
      choices = {"Disc", "Gaussian"},
      description = "The size is a disc's radius, or a Gaussian's sigma.")
  private String shape = "Disc";

  @Parameter(
      label = "Size for each map unit",
      persist = false,
      required = false,
      style = LENGTH,
      description = "The size is this times the distance of the map's value from the focus.")
  private double gain = 1;

  @Parameter(
      label = "Map value that is sharp",
      persist = false,
      required = false,
      description = "The map's value at which there is no blur.")
  private double focus;

  @Parameter(
      label = "Mode",
      persist = false,
      required = false,
      choices = {"Gather", "Scatter"},
      description =
          "Gather: each result is the mean under its own kernel, as adaptive smoothing needs."
              + " Scatter: each pixel is spread by its own kernel and the total is kept, as by a"
              + " PSF that varies.")
  private String mode = "Gather";

  @Parameter(persist = false, required = false)
  private double transition;

  private SizeMap sizes;

  private VariableConvolution blur(PixelGrid grid) {
    return (shape.equals("Disc")
            ? VariableConvolution.disc(transition)
            : VariableConvolution.gaussian())
        .withSpacing(grid.spacing());
  }

  /** That of the largest size. */
  @Override
  protected PreparedKernel kernel(PixelGrid grid, Monitor monitor) {
    Checks.require(
        map != null && !map.trim().isEmpty(), "Give a 'map': the title of an open image of sizes.");
    sizes = new SizeMap("map", OpenImages.titled("map", map), image, focus);
    double largest = gain * sizes.farthest;
    grid.checkReach("map", largest * blur(grid).kernel(1).support());
    return new PreparedKernel(blur(grid).kernel(largest), grid);
  }

  @Override
  protected ChannelFilter filter(PreparedKernel prepared) {
    VariableConvolution blur = blur(prepared.grid).withEdge(edge()).withNan(nanMode());
    return new MappedBlur(
        super.filter(prepared), blur, constant(mode, BlurMode.class), sizes, gain);
  }

  @Override
  public boolean applies(String key) {
    return key.equals("transition") ? shape.equals("Disc") : super.applies(key);
  }
}
