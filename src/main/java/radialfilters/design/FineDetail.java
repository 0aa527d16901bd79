package radialfilters.design;

import radialfilters.profile.Profile;

/** How much of a profile a lattice would lose. */
final class FineDetail {
  /** The eighth difference, which passes a wave of two steps whole and one of eight by 0.0005. */
  private static final double[] HIGH_PASS = {1, -8, 28, -56, 70, -56, 28, -8, 1};

  private FineDetail() {}

  /** The largest detail of about this step or finer, as a fraction of the peak. */
  static double of(Profile profile, double step) {
    int perStep = 4;
    int reach = HIGH_PASS.length / 2 * perStep;
    int inside = (int) (profile.support() / step * perStep) + 1;
    double[] values = new double[inside + 2 * reach];
    double peak = 0;
    for (int i = 0; i < inside; i++) {
      values[i] = profile.valueAt(i * step / perStep);
      peak = Math.max(peak, Math.abs(values[i]));
    }
    double detail = 0;
    for (int i = 0; i < inside + reach; i++) {
      double sum = 0;
      for (int k = 0; k < HIGH_PASS.length; k++) {
        sum += HIGH_PASS[k] * values[Math.abs(i - reach + k * perStep)];
      }
      detail = Math.max(detail, Math.abs(sum) / 256);
    }
    return detail / peak;
  }
}
