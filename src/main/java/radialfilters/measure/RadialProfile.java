package radialfilters.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;
import radialfilters.profile.Profile;

/**
 * The measured profile of one spot or several. Immutable. Lengths are in the unit of the spacing.
 *
 * <p>The values are averages over pixels, as the image's are. A kernel made from them must be
 * sampled at points, or the pixel's width is applied twice.
 */
public final class RadialProfile {
  private static final int MAX_SAMPLES = 20_000;

  /** The steps of the integral between two rows. */
  private static final int STEPS = 16;

  private final List<Spot> spots;
  private final List<String> notes = new ArrayList<>();
  private final RadialSpline curve;
  private final double[] radii;
  private final double[] spreads;
  private final double[] encircled;
  private final double[][] samples;
  private final double ellipticity;
  private final double depthRatio;
  private final double fwhm;
  private double halfFluxRadius;

  RadialProfile(Pool pool, List<Spot> spots, double radius, int dimensions) {
    this.spots = Collections.unmodifiableList(spots);
    double pixel = pool.bins.pixel;
    // Four rows to a pixel, so that a reader's own curve through them is this one.
    radii = new double[(int) Math.min(2000, Math.ceil(4 * radius / pixel - 1e-9)) + 1];
    Arrays.setAll(radii, i -> i == radii.length - 1 ? radius : radius * i / (radii.length - 1));
    double peak = Arrays.stream(radii).map(pool.curve).max().orElse(0);
    double middle = pool.curve.applyAsDouble(0);
    boolean hollow = middle < 0.1 * peak;
    double unit = hollow ? peak : middle;
    if (hollow) {
      notes.add("The centre is dark, so the values are 1 at the peak.");
    }
    curve = pool.curve.times(1 / unit);
    double[] variances = pool.bins.variances(pool.curve, 8);
    spreads =
        Arrays.stream(radii)
            .map(r -> Math.sqrt(variances[(int) RadialSpline.knotsAt(r, pixel)]) / unit)
            .toArray();
    encircled = integrate(dimensions);
    fwhm = 2 * halfMaximumRadius();
    samples = pick(pool, unit);
    ellipticity = Sighting.median(pool.spots, spot -> spot.ellipticity);
    depthRatio = Sighting.median(pool.spots, spot -> spot.depthRatio);
    remark(pool, peak / unit);
  }

  private double[] integrate(int dimensions) {
    double step = radii[1] / STEPS;
    double[] sums = new double[(radii.length - 1) * STEPS + 1];
    for (int i = 1; i < sums.length; i++) {
      double r = (i - 0.5) * step;
      sums[i] = sums[i - 1] + curve.applyAsDouble(r) * Math.pow(r, dimensions - 1);
    }
    double total = sums[sums.length - 1];
    Checks.require(
        total > 0,
        "The flux within 'radius' is not above 0: use a smaller radius, or flatten the"
            + " background.");
    int half = 1;
    while (sums[half] < total / 2) {
      half++;
    }
    halfFluxRadius = step * (half - (sums[half] - total / 2) / (sums[half] - sums[half - 1]));
    double[] shares = new double[radii.length];
    Arrays.setAll(shares, i -> sums[i * STEPS] / total);
    return shares;
  }

  private double halfMaximumRadius() {
    double step = radii[1] / STEPS;
    double[] fine = new double[(radii.length - 1) * STEPS + 1];
    Arrays.setAll(fine, i -> curve.applyAsDouble(i * step));
    int top = 0;
    for (int i = 0; i < fine.length; i++) {
      top = fine[i] > fine[top] ? i : top;
    }
    for (int i = top + 1; i < fine.length; i++) {
      if (fine[i] <= fine[top] / 2) {
        return step * (i - (fine[top] / 2 - fine[i]) / (fine[i - 1] - fine[i]));
      }
    }
    return Double.NaN;
  }

  /** The core has few pixels, so it is the wings that are thinned. */
  private static double[][] pick(Pool pool, double unit) {
    int[] taken = new int[pool.bins.intervals];
    int each = Math.max(1, MAX_SAMPLES / taken.length);
    double[][] picked = new double[2][each * taken.length];
    int count = 0;
    for (int s = 0; s < pool.scales.length; s++) {
      Sighting spot = pool.spots.get(s);
      for (int i = 0; i < spot.values.length && count < picked[0].length; i++) {
        if (taken[(int) RadialSpline.knotsAt(spot.distances[i], pool.bins.pixel)]++ < each) {
          picked[0][count] = spot.distances[i];
          picked[1][count++] = spot.values[i] / pool.scales[s] / unit;
        }
      }
    }
    return new double[][] {Arrays.copyOf(picked[0], count), Arrays.copyOf(picked[1], count)};
  }

  private void remark(Pool pool, double peak) {
    double scatter = Arrays.stream(spreads).max().orElse(0) / peak;
    if (ellipticity > 0.1 + Sighting.median(pool.spots, spot -> spot.noise)) {
      notes.add(
          "Warning: the shortest axis is "
              + Math.round(100 * (1 - ellipticity))
              + "% of the longest, which a round kernel describes badly.");
    } else if (scatter > 0.1) {
      notes.add(
          "Warning: the pixels scatter about the profile by up to "
              + Math.round(100 * scatter)
              + "% of its peak. Unless that is noise, a round kernel describes them badly.");
    }
    if (Double.isNaN(fwhm)) {
      notes.add("The profile does not fall to half within 'radius', so it has no FWHM.");
    } else if (curve.applyAsDouble(0.85 * radius()) > 0.02 * peak) {
      notes.add(
          "The profile has not died away at 'radius': a larger one would take in more light.");
    } else if (fwhm < 2 * pool.bins.pixel) {
      notes.add("The FWHM is under 2 pixels, so it is only roughly measured.");
    }
    int hot = pool.spots.stream().mapToInt(spot -> spot.hotPixels).sum();
    if (hot > 0) {
      notes.add(hot + (hot == 1 ? " hot pixel was" : " hot pixels were") + " not counted.");
    }
    if (pool.spots.get(0).room <= radius()) {
      notes.add(
          "The border is only "
              + Numbers.rounded(pool.spots.get(0).room, 3)
              + " from the spot. Beyond that, the profile is from the part that is in the image.");
    }
  }

  /** All spots, used or not, in the order of their points. */
  public List<Spot> spots() {
    return spots;
  }

  /** Warnings and what was assumed, a sentence or two each. Often empty. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** How far it was measured. */
  public double radius() {
    return radii[radii.length - 1];
  }

  /** The radii of the table's rows: evenly spaced, from 0 to {@link #radius}. */
  public double[] radii() {
    return radii.clone();
  }

  /** The profile at each row. It is 1 at the centre or, if that is dark, at its peak. */
  public double[] values() {
    return Arrays.stream(radii).map(curve).toArray();
  }

  /** The standard deviation of the pixels about the profile near each row, on the same scale. */
  public double[] spreads() {
    return spreads.clone();
  }

  /** The flux within each row's circle or sphere, over that within {@link #radius}. */
  public double[] encircled() {
    return encircled.clone();
  }

  /** The distances of up to 20,000 of the pixels from their spots' centres, for a plot. */
  public double[] sampleRadii() {
    return samples[0].clone();
  }

  /** Their values, on the scale of {@link #values}. */
  public double[] sampleValues() {
    return samples[1].clone();
  }

  /** The full width at half maximum, or NaN if the profile does not fall that far. */
  public double fwhm() {
    return fwhm;
  }

  /** The radius that holds half of the flux within {@link #radius}. */
  public double halfFluxRadius() {
    return halfFluxRadius;
  }

  /** The spots' median of 1 − shortest axis / longest axis: 0 if they are round. */
  public double ellipticity() {
    return ellipticity;
  }

  /** The spots' median width along z over that in x and y. It is 1 in 2D. */
  public double depthRatio() {
    return depthRatio;
  }

  /**
   * For a designer, with {@code Sampling.POINT}: the profile, cut off at {@link #radius}. Light is
   * not negative, so if no value is below −1% of the peak, those below 0 are taken for noise and
   * raised to 0.
   */
  public Profile profile(double transition) {
    DoubleSummaryStatistics range = Arrays.stream(values()).summaryStatistics();
    boolean light = range.getMin() > -0.01 * range.getMax();
    return Profile.function(light ? curve.notNegative() : curve, radius(), transition);
  }
}
