package radialfilters.image;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converter;
import net.imglib2.converter.Converters;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import radialfilters.internal.Checks;
import radialfilters.measure.RadialProfile;
import radialfilters.measure.SpotMeasurer;

/** An image's current plane or z-stack and its selection, as a measurer takes them. */
public final class SpotImage {
  private final ImagePlus image;
  private final boolean threeD;
  private final ImagePlanes planes;
  private final List<String> notes = new ArrayList<>();

  public SpotImage(ImagePlus image, boolean threeD) {
    Checks.require(
        image.getBitDepth() != 24,
        "Spots are measured in grey values, and \"%s\" is RGB: split its channels, or convert it"
            + " under Image > Type.",
        image.getTitle());
    Checks.require(
        !threeD || image.getNSlices() > 1,
        "dims=3D needs a z-stack, and \"%s\" has only one slice: use dims=2D, or check its"
            + " dimensions under Image > Properties.",
        image.getTitle());
    this.image = image;
    this.threeD = threeD;
    planes = new ImagePlanes(image, threeD);
  }

  /** The pixels' sizes in a unit, or with no unit 1. The depth is divided by the ratio. */
  public double[] spacing(String unit, double zRatio) {

    double factor = unit == null ? 1 : factorTo(unit);
    double[] spacing = PixelSizes.of(image.getCalibration()).spacing(unit != null, threeD, zRatio);
    Arrays.setAll(spacing, d -> factor * spacing[d]);
    return spacing;
  }

  private double factorTo(String unit) {
    String own = image.getCalibration().getUnits();
    return LengthUnits.factor(own, unit)
        .orElseThrow(
            () ->
                Checks.refusal(
                    "'scaled' cannot convert the %s of \"%s\" to %s: calibrate both images under"
                        + " Image > Properties.",
                    own, image.getTitle(), unit));
  }

  /** At the points of the selection, else in its area, else in the whole image. */
  public RadialProfile measure(SpotMeasurer measurer, boolean centroids) {
    SpotMeasurer chosen = measurer.withCentroids(centroids);
    Roi roi = image.getRoi();
    if (!threeD && image.getNSlices() > 1) {
      notes.add("Only slice " + image.getZ() + " was measured: dims=3D takes the z-stack.");
    }
    if (roi instanceof PointRoi) {
      return chosen.measure(pixels(), points((PointRoi) roi, centroids));
    }
    if (roi != null && !roi.isArea()) {
      notes.add("A line selection marks no spot, so the brightest in the image was measured.");
    }
    if (centroids) {
      Selection area = Selection.of(image);
      Checks.require(!area.bounds.isEmpty(), "The selection lies outside the image.");
      return chosen.measureBrightest(
          pixels(),
          at -> area.bounds.contains(at[0], at[1]) && area.contains((int) at[0], (int) at[1]));
    }
    Checks.require(
        roi != null && roi.isArea(), "center=Selection needs a selection of points or of an area.");
    // An area's coordinates count from a pixel's corner, and a point's from its centre.
    Rectangle2D box = roi.getFloatBounds();
    double[] middle = {box.getCenterX() - 0.5, box.getCenterY() - 0.5, image.getZ() - 1};
    return chosen.measure(
        pixels(), Collections.singletonList(Arrays.copyOf(middle, threeD ? 3 : 2)));
  }

  /** What was assumed. */
  public List<String> notes() {
    return notes;
  }

  private List<double[]> points(PointRoi roi, boolean centroids) {
    FloatPolygon polygon = roi.getFloatPolygon();
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < polygon.npoints; i++) {
      int plane = roi.getPointPosition(i);
      boolean placed = plane > 0 && plane <= planes.size;
      double[] point = {
        polygon.xpoints[i],
        polygon.ypoints[i],
        placed ? planes.sliceOf(plane - 1) : image.getZ() - 1
      };
      points.add(Arrays.copyOf(point, threeD && (placed || !centroids) ? 3 : 2));
    }
    return points;
  }

  /** Calibrated values, in a type that still tells where they saturate if there is one. */
  private RandomAccessibleInterval<? extends RealType<?>> pixels() {
    long[] size = {planes.width, planes.height};
    if (planes.bitDepth == 32) {
      return stacked(plane -> ArrayImgs.floats((float[]) plane, size));
    }
    return planes.bitDepth == 8
        ? calibrated(stacked((Object plane) -> ArrayImgs.unsignedBytes((byte[]) plane, size)))
        : calibrated(stacked((Object plane) -> ArrayImgs.unsignedShorts((short[]) plane, size)));
  }

  private <T extends IntegerType<T>> RandomAccessibleInterval<? extends RealType<?>> calibrated(
      RandomAccessibleInterval<T> raw) {
    if (planes.calibration.isSigned16Bit()) {
      Converter<T, ShortType> signed = (from, to) -> to.setInteger(from.getInteger() - 32768);
      return Converters.convert(raw, signed, new ShortType());
    }
    float[] table = planes.calibration.calibrated() ? planes.calibration.getCTable() : null;
    Converter<T, FloatType> lookUp = (from, to) -> to.set(table[from.getInteger()]);
    return table == null ? raw : Converters.convert(raw, lookUp, new FloatType());
  }

  private <T> RandomAccessibleInterval<T> stacked(
      Function<Object, RandomAccessibleInterval<T>> wrap) {
    int current = image.getCurrentSlice() - 1;
    if (!threeD) {
      return wrap.apply(planes.get(current));
    }
    List<RandomAccessibleInterval<T>> slices = new ArrayList<>();
    for (int z = 0; z < planes.slices; z++) {
      slices.add(wrap.apply(planes.get(planes.atSlice(current, z))));
    }
    return Views.stack(slices);
  }
}
