package radialfilters.convolve.internal.form;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The kinds of form that there are. */
public final class Forms {
  /** Of two that cost the same, the planner takes the first. */
  public static final List<Form.Kind> KINDS =
      Collections.unmodifiableList(
          Arrays.asList(
              RealPasses::of, ComplexPasses::of, EdgeSums::of, DirectSums::of, HartleyBlocks::of));

  private Forms() {}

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
