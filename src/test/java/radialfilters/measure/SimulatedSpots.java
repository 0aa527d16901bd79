package radialfilters.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.type.numeric.real.FloatType;

/** Images of spots whose truth is known: each pixel is the mean of a closed form over its area. */
public final class SimulatedSpots {
  /** Profiles of height 1, as functions of r over the FWHM. */
  public enum Shape {
    GAUSSIAN(x -> Math.exp(-4 * Math.log(2) * x * x)),
    MOFFAT(x -> Math.pow(1 + 4 * (Math.pow(2, 1 / 2.5) - 1) * x * x, -2.5)),
    AIRY(x -> x == 0 ? 1 : Math.pow(2 * besselJ1(3.232680 * x) / (3.232680 * x), 2));

    private final double[] table = new double[8001];

    Shape(DoubleUnaryOperator function) {
      Arrays.setAll(table, i -> function.applyAsDouble(i / 400.0));
    }

    public DoubleUnaryOperator withFwhm(double fwhm) {
      return r -> {
        double at = r / fwhm * 400;
        int i = (int) at;
        return i >= 8000 ? 0 : table[i] + (at - i) * (table[i + 1] - table[i]);
      };
    }
  }

  /** Gauss–Legendre with three nodes, over a pixel. */
  private static final double[] NODES = {-Math.sqrt(0.15), 0, Math.sqrt(0.15)};

  private static final double[] WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

  public final int width;
  public final int height;
  public final float[] pixels;
  public final List<double[]> centers = new ArrayList<>();

  public SimulatedSpots(int width, int height, double background) {
    this.width = width;
    this.height = height;
    pixels = new float[width * height];
    Arrays.fill(pixels, (float) background);
  }

  /** Spots 64 pixels apart at random fractions of a pixel, from half the peak to the peak high. */
  public static SimulatedSpots row(DoubleUnaryOperator profile, int count, double peak, long seed) {
    Random random = new Random(seed);
    SimulatedSpots field = new SimulatedSpots(64 * count, 64, 100);
    for (int i = 0; i < count; i++) {
      double top = peak * (1 - 0.5 * i / count);
      field.add(profile, 64 * i + 31 + random.nextDouble(), 31 + random.nextDouble(), top);
    }
    return field.withPoissonNoise(seed);
  }

  /** Bessel's integral, by the midpoint rule. */
  private static double besselJ1(double x) {
    double sum = 0;
    for (int i = 0; i < 64; i++) {
      double angle = Math.PI * (i + 0.5) / 64;
      sum += Math.cos(angle - x * Math.sin(angle)) / 64;
    }
    return sum;
  }

  public static double overPixel(DoubleUnaryOperator profile, double x, double y) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double u = x + NODES[i];
        double v = y + NODES[j];
        sum += WEIGHTS[i] * WEIGHTS[j] * profile.applyAsDouble(Math.sqrt(u * u + v * v));
      }
    }
    return sum;
  }

  /** The FWHM of the profile after averaging over a pixel, midway between axis and diagonal. */
  public static double averagedFwhm(DoubleUnaryOperator profile) {
    double half = overPixel(profile, 0, 0) / 2;
    double r = 0;
    while (overPixel(profile, r * Math.cos(Math.PI / 8), r * Math.sin(Math.PI / 8)) > half) {
      r += 0.0005;
    }
    return 2 * r;
  }

  public SimulatedSpots add(DoubleUnaryOperator profile, double x, double y, double peak) {
    centers.add(new double[] {x, y});
    for (int j = Math.max(0, (int) y - 31); j < Math.min(height, y + 32); j++) {
      for (int i = Math.max(0, (int) x - 31); i < Math.min(width, x + 32); i++) {
        pixels[j * width + i] += (float) (peak * overPixel(profile, i - x, j - y));
      }
    }
    return this;
  }

  public SimulatedSpots withPoissonNoise(long seed) {
    Random random = new Random(seed * 7919 + 1);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = poisson(pixels[i], random);
    }
    return this;
  }

  /** The number of arrivals in a time. Above 200 it is taken from the normal distribution. */
  static float poisson(double mean, Random random) {
    if (mean > 200) {
      return Math.round(mean + Math.sqrt(mean) * random.nextGaussian());
    }
    int count = 0;
    double chance = Math.exp(-mean);
    for (double left = random.nextDouble() - chance; left > 0 && count < 999; left -= chance) {
      chance *= mean / ++count;
    }
    return count;
  }

  public ArrayImg<FloatType, FloatArray> image() {
    return ArrayImgs.floats(pixels, width, height);
  }

  /** The centres as a user would click them: to the nearest pixel. */
  public List<double[]> clicks() {
    return centers.stream().map(c -> new double[] {Math.rint(c[0]), Math.rint(c[1])}).toList();
  }

  /** The peak and the summed error of a kernel's weights against the pixel-averaged profile. */
  public static double[] kernelErrors(
      DoubleBinaryOperator weights, DoubleUnaryOperator profile, int radius) {
    int side = 2 * radius + 1;
    double[][] both = new double[2][side * side];
    for (int i = 0; i < side * side; i++) {
      int x = i % side - radius;
      int y = i / side - radius;
      if (Math.hypot(x, y) <= radius) {
        both[0][i] = weights.applyAsDouble(x, y);
        both[1][i] = overPixel(profile, x, y);
      }
    }
    double found = Arrays.stream(both[0]).sum();
    double wanted = Arrays.stream(both[1]).sum();
    double[] errors = new double[2];
    for (int i = 0; i < side * side; i++) {
      double gap = Math.abs(both[0][i] / found - both[1][i] / wanted);
      errors[0] = Math.max(errors[0], gap * wanted / overPixel(profile, 0, 0));
      errors[1] += gap;
    }
    return errors;
  }
}
