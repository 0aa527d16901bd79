package radialfilters.convolve.internal.form;

import java.util.Optional;
import radialfilters.kernel.internal.WeightBox;

/** What a form is to apply, on the engine's three axes: as components, or written out. */
public final class LayerWeights {
  private final SeparableWeights separable;
  private final double[] steps;
  private WeightBox box;

  /** The steps are those of the lattices, in pixels. With none they are 1. */
  public LayerWeights(SeparableWeights separable, double... steps) {
    this.steps = steps.clone();
    this.separable = separable;
  }

  public LayerWeights(WeightBox box) {
    separable = null;
    steps = new double[0];
    this.box = box;
  }

  Optional<SeparableWeights> separable() {
    return Optional.ofNullable(separable);
  }

  int halfWidth(int axis) {
    return separable != null ? separable.halfWidth(axis) : box.halfWidth(axis);
  }

  double step(int axis) {
    return axis < steps.length ? steps[axis] : 1;
  }

  /** The offsets from 0 up in the box. */
  double count() {
    return (halfWidth(0) + 1.0) * (halfWidth(1) + 1) * (halfWidth(2) + 1);
  }

  /** Components are written out when this is first called. */
  synchronized WeightBox box() {
    if (box == null) {
      box = separable.box();
    }
    return box;
  }
}
