package radialfilters.vary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.parallel.Parallelization;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.IntervalIndexer;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.RadialConvolution;
import radialfilters.design.Designer;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;
import radialfilters.internal.Monitors;
import radialfilters.internal.raster.ImgRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;
import radialfilters.internal.raster.SharedPixels;
import radialfilters.internal.raster.Workers;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.profile.Profile;
import radialfilters.vary.internal.Blur;
import radialfilters.vary.internal.Gathering;
import radialfilters.vary.internal.RungBank;
import radialfilters.vary.internal.RungMap;
import radialfilters.vary.internal.Scattering;
import radialfilters.vary.internal.SizeLadder;
import radialfilters.vary.internal.SizeRows;
import radialfilters.vary.internal.VolumeRows;

/**
 * Blurs with a disc or a Gaussian whose size follows a map. Immutable, and safe to share.
 *
 * <pre>{@code
 * VariableConvolution.disc(0.2).withMap(radii, 1, 0).apply(image, result);
 * }</pre>
 *
 * <p>A result is within 0.5% of the data's range of what each pixel's own kernel would give. A map
 * of a few sizes has no such error. Threads come from {@code net.imglib2.parallel.Parallelization},
 * and their number does not affect the result.
 */
public final class VariableConvolution {
  /** Sums of values beyond this could overflow, unless the operator scales them. */
  private static final float HUGE = 1e28f;

  private static final Cache<List<Object>, Kernel> DISCS = new Cache<>(256);

  /** NaN for a Gaussian. */
  private final double transition;

  private RandomAccessibleInterval<? extends RealType<?>> map;
  private double gain = 1;
  private double focus;
  private double[] spacing = {1, 1};
  private BlurMode mode = BlurMode.GATHER;
  private Edge edge = Edge.NEAREST;
  private NanMode nan = NanMode.KEEP;
  private Monitor monitor = Monitor.NONE;

  private VariableConvolution(double transition) {
    this.transition = transition;
  }

  /** The size is the radius of a disc, or a ball, with this transition. */
  public static VariableConvolution disc(double transition) {
    return new VariableConvolution(Checks.transition(transition));
  }

  /** The size is the sigma of a Gaussian. */
  public static VariableConvolution gaussian() {
    return new VariableConvolution(Double.NaN);
  }

  private VariableConvolution with(Consumer<VariableConvolution> change) {
    VariableConvolution copy = new VariableConvolution(transition);
    copy.map = map;
    copy.gain = gain;
    copy.focus = focus;
    copy.spacing = spacing;
    copy.mode = mode;
    copy.edge = edge;
    copy.nan = nan;
    copy.monitor = monitor;
    change.accept(copy);
    return copy;
  }

  /**
   * The size at a pixel is gain · |map − focus|. Where that is 0 or NaN, the pixel is not blurred.
   * The map has the image's coordinates. After the first two, it may lack an axis or have one
   * position along it.
   */
  public VariableConvolution withMap(
      RandomAccessibleInterval<? extends RealType<?>> sizes, double newGain, double newFocus) {
    Checks.notNegative("gain", newGain);
    Checks.require(Double.isFinite(newFocus), "'focus' must be a number, not %s.", newFocus);
    return with(
        c -> {
          c.map = Objects.requireNonNull(sizes);
          c.gain = newGain;
          c.focus = newFocus;
        });
  }

  /** The size of a pixel along the first two axes, or for a 3D blur the first three. */
  public VariableConvolution withSpacing(double... values) {
    Checks.require(
        values.length == 2 || values.length == 3,
        "There must be 2 or 3 spacings, not %s.",
        values.length);
    Checks.spacings(values);
    return with(c -> c.spacing = values.clone());
  }

  /** {@link BlurMode#GATHER} unless set. */
  public VariableConvolution withMode(BlurMode value) {
    return with(c -> c.mode = Objects.requireNonNull(value));
  }

  /** What lies beyond the border of the image, and of the map. {@link Edge#NEAREST} unless set. */
  public VariableConvolution withEdge(Edge value) {
    return with(c -> c.edge = Objects.requireNonNull(value));
  }

  /** {@link NanMode#KEEP} unless set. */
  public VariableConvolution withNan(NanMode value) {
    return with(c -> c.nan = Objects.requireNonNull(value));
  }

  /** Reports progress to a monitor, which can also cancel. */
  public VariableConvolution withMonitor(Monitor value) {
    return with(c -> c.monitor = Objects.requireNonNull(value));
  }

  /** The kernel of one size: that of Disc Blur or of Radial Gaussian. */
  public Kernel kernel(double size) {
    return Double.isNaN(transition) || size == 0
        ? Kernel.gaussian(size)
        : DISCS.get(
            Arrays.asList(size, transition, Arrays.toString(spacing)),
            () ->
                Designer.of(Profile.disc(size, transition)).withSpacing(spacing).design().kernel());
  }

  /** Fills a target, which may be the image itself. So may the map. */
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
    if (Intervals.isEmpty(region)) {
      return;
    }
    check(image, target, region);
    long[] size = {
      image.dimension(0), image.dimension(1), spacing.length == 3 ? image.dimension(2) : 1
    };
    long[] min = new long[3];
    long[] max = new long[3];
    long[] others = region.dimensionsAsLongArray();
    for (int d = 0; d < spacing.length; d++) {
      min[d] = region.min(d) - image.min(d);
      max[d] = region.max(d) - image.min(d);
      others[d] = 1;
    }
    Interval volume = new FinalInterval(size);
    int count = Math.toIntExact(Intervals.numElements(others));
    List<long[]> corners = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long[] corner = new long[others.length];
      IntervalIndexer.indexToPosition(i, others, corner);
      Arrays.setAll(corner, d -> d < spacing.length ? image.min(d) : region.min(d) + corner[d]);
      corners.add(corner);
    }
    Function<long[], SizeRows> sizesAt =
        corner -> new SizeRows(new VolumeRows(ImgRows.of(map), corner, volume), gain, focus, false);
    // The whole map is checked before any pixel changes.
    List<SizeRows.Survey> surveys =
        corners.stream().map(sizesAt).map(this::checked).collect(Collectors.toList());
    for (int i = 0; i < count; i++) {
      long[] corner = corners.get(i);
      SizeRows.Survey survey = surveys.get(i);
      RowImage from = new VolumeRows(ImgRows.of(image), corner, volume);
      RowImage to = image == target ? from : new VolumeRows(ImgRows.of(target), corner, volume);
      Monitor part = Monitors.part(monitor, i, count);
      Runnable work =
          () -> blur(sizesAt.apply(corner), survey, from, to, new FinalInterval(min, max), part);
      if (target.getType().getBitsPerPixel() % 8 == 0) {
        work.run();
      } else {
        // Such pixels share words with their neighbours, so threads would overwrite each other.
        Parallelization.runSingleThreaded(work);
      }
    }
  }

  private void check(
      RandomAccessibleInterval<?> image, RandomAccessibleInterval<?> target, Interval region) {
    int axes = image.numDimensions();
    Checks.require(map != null, "There is no map: call withMap.");
    Checks.require(
        axes >= spacing.length && target.numDimensions() == axes && region.numDimensions() == axes,
        "The image, the target and the region must have the same number of axes, at least %s.",
        spacing.length);
    Checks.require(
        Intervals.contains(target, region) && Intervals.contains(image, region),
        "The region must lie within the image and the target.");
    boolean fits = map.numDimensions() >= 2 && map.numDimensions() <= axes;
    for (int d = 0; fits && d < map.numDimensions(); d++) {
      fits =
          (d >= 2 && map.dimension(d) == 1)
              || (map.min(d) == image.min(d) && map.max(d) == image.max(d));
    }
    Checks.require(
        fits,
        "The map lies on %s, which does not match the image's %s.",
        Intervals.toString(map),
        Intervals.toString(image));
    Checks.require(
        (image == target || !SharedPixels.between(image, target))
            && ((map == target && Intervals.equals(map, image))
                || !SharedPixels.between(map, target)),
        "The target may be the image or the map, but not another view of their pixels.");
  }

  private SizeRows.Survey checked(SizeRows sizes) {
    SizeRows.Survey survey = sizes.survey();
    Checks.require(Double.isFinite(survey.largest), "The map has an infinite value.");
    // This refuses a kernel that is past the limits.
    GridWeights.of(kernel(survey.largest), spacing);
    return survey;
  }

  private void blur(
      SizeRows sizes,
      SizeRows.Survey survey,
      RowImage source,
      RowImage target,
      Interval region,
      Monitor part) {
    if (survey.smallest == survey.largest && survey.largest > 0) {
      Blur.of(operator(survey.largest, edge, nan)).apply(source, target, region, part);
      return;
    }
    SizeLadder ladder = ladder(survey);
    Kernel[] kernels = new Kernel[ladder.count()];
    Workers.current()
        .run(kernels.length, (rung, worker) -> kernels[rung] = kernel(ladder.size(rung)));
    boolean banked =
        spacing.length == 2
            && (edge != Edge.IGNORE || mode == BlurMode.SCATTER)
            && Arrays.stream(kernels).noneMatch(kernel -> kernel.profile().isPresent())
            && !Rows.exceeds(source, HUGE);
    RungBank bank = banked ? new RungBank(rung -> kernels[rung], spacing, survey.isNoisy()) : null;
    int reach = banked ? RungBank.REACH : 0;
    Interval area =
        mode == BlurMode.GATHER
            ? Intervals.intersect(sizes, Intervals.expand(region, reach, reach, 0))
            : sizes;
    RungMap rungs = new RungMap(sizes, area, ladder);
    if (mode == BlurMode.GATHER) {
      Gathering.run(
          rungs, rung -> blurOf(ladder, rung, edge, nan), bank, edge, source, target, region, part);
    } else {
      new Scattering(
              rungs, (rung, beyond) -> blurOf(ladder, rung, beyond, NanMode.SPREAD), bank, region)
          .run(source, target, edge, nan, part);
    }
    rungs.recycle();
  }

  private RadialConvolution operator(double size, Edge beyond, NanMode holes) {
    return RadialConvolution.of(kernel(size))
        .alongAxes(IntStream.range(0, spacing.length).toArray())
        .withSpacing(spacing)
        .withEdge(beyond)
        .withNan(holes);
  }

  private Blur blurOf(SizeLadder ladder, int rung, Edge beyond, NanMode holes) {
    return rung == 0 ? Blur.NONE : Blur.of(operator(ladder.size(rung), beyond, holes));
  }

  /** Its first rung stands for no blur. */
  SizeLadder ladder(SizeRows.Survey survey) {
    boolean gaussian = Double.isNaN(transition);
    double support = kernel(1).support();
    // Up to this size, a kernel does not leave its pixel.
    double none = (gaussian ? 1 - 1e-6 : 0.5) * Arrays.stream(spacing).min().orElse(1) / support;
    DoubleUnaryOperator steps =
        gaussian ? SizeLadder.gaussianSteps(spacing) : SizeLadder.discSteps(transition, spacing);
    NavigableSet<Double> rungs =
        SizeLadder.rungs(Math.max(none, survey.smallest), Math.max(none, survey.largest), steps);
    for (int d = 0; nan == NanMode.SPREAD && d < spacing.length; d++) {
      // With a rung before each widening of the box, the upper rung has a pixel's own box.
      double step = spacing[d] / support;
      rungs.addAll(
          SizeLadder.rungs((gaussian ? 1 : 0.5) * step - 1e-6 * step, rungs.last(), size -> step)
              .tailSet(rungs.first()));
    }
    if (survey.distinct != null && survey.distinct.size() <= 2 * rungs.size()) {
      rungs = new TreeSet<>(survey.distinct);
      rungs.removeIf(size -> size <= none);
    }
    rungs.add(none);
    return new SizeLadder(rungs.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
