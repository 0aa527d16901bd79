package radialfilters.measure;

import java.util.Arrays;
import java.util.List;

/** Spots scaled to one flux, and the curve through all their samples. */
final class Pool {
  /** A spot whose noise is this share of its height counts half as much as a bright one. */
  private static final double NOISY = 0.03;

  final List<Sighting> spots;

  /** What each spot's values are divided by. */
  final double[] scales;

  SampleBins bins;
  RadialSpline curve;

  Pool(List<Sighting> spots, double radius, double pixel) {
    this.spots = spots;
    scales = new double[spots.size()];
    // Fluxes are compared in the core: farther out, a spot adds more noise than light.
    double core = Math.max(2 * pixel, 3 * Sighting.median(spots, spot -> spot.width));
    Arrays.setAll(scales, i -> flux(spots.get(i), core, null));
    double top = 0;
    for (int i = 0; i < scales.length; i++) {
      top += peak(spots.get(i)) / scales[i] / scales.length;
    }
    for (int i = 0; i < scales.length; i++) {
      scales[i] *= top;
    }
    fit(radius, pixel);
    // Against the curve, a flux no longer depends on which pixels are missing or lie in the core.
    for (int round = 0; round < 2 && scales.length > 1; round++) {
      for (int i = 0; i < scales.length; i++) {
        double scale = flux(spots.get(i), core, null) / flux(spots.get(i), core, curve);
        scales[i] = scale > 0 && Double.isFinite(scale) ? scale : scales[i];
      }
      fit(radius, pixel);
    }
  }

  /** The sum over a spot's pixels in the core: of their values, or of a curve if there is one. */
  private static double flux(Sighting spot, double core, RadialSpline model) {
    double sum = 0;
    for (int i = 0; i < spot.values.length; i++) {
      if (spot.distances[i] <= core) {
        sum += model == null ? spot.values[i] : model.applyAsDouble(spot.distances[i]);
      }
    }
    return model == null ? Math.max(sum, peak(spot)) : sum;
  }

  private static double peak(Sighting spot) {
    float peak = 0;
    for (float value : spot.values) {
      peak = value > peak ? value : peak;
    }
    return peak;
  }

  private void fit(double radius, double pixel) {
    bins = new SampleBins(radius, pixel);
    double[] weights =
        spots.stream().mapToDouble(s -> 1 / (1 + Math.pow(s.noise / NOISY, 2))).toArray();
    double mean = Arrays.stream(weights).average().orElse(1);
    for (int s = 0; s < scales.length; s++) {
      Sighting spot = spots.get(s);
      for (int i = 0; i < spot.values.length; i++) {
        bins.add(spot.distances[i], spot.values[i] / scales[s], weights[s] / mean);
      }
    }
    curve = SplineFit.of(bins);
  }
}
