package radialfilters.convolve.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The kinds of form that there are. */
public final class Forms {
  private static final Form.Kind BLOCKS = HartleyBlocks::of;

  /** Of two that cost the same, the planner takes the first. */
  public static final List<Form.Kind> KINDS =
      Collections.unmodifiableList(
          Arrays.asList(RealPasses::of, ComplexPasses::of, EdgeSums::of, DirectSums::of, BLOCKS));

  private Forms() {}

  /** The same kinds for small planes, of which a usual block would be mostly waste. */
  public static List<Form.Kind> forPlanes(int width, int height) {
    List<Form.Kind> kinds = new ArrayList<>(KINDS);
    kinds.set(
        kinds.indexOf(BLOCKS),
        (weights, precision) -> HartleyBlocks.of(weights, precision, width, height));
    return kinds;
  }

  /** The cheapest form of these kinds, if any applies. */
  public static Optional<Form> cheapest(
      List<Form.Kind> kinds, LayerWeights weights, Precision precision) {
    Form best = null;
    for (Form.Kind kind : kinds) {
      Form form = kind.of(weights, precision).orElse(null);
      best = form != null && (best == null || form.cost() < best.cost()) ? form : best;
    }
    return Optional.ofNullable(best);
  }
}
