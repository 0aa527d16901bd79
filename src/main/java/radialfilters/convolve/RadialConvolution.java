package radialfilters.convolve;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import net.imglib2.Dimensions;
import net.imglib2.FinalDimensions;
import net.imglib2.Interval;
import net.imglib2.RandomAccessible;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.loops.LoopBuilder;
import net.imglib2.parallel.Parallelization;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.util.Util;
import net.imglib2.view.ExtendedRandomAccessibleInterval;
import net.imglib2.view.IntervalView;
import net.imglib2.view.Views;
import radialfilters.Monitor;
import radialfilters.convolve.internal.plan.Plan;
import radialfilters.convolve.internal.rows.LoopWarmUp;
import radialfilters.convolve.internal.stream.ConvolutionJob;
import radialfilters.internal.Checks;
import radialfilters.internal.raster.ImgRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.SharedPixels;
import radialfilters.kernel.Kernel;

/**
 * Convolves ImgLib2 images of any real type with a round kernel. Immutable, and safe to share.
 *
 * <pre>{@code
 * RandomAccessibleInterval<FloatType> blurred =
 *     RadialConvolution.of(Kernel.gaussian(3)).apply(image);
 * }</pre>
 *
 * <p>Arithmetic is in 32-bit floats. The impulse response is the kernel on the pixel grid, to float
 * rounding plus its {@link Kernel#slack() slack}. Integer results are rounded once and clamped.
 * Threads come from {@code net.imglib2.parallel.Parallelization}; neither their number nor the
 * choice of the target interval affects the result.
 *
 * <p>It can be serialised, less its monitor, for another process of the same release. A function of
 * your own in its kernel must then be serialisable too.
 */
public final class RadialConvolution implements Serializable {
  private static final long serialVersionUID = 1;

  private final Kernel kernel;

  /** Null for the default. */
  private final int[] axes;

  private final double[] spacing;
  private final Edge edge;
  private final NanMode nan;
  private final transient Monitor monitor;

  private RadialConvolution(
      Kernel kernel, int[] axes, double[] spacing, Edge edge, NanMode nan, Monitor monitor) {
    this.kernel = Objects.requireNonNull(kernel);
    this.axes = axes;
    this.spacing = spacing;
    this.edge = Objects.requireNonNull(edge);
    this.nan = Objects.requireNonNull(nan);
    this.monitor = Objects.requireNonNull(monitor);
    Checks.require(
        !kernel.changesSign() || (edge != Edge.IGNORE && nan != NanMode.FILL),
        "%s needs a weighted mean, which a profile that changes sign does not have: choose %s.",
        edge == Edge.IGNORE ? "edge=Ignore" : "nan=Fill",
        edge == Edge.IGNORE ? "Nearest, Mirror, Reflect, Zero or Periodic" : "Keep or Spread");
  }

  /**
   * Filters along axes 0 and 1, with a spacing of 1, {@link Edge#NEAREST} and {@link NanMode#KEEP}.
   */
  public static RadialConvolution of(Kernel kernel) {
    return new RadialConvolution(kernel, null, null, Edge.NEAREST, NanMode.KEEP, Monitor.NONE);
  }

  /**
   * Gets the JIT compiler started on the inner loops, in a few milliseconds, so that a first filter
   * is quicker. It is optional, and meant for a spare thread.
   *
   * @param radius roughly that of the kernel to come, in pixels, or 0 for any Gaussian
   */
  public static void warmUp(double radius) {
    LoopWarmUp.run(radius);
  }

  /** Filters along one to three axes of the image. Positions along the others never mix. */
  public RadialConvolution alongAxes(int... newAxes) {
    Set<Integer> valid = new HashSet<>();
    for (int axis : newAxes) {
      if (axis >= 0) {
        valid.add(axis);
      }
    }
    Checks.require(
        newAxes.length >= 1 && newAxes.length <= 3 && valid.size() == newAxes.length,
        "The axes must be one to three different numbers from 0 up, not %s.",
        Arrays.toString(newAxes));
    return new RadialConvolution(kernel, newAxes.clone(), spacing, edge, nan, monitor);
  }

  /** Sets the size of a pixel, in the kernel's unit, for each filtered axis in turn. */
  public RadialConvolution withSpacing(double... newSpacing) {
    Checks.spacings(newSpacing);
    return new RadialConvolution(kernel, axes, newSpacing.clone(), edge, nan, monitor);
  }

  /** Sets what lies beyond an image's border. A kernel that changes sign refuses {@code IGNORE}. */
  public RadialConvolution withEdge(Edge newEdge) {
    return new RadialConvolution(kernel, axes, spacing, newEdge, nan, monitor);
  }

  /**
   * Sets the treatment of NaN and infinite pixels. A kernel that changes sign refuses {@code FILL},
   * and takes {@code KEEP} as {@code SPREAD}.
   */
  public RadialConvolution withNan(NanMode newNan) {
    return new RadialConvolution(kernel, axes, spacing, edge, newNan, monitor);
  }

  /** Reports progress to a monitor, which can also cancel. */
  public RadialConvolution withMonitor(Monitor newMonitor) {
    return new RadialConvolution(kernel, axes, spacing, edge, nan, newMonitor);
  }

  private Object readResolve() {
    return withMonitor(Monitor.NONE);
  }

  /** How the kernel will be evaluated, as one line for people to read. Its wording may change. */
  public String describe() {
    return usualPlan().describe();
  }

  /** Roughly the multiply-adds for each pixel. A core does about 20 billion a second. */
  public double cost() {
    return usualPlan().cost();
  }

  private Plan usualPlan() {
    int dimensions = axes == null ? 2 : 0;
    for (int i = 0; axes != null && i < axes.length; i++) {
      dimensions = Math.max(dimensions, axes[i] + 1);
    }
    return Plan.of(kernel, new AxisOrder(axes, spacing, dimensions).spacing);
  }

  /**
   * The part of a source that {@link #process} may read to fill a target. For a source that extends
   * an image, see {@link #requiredSourceInterval(Dimensions, Interval)}.
   */
  public Interval requiredSourceInterval(Interval target) {
    AxisOrder order = new AxisOrder(axes, spacing, target.numDimensions());
    return order.footprint(Plan.of(kernel, order.spacing), target);
  }

  /**
   * The part of an image of this size, and of what lies around it, that may be read to fill a
   * target. A kernel that changes sign also reads a few pixels on the image's diagonal.
   */
  public Interval requiredSourceInterval(Dimensions image, Interval target) {
    Checks.require(
        image.numDimensions() == target.numDimensions(),
        "The image and the target must have the same number of axes.");
    AxisOrder order = new AxisOrder(axes, spacing, target.numDimensions());
    return order.footprint(order.plan(kernel, image), target);
  }

  /**
   * Fills the target from a source that is defined on all of {@link
   * #requiredSourceInterval(Interval)}, so no edge rule applies. They may share pixels as in {@code
   * apply}.
   */
  public void process(
      RandomAccessible<? extends RealType<?>> source,
      RandomAccessibleInterval<? extends RealType<?>> target) {
    Checks.require(
        source.numDimensions() == target.numDimensions(),
        "The source and the target must have the same number of axes.");
    AxisOrder order = new AxisOrder(axes, spacing, target.numDimensions());
    RandomAccessibleInterval<? extends RealType<?>> whole = extended(source);
    if (source instanceof RandomAccessibleInterval) {
      RandomAccessibleInterval<? extends RealType<?>> image =
          (RandomAccessibleInterval<? extends RealType<?>>) source;
      // The rest only fills a transform's tiles, and changes nothing but their rounding.
      Checks.require(
          Intervals.contains(
              image, Intervals.expand(target, order.reach(Plan.of(kernel, order.spacing)))),
          "The source must cover %s: extend it, or call apply.",
          Intervals.toString(requiredSourceInterval(target)));
      if (whole == null) {
        withEdge(Edge.NEAREST).apply(image, target);
        return;
      }
    }
    // A view of an extended image is defined beyond its own interval too.
    Interval needed = order.footprint(plan(order, whole), target);
    withEdge(Edge.NEAREST).fill(Views.interval(source, needed), whole, target, target);
  }

  private Plan plan(AxisOrder order, Dimensions whole) {
    return whole == null ? Plan.of(kernel, order.spacing) : order.plan(kernel, whole);
  }

  /**
   * Fills the target from an image, extended by the edge rule. They share coordinates, and the
   * target may be any part of the image. To filter in place, pass the same object twice. Different
   * views of one image work too, through a copy of the result; but two images that share pixels in
   * a way that ImgLib2's views and array images do not show must not be given.
   */
  public void apply(
      RandomAccessibleInterval<? extends RealType<?>> image,
      RandomAccessibleInterval<? extends RealType<?>> target) {
    apply(image, target, target);
  }

  /** The same, for a region of the target only. */
  public void apply(
      RandomAccessibleInterval<? extends RealType<?>> image,
      RandomAccessibleInterval<? extends RealType<?>> target,
      Interval region) {
    fill(image, image, target, region);
  }

  /** The image that a source extends, or null. */
  private static <T> RandomAccessibleInterval<T> extended(RandomAccessible<T> source) {
    if (source instanceof IntervalView) {
      return extended(((IntervalView<T>) source).getSource());
    }
    return source instanceof ExtendedRandomAccessibleInterval
        ? ((ExtendedRandomAccessibleInterval<T, ?>) source).getSource()
        : null;
  }

  private void fill(
      RandomAccessibleInterval<? extends RealType<?>> image,
      RandomAccessibleInterval<? extends RealType<?>> whole,
      RandomAccessibleInterval<? extends RealType<?>> target,
      Interval region) {
    if (Intervals.isEmpty(region)) {
      return;
    }
    ConvolutionJob job = job(image, whole, target, region);
    RowImage level =
        whole == null
            ? null
            : ImgRows.of(new AxisOrder(axes, spacing, image.numDimensions()).permute(whole));
    if (image != target && SharedPixels.between(image, target)) {
      RandomAccessibleInterval<? extends RealType<?>> aside = blank(target.getType(), region);
      fill(image, whole, aside, region);
      LoopBuilder.setImages(aside, Views.interval(target, region))
          .forEachPixel((from, to) -> to.setReal(from.getRealDouble()));
    } else if (target instanceof RowImage || target.getType().getBitsPerPixel() % 8 == 0) {
      job.run(monitor, level);
    } else {
      // Such pixels share words with their neighbours, so threads would overwrite each other.
      Parallelization.runSingleThreaded(
          () -> job(image, whole, target, region).run(monitor, level));
    }
  }

  /**
   * An upper bound on the memory that {@code apply} takes beside the two images, if the image has
   * NaN pixels or if it has none. It does not grow with the number of planes.
   */
  public long scratchBytes(
      RandomAccessibleInterval<? extends RealType<?>> image,
      RandomAccessibleInterval<? extends RealType<?>> target,
      Interval region,
      boolean withNan) {
    if (Intervals.isEmpty(region)) {
      return 0;
    }
    boolean aside = image != target && SharedPixels.between(image, target);
    return job(image, image, target, region).bytes(withNan)
        + (aside ? 8 * Intervals.numElements(region) : 0);
  }

  private ConvolutionJob job(
      RandomAccessibleInterval<? extends RealType<?>> image,
      RandomAccessibleInterval<? extends RealType<?>> whole,
      RandomAccessibleInterval<? extends RealType<?>> target,
      Interval region) {
    Checks.require(
        image.numDimensions() == target.numDimensions()
            && region.numDimensions() == target.numDimensions(),
        "The image, the target and the region must have the same number of axes.");
    Checks.require(!Intervals.isEmpty(image), "The image has no pixels.");
    Checks.require(Intervals.contains(target, region), "The region must lie within the target.");
    AxisOrder order = new AxisOrder(axes, spacing, image.numDimensions());
    RowImage from = ImgRows.of(order.permute(image));
    RowImage to = image == target ? from : ImgRows.of(order.permute(target));
    return new ConvolutionJob(
        plan(order, whole), edge, nan, from, to, order.permute(Views.interval(target, region)));
  }

  /** Returns the filtered image as floats, on the image's own interval. */
  public RandomAccessibleInterval<FloatType> apply(
      RandomAccessibleInterval<? extends RealType<?>> image) {
    RandomAccessibleInterval<FloatType> result = blank(new FloatType(), image);
    apply(image, result);
    return result;
  }

  /**
   * Returns the filtered image without computing it. Cells are computed as they are read, and the
   * most recent are kept, up to about {@code cacheBytes}. The image must not change meanwhile.
   */
  public RandomAccessibleInterval<FloatType> lazy(
      RandomAccessibleInterval<? extends RealType<?>> image, long cacheBytes) {
    AxisOrder order = new AxisOrder(axes, spacing, image.numDimensions());
    return placed(
        LazyResult.of(this, image, order.reach(Plan.of(kernel, order.spacing)), cacheBytes), image);
  }

  private static <T> RandomAccessibleInterval<T> blank(T type, Interval where) {
    Dimensions size = new FinalDimensions(where.dimensionsAsLongArray());
    return placed(Util.getSuitableImgFactory(size, type).create(size), where);
  }

  private static <T> RandomAccessibleInterval<T> placed(Img<T> img, Interval where) {
    return Views.isZeroMin(where) ? img : Views.translate(img, where.minAsLongArray());
  }
}
