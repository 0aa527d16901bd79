package radialfilters.image;

import ij.ImagePlus;
import radialfilters.Monitor;
import radialfilters.convolve.RadialConvolution;
import radialfilters.kernel.Kernel;

/** A filter, ready to run on an image into any of the outputs. */
public final class ImageFiltering {
  private final ImagePlus image;
  public final ChannelFilter filter;
  final Selection selection;
  final boolean threeD;

  /** The one plane to filter, or −1 for all. */
  final int only;

  /**
   * Takes the image's selection and position as they are now.
   *
   * @param filter null to leave all pixels as they are
   * @param allPlanes in 2D, whether to filter every plane or only the current one
   */
  public ImageFiltering(ImagePlus image, ChannelFilter filter, boolean threeD, boolean allPlanes) {
    this.image = image;
    this.filter =
        filter != null
            ? filter
            : new ChannelFilter(RadialConvolution.of(Kernel.gaussian(0)), false, false);
    selection = filter != null ? Selection.of(image) : Selection.NOTHING;
    this.threeD = threeD;
    only = threeD || allPlanes ? -1 : image.getCurrentSlice() - 1;
  }

  private PlaneRenderer renderer() {
    return new PlaneRenderer(new ImagePlanes(image, only < 0), this);
  }

  /** Whether a plane that is filtered has a NaN or an infinity. A virtual stack is not searched. */
  public boolean mayMeetNan() {
    PlaneRenderer renderer = renderer();
    return renderer.planes.bitDepth == 32 && (renderer.planes.isVirtual() || renderer.meetsNan());
  }

  /** Says in the Log where the values that are filtered may not be those that the user means. */
  public void logAssumptions(boolean asFloat) {
    if (image.getType() == ImagePlus.COLOR_256) {
      UserLog.say(
          "This image has indexed colours, and the indices are filtered as if they were"
              + " intensities: to filter its colours, first convert it with Image > Type > RGB"
              + " Color.");
    }
    if (!asFloat && ValueScale.isCurved(image.getCalibration())) {
      UserLog.say(
          "The intensity calibration is no straight line, so raw values are filtered, as ImageJ"
              + " does: use output=Float to filter calibrated ones.");
    }
  }

  /**
   * Filters in place and returns the image. Where that cannot be done, says so in the Log and
   * returns a virtual result.
   *
   * @throws PartlyFilteredException if it stops after some planes have changed
   */
  public ImagePlus replace(Monitor monitor) {
    InPlaceFiltering inPlace = new InPlaceFiltering(image, renderer());
    String obstacle = inPlace.obstacle().orElse(null);
    if (obstacle != null) {
      UserLog.say(
          obstacle + " and cannot be changed in place, so output=Replace acts as output=Virtual.");
      return toVirtual();
    }
    inPlace.run(monitor);
    return image;
  }

  /** Returns a new image, of the same type or 32-bit. */
  public ImagePlus toNew(boolean asFloat, Monitor monitor) {
    PlaneRenderer renderer = renderer();
    ImagePlanes planes = renderer.planes;
    UnfilledCount unfilled = new UnfilledCount(renderer);
    Object[][] results = new Object[planes.size][];
    new PlaneScheduler(renderer, 0, planes.size * planes.planeBytes(asFloat))
        .run(
            renderer.units().toArray(),
            monitor,
            (index, part) -> {
              Object[][] slices = renderer.render(index, renderer.depth(), asFloat, part);
              for (int z = 0; z < slices.length; z++) {
                results[index + z * planes.channels] = slices[z];
                unfilled.add(index + z * planes.channels, slices[z][0], false);
              }
            });
    return ResultImages.stored(image, results, asFloat);
  }

  /** Returns a virtual stack, whose planes are computed when they are asked for. */
  public ImagePlus toVirtual() {
    PlaneRenderer renderer = renderer();
    // One slab is being made while the last ones are held, and the caller gets a copy of a plane.
    long held = 2 * FilteredPlanes.cacheBytes(renderer) + renderer.planes.planeBytes(false);
    ImageJThreads.call(() -> new PlaneScheduler(renderer, 0, held).reserve(1, false));
    return ResultImages.like(image, new FilteredStack(new FilteredPlanes(renderer), image), false);
  }
}
