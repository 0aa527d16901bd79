package radialfilters.convolve.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import radialfilters.convolve.internal.form.Form;
import radialfilters.convolve.internal.form.SeparableWeights;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.internal.Taps;

/** How to evaluate a kernel on a grid: as a sum of layers, and usually of only one. */
public final class Plan {
  private static final Cache<List<Object>, Plan> RECENT = new Cache<>(8);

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

  /** A plan among some kinds of form only, which is how a test forces one. */
  public Plan(Kernel kernel, double[] spacing, List<Form.Kind> kinds) {
    Taps taps = new Taps(kernel, Arrays.stream(spacing).filter(s -> s > 0).toArray());
    SeparableWeights whole = SeparableWeights.of(taps, spacing);
    Arrays.setAll(halfWidth, whole::halfWidth);
    LayerGrouping layering = new LayerGrouping(kernel, taps, whole, spacing);
    List<SeparableWeights> parts = layering.cheapest();
    double peaks = parts.stream().mapToDouble(SeparableWeights::peak).sum();
    if (LatticeChoice.isSmall(taps) || !(peaks > 0 && peaks <= MOST_CANCELLATION * taps.peak())) {
      parts = Collections.singletonList(layering.single());
    }
    for (SeparableWeights part : parts) {
      // Shares follow the peaks, so a faint halo is as accurate for its height as the core.
      double share = parts.size() == 1 ? 1 : part.peak() / peaks;
      boolean cut = layering.isCut(part);
      layers.add(
          LatticeChoice.cheapest(
              part, taps, spacing, share * kernel.slack(), cut ? kernel.fitError() : 0, kinds));
    }
    Checks.require(!layers.contains(null), "No form can apply this kernel.");
    signed = kernel.changesSign();
    sum = kernel.normalization() == Normalization.ZERO ? 0 : taps.sum();
    double noise =
        taps.peak()
            * (ROUNDING
                + (isResampled() ? kernel.slack() + kernel.fitError() : kernel.slack() / 10));
    opposingPeak = (taps.opposingPeak() + noise) / Math.abs(sum);
    opposingSum =
        (taps.opposingSum()
                + noise * (2.0 * reach(0) + 1) * (2.0 * reach(1) + 1) * (2.0 * reach(2) + 1))
            / Math.abs(sum);
  }

  /** The plan for three pixel spacings, of which 0 means that the axis is not filtered. */
  public static Plan of(Kernel kernel, double[] spacing) {
    return RECENT.get(
        Arrays.asList(kernel, spacing[0], spacing[1], spacing[2]),
        () -> new Plan(kernel, spacing, Form.KINDS));
  }

  public boolean isResampled() {
    return layers.stream().anyMatch(Layer::isResampled);
  }

  /** The forms, their lattices and the estimated cost, in one line. */
  public String describe() {
    long cost = Math.round(layers.stream().mapToDouble(Layer::cost).sum());
    return layers.stream()
        .map(Layer::describe)
        .collect(Collectors.joining(" + ", "", "; about " + cost + " operations a pixel"));
  }

  /** How many pixels away along an axis a source pixel can matter. */
  public int reach(int axis) {
    return layers.stream().mapToInt(layer -> layer.reach(axis)).reduce(halfWidth[axis], Math::max);
  }
}
