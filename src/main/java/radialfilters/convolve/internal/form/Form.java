package radialfilters.convolve.internal.form;

import java.util.Optional;

/**
 * One way to filter a tile with one set of weights. Immutable. It takes tiles of any size and
 * place, as a {@link RowForm}, or fixed ones, as a {@link BlockForm}.
 */
public interface Form {
  /** Makes the forms of one kind. */
  interface Kind {
    /** Empty if this kind cannot apply the weights, or not precisely enough. */
    Optional<Form> of(LayerWeights weights, Precision precision);
  }

  /** How many nodes away along an axis an input has weight. */
  int halfWidth(int axis);

  /** How many nodes away along an axis the rounding of a huge input can show. */
  default int spread(int axis) {
    return halfWidth(axis);
  }

  /** Roughly the multiply-adds for each node. */
  double cost();

  /** Its name and its size, in a few words. */
  String describe();
}
