package radialfilters.image;

import ij.ImagePlus;
import ij.Prefs;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.RadialConvolution;
import radialfilters.internal.Monitors;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.kernel.Kernel;

/** A filter, ready to run on an image into any of the outputs. */
public final class ImageFiltering {
  private static final double OPERATIONS_A_SECOND = 1.5e10;
  private static final double QUICK_SECONDS = 0.1;

  /** The operations after which the compiler has reached the loops. */
  private static final double WARM_UP = 1.5e9;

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

  /** Roughly how long the job takes, from its count of operations. */
  public double seconds() {
    Interval region = selection.region(0, 1);
    double planes = (only < 0 ? image.getStackSize() : 1) * (image.getBitDepth() == 24 ? 3 : 1);
    double operations =
        filter.cost()
            * planes
            * Math.max(0, region.dimension(0))
            * Math.max(0, region.dimension(1));
    return operations / OPERATIONS_A_SECOND / Math.max(1, Prefs.getThreads());
  }

  /**
   * Runs the filter on a sample, so that its loops are compiled by the time that they are needed.
   */
  public void warmUp(Monitor monitor) {
    Interval sample = threeD ? new FinalInterval(128, 128, 16) : new FinalInterval(1024, 512, 1);
    double operations = (filter.convolution.cost() + 50) * (double) Intervals.numElements(sample);
    RowImage source = new FloatRows(sample);
    RowImage target = new FloatRows(sample);
    long bytes = filter.scratchBytes(source, target, sample, false);
    float[] row = new float[(int) sample.dimension(0)];
    for (int i = 0; i < Intervals.numElements(sample) / row.length; i++) {
      row[i % row.length] = 1 + i % 7;
      source.write(
          new long[] {0, i % sample.dimension(1), i / sample.dimension(1)}, row, row.length);
    }
    for (double done = operations;
        done < WARM_UP && bytes < Runtime.getRuntime().maxMemory() / 16;
        done += operations) {
      filter.apply(source, target, sample, Monitors.silent(monitor));
    }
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
    inPlace.run(seconds() < QUICK_SECONDS, monitor);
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
            renderer.units(true),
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
