package radialfilters.command.internal;

import ij.IJ;
import ij.ImagePlus;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.image.ChannelFilter;
import radialfilters.image.ImageFiltering;
import radialfilters.image.PixelGrid;
import radialfilters.image.ResultImages;
import radialfilters.image.ResultWindows;
import radialfilters.internal.Checks;
import radialfilters.kernel.Normalization;

/** The keys of every filter, and what they do. */
public abstract class FilterCommand extends RadialCommand {
  @Parameter(persist = false)
  protected ImagePlus image;

  @Parameter(type = ItemIO.OUTPUT, persist = false)
  protected ImagePlus result;

  @Parameter(
      label = "Lengths in calibrated units",
      persist = false,
      required = false,
      description =
          "Lengths are in the image's unit, and the kernel is round in physical space whatever the"
              + " shape of a voxel.")
  protected boolean scaled;

  @Parameter(
      label = "All planes",
      persist = false,
      required = false,
      description = "In 2D, filters every plane and not only the current one.")
  protected boolean stack;

  @Parameter(
      label = "Result",
      persist = false,
      required = false,
      choices = {"Replace", "New", "Float", "Virtual"},
      description =
          "Replace: in place. New: a new image of the same type. Float: a new 32-bit image, not"
              + " rounded. Virtual: a new stack that is computed as it is viewed or saved.")
  protected String output = "Replace";

  @Parameter(
      label = "Beyond the border",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Nearest", "Mirror", "Zero", "Periodic", "Ignore", "Reflect"},
      description =
          "What lies outside the image. Nearest: its nearest pixel. Mirror: its reflection. Zero: a"
              + " calibrated value of 0. Periodic: its other side. Ignore: nothing, so that only"
              + " pixels inside count. Reflect: its reflection with the edge pixel repeated, which"
              + " keeps the image's total.")
  protected String edge = "Nearest";

  @Parameter(
      label = "Current channel only",
      persist = false,
      required = false,
      style = EXPERT,
      description =
          "In 2D, filters only the current plane of an image shown as a composite. Without it,"
              + " ImageJ's rule is to filter all planes of such an image.")
  protected boolean slice;

  @Parameter(
      label = "Show kernel and plot",
      persist = false,
      required = false,
      style = EXPERT,
      description = "Also opens the kernel as an image, and a plot of target, fit and error.")
  protected boolean show;

  private enum Output {
    REPLACE,
    NEW,
    FLOAT,
    VIRTUAL
  }

  /** The kernel that the command's own keys ask for. */
  protected abstract PreparedKernel recipe(PixelGrid grid, Monitor monitor);

  /** What the kernel does to pixels. */
  protected abstract ChannelFilter filter(PreparedKernel recipe, Edge edgeRule);

  protected boolean isThreeD() {
    return false;
  }

  protected double zRatio() {
    return 1;
  }

  /** Adds what the Log should say before this filtering runs. */
  protected void advise(PreparedKernel recipe, ImageFiltering filtering) {
    recipe.logWarnings();
    filtering.logAssumptions(choice("output", output, Output.class) == Output.FLOAT);
  }

  private boolean isBlended() {
    return image.getCompositeMode() == IJ.COMPOSITE;
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "scaled":
        return image.getCalibration().scaled();
      case "stack":
        return image.getStackSize() > 1 && !isThreeD() && !isBlended();
      case "slice":
        return !isThreeD() && isBlended();
      default:
        return true;
    }
  }

  @Override
  public String unit() {
    return PixelGrid.unitOf(image, scaled);
  }

  @Override
  public PreparedKernel prepare(Monitor monitor) {
    Checks.require(image != null, "There is no image to filter: open one first.");
    choice("output", output, Output.class);
    Edge edgeRule = choice("edge", edge, Edge.class);
    Checks.require(
        !(stack && slice), "'stack' and 'slice' contradict each other: give one of them.");
    Checks.require(
        !isThreeD() || image.getNSlices() > 1,
        "dims=3D needs a z-stack, and this image has only one slice: use dims=2D, or check its"
            + " dimensions under Image > Properties.");
    PreparedKernel recipe =
        recipe(
            new PixelGrid(image, scaled, isThreeD(), Checks.positive("z_ratio", zRatio())),
            monitor);
    if (recipe.kernel().support() > 0) {
      filter(recipe, edgeRule);
    }
    return recipe;
  }

  /** The prepared filter on this command's image. */
  public ImageFiltering filtering(PreparedKernel recipe) {
    ChannelFilter filter =
        recipe.kernel().support() == 0 ? null : filter(recipe, choice("edge", edge, Edge.class));
    return new ImageFiltering(image, filter, isThreeD(), stack || (isBlended() && !slice));
  }

  @Override
  protected void run(Monitor monitor) {
    PreparedKernel recipe = prepare(monitor);
    claim(image);
    try {
      ImageFiltering filtering = filtering(recipe);
      advise(recipe, filtering);
      result = deliver(filtering, recipe, monitor);
    } finally {
      image.unlock();
    }
    if (show) {
      recipe.show(zRatio());
      ResultWindows.activate(image);
    }
  }

  /** Locks the image for this thread, or refuses. A floating paste becomes part of it. */
  public static void claim(ImagePlus image) {
    Checks.require(
        image.lockSilently(),
        "The image is locked by another command: wait until that has finished.");
    if (image.getRoi() != null) {
      image.getRoi().endPaste();
    }
  }

  private ImagePlus deliver(ImageFiltering filtering, PreparedKernel recipe, Monitor monitor) {
    switch (choice("output", output, Output.class)) {
      case NEW:
        return filtering.toNew(false, monitor);
      case FLOAT:
        ImagePlus floats = filtering.toNew(true, monitor);
        if (recipe.kernel().normalization() != Normalization.SUM) {
          ResultImages.fitDisplayRange(floats);
        }
        return floats;
      case VIRTUAL:
        return filtering.toVirtual();
      default:
        return filtering.replace(monitor);
    }
  }
}
