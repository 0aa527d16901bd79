package radialfilters.convolve.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import radialfilters.convolve.internal.form.SeparableWeights;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;

/**
 * Groups a kernel's components by width.
 *
 * <p>A sharp core with a wide halo needs a fine lattice and a large box at once. Apart, the core
 * needs only a small box and the halo only a coarse lattice. All groups but the widest die out
 * inside the kernel's box, so none is left with an edge that another used to cancel.
 */
final class LayerGrouping {
  /** At a·r² = 21 a component has fallen below 1e-9, and so below float rounding. */
  private static final double DEAD = 21;

  /** About the coarsest step that a Gaussian allows, in its standard deviations. */
  private static final double STEP = 0.6;

  /** Reading, resampling and adding a layer cost about this many multiply-adds for each pixel. */
  private static final double OVERHEAD = 100;

  private final Kernel kernel;
  private final SeparableWeights whole;
  private final double[] spacing;
  private final List<Component> components;

  /** The components' indices, the narrowest first. */
  private final int[] order;

  LayerGrouping(Kernel kernel, Taps taps, SeparableWeights whole, double[] spacing) {
    this.kernel = kernel;
    this.whole = whole;
    this.spacing = spacing;
    components = taps.components();
    order = new int[components.size()];
    for (int c = 0; c < order.length; c++) {
      int at = c;
      for (; at > 0 && lifetime(order[at - 1]) > lifetime(c); at--) {
        order[at] = order[at - 1];
      }
      order[at] = c;
    }
  }

  /** The radius at which a component has died out. */
  private double lifetime(int component) {
    return Math.sqrt(DEAD / components.get(component).a());
  }

  /** Whether the kernel's box ends before these terms have died out. */
  boolean isCut(SeparableWeights terms) {
    return Arrays.stream(terms.components).anyMatch(c -> lifetime(c) >= kernel.support());
  }

  /** All components as one layer. */
  SeparableWeights single() {
    return group(0, order.length);
  }

  /** The groups of the least estimated cost, by dynamic programming. */
  List<SeparableWeights> cheapest() {
    double[] least = new double[order.length + 1];
    int[] start = new int[order.length + 1];
    for (int to = 1; to <= order.length; to++) {
      least[to] = cost(0, to);
      for (int from = 1; from < to && lifetime(order[from - 1]) < kernel.support(); from++) {
        double cost = least[from] + cost(from, to);
        if (cost < least[to]) {
          least[to] = cost;
          start[to] = from;
        }
      }
    }
    List<SeparableWeights> groups = new ArrayList<>();
    for (int to = order.length; to > 0; to = start[to]) {
      groups.add(group(start[to], to));
    }
    return groups;
  }

  private SeparableWeights group(int from, int to) {
    int[] halfWidths = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      halfWidths[axis] = halfWidth(order[to - 1], axis);
    }
    int[] chosen = Arrays.copyOfRange(order, from, to);
    Arrays.sort(chosen);
    return whole.part(chosen, halfWidths);
  }

  private int halfWidth(int component, int axis) {
    return spacing[axis] > 0
        ? (int)
            Math.min(whole.halfWidth(axis), Math.floor(lifetime(component) / spacing[axis] + 0.5))
        : 0;
  }

  private double cost(int from, int to) {
    double finest = kernel.slack() > 0 ? Double.MAX_VALUE : 0;
    int realTerms = 0;
    for (int i = from; i < to; i++) {
      Component c = components.get(order[i]);
      // The spectrum is that of a Gaussian of this width, as far as the box lets it be.
      double a = Math.max(c.a(), 1 / (kernel.support() * kernel.support()));
      finest = Math.min(finest, STEP * Math.sqrt(a / 2) / Math.hypot(a, c.b()));
      realTerms += c.b() == 0 ? 1 : 2;
    }
    double taps = 0;
    double pixelsPerNode = 1;
    for (int axis = 0; axis < 3; axis++) {
      int halfWidth = halfWidth(order[to - 1], axis);
      if (halfWidth > 0) {
        double step = Math.max(1, finest / spacing[axis]);
        taps += halfWidth / step + 1;
        pixelsPerNode *= step;
      }
    }
    return (realTerms + 3) * taps / pixelsPerNode + OVERHEAD;
  }
}
