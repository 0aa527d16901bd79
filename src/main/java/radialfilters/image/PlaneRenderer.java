package radialfilters.image;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import radialfilters.Monitor;
import radialfilters.internal.Monitors;

/** Applies a filter to single planes or volumes of an image, within its selection. */
final class PlaneRenderer {
  final ImagePlanes planes;
  final boolean threeD;
  final Selection selection;
  final ChannelFilter filter;

  /** For 32-bit results, and for those of the image's own type. */
  private final ValueScale calibrated;

  private final ValueScale reversible;
  private final boolean calibrationHasGaps;

  private final int only;

  PlaneRenderer(ImagePlanes planes, ImageFiltering filtering) {
    this.planes = planes;
    filter = filtering.filter;
    selection = filtering.selection;
    threeD = filtering.threeD;
    only = filtering.only;
    calibrated = ValueScale.calibrated(planes.calibration);
    reversible = ValueScale.reversible(planes.calibration, filter.needsZero);
    calibrationHasGaps = calibrated.hasGaps();
  }

  /** The planes that are filtered together: a z-stack in 3D, else one. */
  int depth() {
    return threeD ? planes.slices : 1;
  }

  boolean filters(int index) {
    return only < 0 || index == only;
  }

  int filteredPlaneCount() {
    return only < 0 ? planes.size : 1;
  }

  boolean meetsNan() {
    return IntStream.range(0, planes.size)
        .anyMatch(index -> filters(index) && planes.hasNan(index));
  }

  /** The first plane of each plane or volume: of all, or of those that are filtered. */
  int[] units(boolean all) {
    int[] units = new int[planes.size];
    int count = 0;
    for (int index = 0; index < planes.size; index++) {
      if ((!threeD || planes.sliceOf(index) == 0) && (all || filters(index))) {
        units[count++] = index;
      }
    }
    return Arrays.copyOf(units, count);
  }

  private ChannelFilter filterAt(int index, boolean asFloat) {
    ValueScale scale = asFloat ? calibrated : reversible;
    ChannelShading shading = planes.shadings[index % planes.channels];
    ChannelFilter here = filter.at(planes, index, threeD);
    return shading.inverted == scale.falls()
        ? here
        : here.onNegative(scale.valueOf(shading.darkest));
  }

  /** Planes of the image's own type, which may also be written within the selection. */
  private StackRows ownType(IntFunction<Object> slices, int colour) {
    return new StackRows(
        planes, depth(), slices, colour, reversible, planes.bitDepth == 32, selection);
  }

  private StackRows source(int index, int colour, boolean asFloat) {
    IntFunction<Object> slices = z -> planes.get(threeD ? planes.atSlice(index, z) : index);
    boolean holdsNan = planes.bitDepth == 32 || calibrationHasGaps;
    return asFloat
        ? new StackRows(planes, depth(), slices, colour, calibrated, holdsNan, null)
        : ownType(slices, colour);
  }

  /**
   * New arrays for the result at a plane and, in 3D, at the slices after it: [slice][colour]. There
   * is more than one colour only where RGB becomes 32-bit.
   */
  Object[][] render(int index, int count, boolean asFloat, Monitor monitor) {
    int first = threeD ? planes.sliceOf(index) : 0;
    boolean overwritten =
        filters(index) && selection.covers(planes) && (asFloat || planes.colours() == 1);
    Object[][] results = new Object[count][asFloat ? planes.colours() : 1];
    for (int z = 0; z < count; z++) {
      for (int colour = 0; colour < results[z].length; colour++) {
        if (asFloat) {
          results[z][colour] =
              overwritten
                  ? new float[planes.width * planes.height]
                  : floats(source(index, colour, true), first + z);
        } else {
          results[z][colour] =
              overwritten
                  ? planes.newPlane()
                  : ImagePlanes.copyOf(planes.get(index + z * planes.channels));
        }
      }
    }
    for (int colour = 0; filters(index) && colour < planes.colours(); colour++) {
      int slot = asFloat ? colour : 0;
      IntFunction<Object> slices = z -> results[z - first][slot];
      StackRows target =
          asFloat
              ? new StackRows(planes, depth(), slices, colour, ValueScale.RAW, true, selection)
              : ownType(slices, colour);
      filterAt(index, asFloat)
          .apply(
              source(index, colour, asFloat),
              target,
              selection.region(first, count),
              Monitors.part(monitor, colour, planes.colours()));
    }
    return results;
  }

  private float[] floats(StackRows source, int z) {
    float[] plane = new float[planes.width * planes.height];
    float[] row = new float[planes.width];
    for (int y = 0; y < planes.height; y++) {
      source.read(new long[] {0, y, z}, row, row.length);
      System.arraycopy(row, 0, plane, y * row.length, row.length);
    }
    return plane;
  }

  /** Filters a plane in place, wholly or not at all, and leaves its former pixels in an array. */
  void replacePlane(int index, Object before, Monitor monitor) {
    Object pixels = planes.get(index);
    planes.copy(pixels, before);
    try {
      for (int colour = 0; colour < planes.colours(); colour++) {
        apply(index, colour, ownType(z -> before, colour), ownType(z -> pixels, colour), monitor);
      }
    } catch (RuntimeException | Error e) {
      planes.copy(before, pixels);
      throw e;
    }
  }

  /** Filters a volume in place, and marks each plane before it is written. */
  void replaceVolume(int index, boolean[] touched, Monitor monitor) {
    for (int colour = 0; colour < planes.colours(); colour++) {
      StackRows volume = source(index, colour, false);
      volume.beforeWriting = z -> touched[planes.atSlice(index, z)] = true;
      apply(index, colour, volume, volume, monitor);
    }
  }

  private void apply(int index, int colour, StackRows source, StackRows target, Monitor monitor) {
    Monitor part = Monitors.part(monitor, colour, planes.colours());
    filterAt(index, false).apply(source, target, selection.region(0, depth()), part);
  }

  /** An upper bound on the scratch memory for one plane or volume. */
  long scratchBytes(boolean withNan) {
    return filter.scratchBytes(
        source(0, 0, false), source(0, 0, false), selection.region(0, depth()), withNan);
  }
}
