package radialfilters.convolve.internal.form;

/** What a form's rounding is measured against. All three are in the units of the weights. */
public final class Precision {
  /** The largest and the summed magnitude of the whole kernel's weights. */
  final double peak;

  final double magnitude;

  /**
   * The error that a form may add to one weight. With 0, no result may feel a pixel that it gives
   * no weight.
   */
  final double slack;

  public Precision(double peak, double magnitude, double slack) {
    this.peak = peak;
    this.magnitude = magnitude;
    this.slack = slack;
  }
}
