package radialfilters.command.internal;

import ij.IJ;
import ij.ImagePlus;
import org.scijava.plugin.Parameter;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.image.ChannelFilter;
import radialfilters.image.ImageFiltering;
import radialfilters.image.PixelGrid;
import radialfilters.image.PixelSizes;
import radialfilters.image.ResultImages;
import radialfilters.image.ResultWindows;
import radialfilters.image.UserLog;
import radialfilters.internal.Checks;
import radialfilters.kernel.Normalization;

/** The keys of every filter, and what they do. */
public abstract class FilterCommand extends ImageCommand implements KernelMaker {
  @Parameter(
      label = "Lengths in calibrated units",
      persist = false,
      required = false,
      description =
          "Lengths are in the image's unit, and a kernel or a spot is round in physical space"
              + " whatever the shape of a voxel.")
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

  /** The kernel that the command's own keys ask for. */
  protected abstract PreparedKernel kernel(PixelGrid grid, Monitor monitor);

  /** What the kernel does to pixels. */
  protected abstract ChannelFilter filter(PreparedKernel prepared);

  protected final Edge edge() {
    return constant(edge, Edge.class);
  }

  protected double zRatio() {
    return 1;
  }

  /** Adds what the Log should say before this filtering runs. */
  protected void advise(PreparedKernel prepared, ImageFiltering filtering) {
    prepared.logNotes();
    if (show && !prepared.isIdentity()) {
      UserLog.say(prepared.report());
      UserLog.say("Plan: " + filtering.filter.convolution.describe());
    }
    filtering.logAssumptions(output.equals("Float"));
  }

  private boolean isBlended() {
    return image.getCompositeMode() == IJ.COMPOSITE;
  }

  @Override
  public boolean applies(String key) {
    switch (key) {
      case "stack":
        return image.getStackSize() > 1 && !isThreeD() && !isBlended();
      case "slice":
        return !isThreeD() && isBlended();
      default:
        return super.applies(key);
    }
  }

  @Override
  public String unit() {
    return scaled ? image.getCalibration().getUnits() : "pixels";
  }

  @Override
  public final PreparedKernel prepare(Monitor monitor) {
    Checks.require(image != null, "There is no image to filter: open one first.");
    Checks.require(
        !isThreeD() || image.getNSlices() > 1,
        "dims=3D needs a z-stack, and this image has only one slice: use dims=2D, or check its"
            + " dimensions under Image > Properties.");
    PreparedKernel prepared = prepare(PixelSizes.of(image.getCalibration()), unit(), monitor);
    // Making the filter refuses an edge or a NaN mode that the kernel cannot have.
    if (!prepared.isIdentity()) {
      filter(prepared);
    }
    return prepared;
  }

  /** The same with no image, for pixels of these sizes. */
  final PreparedKernel prepare(PixelSizes sizes, String unit, Monitor monitor) {
    checkKeys();
    Checks.require(
        !(stack && slice), "'stack' and 'slice' contradict each other: give one of them.");
    double[] spacing = sizes.spacing(scaled, isThreeD(), zRatio());
    return kernel(new PixelGrid(spacing, unit), monitor);
  }

  /** The prepared filter on this command's image. */
  public ImageFiltering filtering(PreparedKernel prepared) {
    ChannelFilter filter = prepared.isIdentity() ? null : filter(prepared);
    return new ImageFiltering(image, filter, isThreeD(), stack || (isBlended() && !slice));
  }

  @Override
  protected void run(Monitor monitor) {
    PreparedKernel prepared = prepare(monitor);
    claim(image);
    try {
      ImageFiltering filtering = filtering(prepared);
      advise(prepared, filtering);
      result = deliver(filtering, prepared, monitor);
    } finally {
      image.unlock();
    }
    if (show) {
      prepared.show(zRatio());
      ResultWindows.activate(image);
    }
  }

  private ImagePlus deliver(ImageFiltering filtering, PreparedKernel prepared, Monitor monitor) {
    switch (output) {
      case "New":
        return filtering.toNew(false, monitor);
      case "Float":
        ImagePlus floats = filtering.toNew(true, monitor);
        if (prepared.kernel.normalization() != Normalization.SUM) {
          ResultImages.fitDisplayRange(floats);
        }
        return floats;
      case "Virtual":
        return filtering.toVirtual();
      default:
        return filtering.replace(monitor);
    }
  }
}
