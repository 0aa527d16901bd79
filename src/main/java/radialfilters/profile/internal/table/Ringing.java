package radialfilters.profile.internal.table;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells coarsely sampled rings from noise. Their differences are one fading wave, of which a filter
 * with a notch at that wave leaves next to nothing. No notch does that to noise.
 */
final class Ringing {
  /** About one noisy table of 20 rows in a hundred leaves less than this, and fewer longer ones. */
  private static final double LEFT = 0.4;

  /** Rings fade as a power of the radius: an amplitude as 1.5, and an intensity as 3. */
  private static final double[] POWERS = {0, 1.5, 3};

  private static final int MAX_DIFFERENCES = 200;

  private Ringing() {}

  /** Whether the fourth differences of rows at these radii are those of rings. */
  static boolean explains(double[] r, double[] differences, double peak) {
    int n = Math.min(MAX_DIFFERENCES, differences.length);
    double[] sizes = sizes(Arrays.copyOf(differences, n));
    int[] places = IntStream.range(0, n - 2).filter(i -> sizes[i] > 1e-7 * peak).toArray();
    if (places.length < 4) {
      return false;
    }
    double[] seen = Arrays.stream(places).mapToDouble(i -> sizes[i]).toArray();
    boolean fading =
        IntStream.range(1, seen.length).filter(i -> seen[i] < 0.995 * seen[i - 1]).count()
            > 0.65 * (seen.length - 1);
    for (double power : POWERS) {
      double[] d =
          IntStream.range(0, n)
              .mapToDouble(i -> differences[i] * Math.pow(r[i + 2] / r[n + 1], power))
              .toArray();
      double[] size = sizes(d);
      // The weight is −2·cos of the phase from row to row. Rows that only alternate are no rings.
      for (int step = 0; step <= (fading ? 100 : 85); step++) {
        double w = step / 50.0;
        double[] left =
            Arrays.stream(places)
                .mapToDouble(i -> Math.abs(d[i] + w * d[i + 1] + d[i + 2]) / size[i])
                .toArray();
        double ofNoise = Math.sqrt(2.8 + w * w - 3.2 * w);
        if (Series.quantile(left, 0.65) < LEFT * ofNoise) {
          return true;
        }
      }
    }
    return false;
  }

  /** The root mean square of each three neighbours. */
  private static double[] sizes(double[] d) {
    return IntStream.range(2, d.length)
        .mapToDouble(i -> Math.sqrt((d[i - 2] * d[i - 2] + d[i - 1] * d[i - 1] + d[i] * d[i]) / 3))
        .toArray();
  }
}
