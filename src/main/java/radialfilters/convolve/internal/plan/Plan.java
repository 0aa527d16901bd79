package radialfilters.convolve.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import radialfilters.convolve.internal.form.BlockForm;
import radialfilters.convolve.internal.form.Form;
import radialfilters.convolve.internal.form.Forms;
import radialfilters.convolve.internal.form.LayerWeights;
import radialfilters.convolve.internal.form.Precision;
import radialfilters.convolve.internal.form.RowForm;
import radialfilters.convolve.internal.form.SeparableWeights;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.internal.GridWeights;
import radialfilters.kernel.internal.Taps;

/** How to evaluate a kernel on a grid: as a sum of layers, and usually of only one. */
public final class Plan {
  private static final Cache<List<Object>, Plan> RECENT = new Cache<>(128);

  /** Up to this size, a plane is so small that it can change the choice of form. */
  private static final int SMALL = 208;

  /** Planes beyond this size waste so little that they all get the same blocks. */
  private static final int HUGE = 8192;

  /** A bound on float rounding in a weight, as a fraction of the peak. */
  private static final double ROUNDING = 1e-6;

  /** Layers whose peaks add to more times the kernel's would lose precision as they cancel. */
  private static final double MOST_CANCELLATION = 8;

  public final List<Layer> layers = new ArrayList<>();

  /** Of the kernel's box. */
  public final int[] halfWidth = new int[3];

  public final boolean signed;
  public final double sum;

  /** Bounds on weights that oppose the sum, as fractions of it: on one, and on all together. */
  public final double opposingPeak;

  public final double opposingSum;

  /** The weights that the layers add up to. */
  public final GridWeights weights;

  /** Whether each result is a sum over its own neighbourhood and nothing else. */
  public final boolean exact;

  private float responseToOnes;

  /** A plan among some kinds of form only, which is how a test forces one. */
  public Plan(Kernel kernel, double[] spacing, List<Form.Kind> kinds) {
    weights = GridWeights.of(kernel, filtered(spacing));
    for (int axis = 0, own = 0; axis < 3; axis++) {
      halfWidth[axis] = spacing[axis] > 0 ? weights.halfWidth(own++) : 0;
    }
    if (weights.taps != null) {
      layers.addAll(ofComponents(kernel, spacing, kinds));
    }
    Layer loose = LooseEdgeLayer.of(kernel, weights.own, spacing, kinds);
    if (weights.own != null) {
      layers.add(
          loose != null
              ? loose
              : atFullResolution(new LayerWeights(weights.own.laidOn(spacing)), kinds));
    }
    Checks.require(!layers.contains(null), "No form can apply this kernel.");
    exact = kernel.isExact() && loose == null;
    signed = kernel.changesSign();
    sum =
        kernel.normalization() == Normalization.NONE
            ? weights.sum()
            : kernel.normalization() == Normalization.SUM ? 1 : 0;
    double added = isResampled() ? weights.slack() + kernel.fitError() : weights.slack() / 10;
    // Written-out weights keep their signs.
    double noise = weights.taps == null ? 0 : weights.peak() * (ROUNDING + added);
    opposingPeak = (weights.opposingPeak() + noise) / Math.abs(sum);
    opposingSum =
        (weights.opposingSum()
                + noise * (2.0 * reach(0) + 1) * (2.0 * reach(1) + 1) * (2.0 * reach(2) + 1))
            / Math.abs(sum);
  }

  /** The same layers, with blocks that fit planes of this size. */
  private Plan(Plan usual, int width, int height) {
    usual.layers.forEach(layer -> layers.add(layer.fittedTo(width, height)));
    System.arraycopy(usual.halfWidth, 0, halfWidth, 0, 3);
    signed = usual.signed;
    sum = usual.sum;
    opposingPeak = usual.opposingPeak;
    opposingSum = usual.opposingSum;
    weights = usual.weights;
    exact = usual.exact;
  }

  private static double[] filtered(double[] spacing) {
    double[] filtered = new double[spacing.length];
    int count = 0;
    for (double each : spacing) {
      if (each > 0) {
        filtered[count++] = each;
      }
    }
    return Arrays.copyOf(filtered, count);
  }

  private Layer atFullResolution(LayerWeights part, List<Form.Kind> kinds) {
    double peak = weights.peak();
    Precision precision = new Precision(peak, weights.magnitude(), 0.1 * weights.slack() * peak);
    return Forms.cheapest(kinds, part, precision).map(Layer::new).orElse(null);
  }

  /** All components as one layer at full resolution, or in groups, each on its own lattices. */
  private List<Layer> ofComponents(Kernel kernel, double[] spacing, List<Form.Kind> kinds) {
    Taps taps = weights.taps;
    LayerGrouping layering =
        new LayerGrouping(kernel, taps, SeparableWeights.of(taps, spacing), spacing);
    Layer whole = atFullResolution(new LayerWeights(layering.single()), kinds);
    if (whole != null && (whole.cost() <= Layer.LEAST_RESAMPLED || isSmallBlock(whole))) {
      return Collections.singletonList(whole);
    }
    List<SeparableWeights> parts = layering.cheapest();
    double peaks = parts.stream().mapToDouble(SeparableWeights::peak).sum();
    if (LatticeChoice.isSmall(taps) || !(peaks > 0 && peaks <= MOST_CANCELLATION * taps.peak())) {
      parts = Collections.singletonList(layering.single());
    }
    List<Layer> found = new ArrayList<>();
    for (SeparableWeights part : parts) {
      // Shares follow the peaks, so a faint halo is as accurate for its height as the core.
      double share = parts.size() == 1 ? 1 : part.peak() / peaks;
      Allowance allowance =
          new Allowance(
              share * weights.slack(),
              layering.isCut(part) ? kernel.fitError() : 0,
              weights.summedSlack() * taps.magnitude() / parts.size(),
              halfWidth);
      found.add(LatticeChoice.cheapest(part, taps, spacing, allowance, kinds));
    }
    boolean cheaper =
        whole != null
            && (found.contains(null) || (found.size() > 1 && whole.cost() <= cost(found)));
    return cheaper ? Collections.singletonList(whole) : found;
  }

  /** A small kernel that is best transformed in 2D is too sharp for any lattice that would pay. */
  private boolean isSmallBlock(Layer layer) {
    return layer.form instanceof BlockForm
        && halfWidth[2] == 0
        && LatticeChoice.isSmall(weights.taps);
  }

  private static double cost(List<Layer> layers) {
    double cost = Layer.ADDING * (layers.size() - 1);
    for (Layer layer : layers) {
      cost += layer.cost();
    }
    return cost;
  }

  /** Roughly the multiply-adds for each pixel. */
  public double cost() {
    return cost(layers);
  }

  /**
   * What to divide results by. For an exact mean it is the response to ones: rounding never
   * reverses an order, so the mean of values from 0 to 1 then stays between them. Otherwise it is
   * 1.
   */
  public synchronized float responseToOnes() {
    if (responseToOnes == 0) {
      boolean mean = exact && sum == 1 && layers.size() == 1 && weights.opposingSum() == 0;
      responseToOnes = mean ? ((RowForm) layers.get(0).form).responseToOnes() : 1;
    }
    return responseToOnes;
  }

  /** Whether a layer takes a transform, whose rounding is that of a whole tile. */
  public boolean hasBlocks() {
    return layers.stream().anyMatch(layer -> layer.form instanceof BlockForm);
  }

  /** The first and the last position that are read along an axis, for results between two. */
  public long[] footprint(int axis, long first, long last) {
    long[] span = {first - reach(axis), last + reach(axis)};
    for (Layer layer : layers) {
      long[] own = layer.footprint(axis, first, last);
      span[0] = Math.min(span[0], own[0]);
      span[1] = Math.max(span[1], own[1]);
    }
    return span;
  }

  /** The plan for three pixel spacings, of which 0 means that the axis is not filtered. */
  public static Plan of(Kernel kernel, double[] spacing) {
    return RECENT.get(
        Arrays.asList(kernel, spacing[0], spacing[1], spacing[2]),
        () -> new Plan(kernel, spacing, Forms.KINDS));
  }

  /**
   * The same for an image of this width and height. They count if one is small, and always in 3D,
   * where whole planes of blocks are held with all that they waste.
   */
  public static Plan of(Kernel kernel, double[] spacing, long width, long height) {
    Plan usual = of(kernel, spacing);
    boolean deep = usual.halfWidth[2] > 0;
    int x = deep || width <= SMALL ? sizeClass(width) : 0;
    int y = deep || height <= SMALL ? sizeClass(height) : 0;
    return x + y == 0 || !usual.hasBlocks()
        ? usual
        : RECENT.get(
            Arrays.asList(kernel, spacing[0], spacing[1], spacing[2], x, y),
            () ->
                Math.min(width, height) <= SMALL
                    ? new Plan(kernel, spacing, Forms.forPlanes(x, y))
                    : new Plan(usual, x, y));
  }

  private static int sizeClass(long pixels) {
    return (int) (Math.min(HUGE, pixels) + 15) / 16 * 16;
  }

  public boolean isResampled() {
    for (Layer layer : layers) {
      if (layer.isResampled()) {
        return true;
      }
    }
    return false;
  }

  /** The forms, their lattices and the estimated cost, in one line. */
  public String describe() {
    long cost = Math.round(cost());
    return layers.stream()
        .map(Layer::describe)
        .collect(Collectors.joining(" + ", "", "; about " + cost + " operations a pixel"));
  }

  /** How many pixels away along an axis a source pixel can matter. */
  public int reach(int axis) {
    int reach = halfWidth[axis];
    for (Layer layer : layers) {
      reach = Math.max(reach, layer.reach(axis));
    }
    return reach;
  }
}
