package radialfilters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Normalization;
import radialfilters.kernel.Sampling;

/** Convolution by its definition, in doubles. It shares no code with the product. */
public final class BruteForce {
  /** The half-widths along x, y and z. */
  public final int[] half = new int[3];

  private final double[][][] weights;

  /** The weights of a kernel's components: each 1-D factor by Simpson's rule, or at the centre. */
  public BruteForce(Kernel kernel, double... spacing) {
    boolean area = kernel.sampling() == Sampling.AREA;
    for (int d = 0; d < spacing.length; d++) {
      half[d] = (int) (kernel.support() / spacing[d] + (area ? 0.5 - 1e-12 : 1e-9));
    }
    weights = new double[half[2] + 1][half[1] + 1][half[0] + 1];
    for (Component c : kernel.components()) {
      Complex[][] factors = new Complex[3][];
      for (int d = 0; d < 3; d++) {
        factors[d] = new Complex[half[d] + 1];
        for (int k = 0; k <= half[d]; k++) {
          factors[d][k] =
              d >= spacing.length
                  ? Complex.ONE
                  : factor(c, k, spacing[d], area ? kernel.support() : 0);
        }
      }
      for (int z = 0; z <= half[2]; z++) {
        for (int y = 0; y <= half[1]; y++) {
          for (int x = 0; x <= half[0]; x++) {
            Complex product = factors[0][x].multiply(factors[1][y]).multiply(factors[2][z]);
            weights[z][y][x] += c.cosine() * product.getReal() + c.sine() * product.getImaginary();
          }
        }
      }
    }
    if (kernel.normalization() == Normalization.ZERO) {
      BruteForce window =
          new BruteForce(
              Kernel.of(kernel.background(), kernel.support()).withSampling(kernel.sampling()),
              spacing);
      double sum = sum();
      for (int z = 0; z <= half[2]; z++) {
        for (int y = 0; y <= half[1]; y++) {
          for (int x = 0; x <= half[0]; x++) {
            weights[z][y][x] -= sum * window.weights[z][y][x];
          }
        }
      }
    }
    if (kernel.normalization() == Normalization.SUM) {
      normalize();
    }
  }

  /** A weight at offsets from 0 up. */
  public interface Weight {
    double at(int x, int y, int z);
  }

  /** Any weights, scaled to add to 1, as far as a radius reaches with these spacings. */
  public BruteForce(Weight weight, double radius, double... spacing) {
    for (int d = 0; d < spacing.length; d++) {
      half[d] = (int) (radius / spacing[d] + 0.5);
    }
    weights = new double[half[2] + 1][half[1] + 1][half[0] + 1];
    for (int z = 0; z <= half[2]; z++) {
      for (int y = 0; y <= half[1]; y++) {
        for (int x = 0; x <= half[0]; x++) {
          weights[z][y][x] = weight.at(x, y, z);
        }
      }
    }
    normalize();
  }

  /** A function's mean over a pixel, from so many points along each axis: 1 gives the centre. */
  public static Weight sampled(DoubleUnaryOperator function, int points, double... spacing) {
    double[] size = Arrays.copyOf(spacing, 3);
    int layers = spacing.length == 3 ? points : 1;
    return (x, y, z) -> {
      double sum = 0;
      for (int i = 0; i < points * points * layers; i++) {
        double a = (x - 0.5 + (i % points + 0.5) / points) * size[0];
        double b = (y - 0.5 + (i / points % points + 0.5) / points) * size[1];
        double c = (z - 0.5 + (i / points / points + 0.5) / layers) * size[2];
        sum += function.applyAsDouble(Math.sqrt(a * a + b * b + c * c));
      }
      return sum / points / points / layers;
    };
  }

  /** The share of a pixel within a radius, from the lengths of so many chords along x. */
  public static Weight covered(double radius, int chords, double... spacing) {
    double[] size = Arrays.copyOf(spacing, 3);
    int layers = spacing.length == 3 ? chords : 1;
    return (x, y, z) -> {
      double sum = 0;
      for (int i = 0; i < chords * layers; i++) {
        double b = (y - 0.5 + (i % chords + 0.5) / chords) * size[1];
        double c = (z - 0.5 + (i / chords + 0.5) / layers) * size[2];
        double end = Math.sqrt(Math.max(0, radius * radius - b * b - c * c)) / size[0];
        sum += Math.max(0, Math.min(end, x + 0.5) - Math.max(-end, x - 0.5));
      }
      return sum / chords / layers;
    };
  }

  private void normalize() {
    double sum = sum();
    Arrays.stream(weights)
        .flatMap(Arrays::stream)
        .forEach(row -> Arrays.setAll(row, x -> row[x] / sum));
  }

  private static Complex factor(Component c, int k, double step, double support) {
    DoubleFunction<Complex> gaussian = x -> new Complex(-c.a() * x * x, c.b() * x * x).exp();
    if (support == 0) {
      return gaussian.apply(k * step);
    }
    double from = Math.max(-support, (k - 0.5) * step);
    double width = Math.min(support, (k + 0.5) * step) - from;
    int parts = 2 * (8 + (int) (600 * width / support));
    Complex sum = Complex.ZERO;
    for (int i = 0; i <= parts; i++) {
      sum =
          sum.add(
              gaussian
                  .apply(from + width * i / parts)
                  .multiply(i == 0 || i == parts ? 1 : 2 + 2 * (i % 2)));
    }
    return sum.multiply(width / parts / 3 / step);
  }

  public double weight(int x, int y, int z) {
    return Math.abs(x) > half[0] || Math.abs(y) > half[1] || Math.abs(z) > half[2]
        ? 0
        : weights[Math.abs(z)][Math.abs(y)][Math.abs(x)];
  }

  public double peak() {
    return Arrays.stream(weights)
        .flatMap(Arrays::stream)
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  /** The sum of the magnitudes of all weights. */
  public double magnitude() {
    double total = 0;
    for (int z = -half[2]; z <= half[2]; z++) {
      for (int y = -half[1]; y <= half[1]; y++) {
        for (int x = -half[0]; x <= half[0]; x++) {
          total += Math.abs(weight(x, y, z));
        }
      }
    }
    return total;
  }

  public double sum() {
    return at(new float[1], new int[] {1, 1, 1}, 0, Edge.NEAREST)[1];
  }

  private static int extend(int position, int size, Edge edge) {
    int p = position;
    while (p < 0 || p >= size) {
      switch (edge) {
        case NEAREST -> p = p < 0 ? 0 : size - 1;
        case PERIODIC -> p += p < 0 ? size : -size;
        case MIRROR -> p = size == 1 ? 0 : p < 0 ? -p : 2 * (size - 1) - p;
        case REFLECT -> p = p < 0 ? -p - 1 : 2 * size - 1 - p;
        default -> {
          return -1;
        }
      }
    }
    return p;
  }

  /**
   * At one pixel: the weighted sum of the valid pixels, their weight, the number of bad ones, and
   * the weight of those.
   */
  public double[] at(float[] pixels, int[] size, int index, Edge edge) {
    double[] result = new double[4];
    int[] columns =
        IntStream.rangeClosed(-half[0], half[0])
            .map(dx -> extend(index % size[0] + dx, size[0], edge))
            .toArray();
    for (int dz = -half[2]; dz <= half[2]; dz++) {
      int z = extend(index / size[0] / size[1] + dz, size[2], edge);
      for (int dy = -half[1]; dy <= half[1]; dy++) {
        int y = extend(index / size[0] % size[1] + dy, size[1], edge);
        for (int dx = -half[0]; dx <= half[0]; dx++) {
          int x = columns[dx + half[0]];
          boolean outside = x < 0 || y < 0 || z < 0;
          float value = outside ? 0 : pixels[(z * size[1] + y) * size[0] + x];
          if (!Float.isFinite(value)) {
            result[2]++;
            result[3] += Math.abs(weight(dx, dy, dz));
          } else if (!outside || edge == Edge.ZERO) {
            result[0] += weight(dx, dy, dz) * value;
            result[1] += weight(dx, dy, dz);
          }
        }
      }
    }
    return result;
  }

  /** The result for an image with no NaN, and an edge that gives every position a value. */
  public double[] convolve(float[] pixels, int[] size, Edge edge) {
    return IntStream.range(0, pixels.length)
        .mapToDouble(i -> at(pixels, size, i, edge)[0])
        .toArray();
  }

  /**
   * Checks a weighted mean at every n-th pixel. Where under a twentieth of the weight is left, NaN
   * is right too, and so is any value near the data's range of 0 to 1.
   */
  public void assertMean(
      float[] pixels,
      int[] size,
      Edge edge,
      NanMode nan,
      float[] actual,
      double tolerance,
      int stride) {
    for (int i = 0; i < pixels.length; i += stride) {
      double[] sums = at(pixels, size, i, edge);
      String where =
          edge
              + " "
              + nan
              + " "
              + Arrays.toString(size)
              + " half "
              + Arrays.toString(half)
              + " pixel "
              + i;
      if ((nan == NanMode.SPREAD && sums[2] > 0)
          || (nan == NanMode.KEEP && !Float.isFinite(pixels[i]))) {
        assertEquals(Float.NaN, actual[i], where);
      } else if (sums[1] > 0.05 || sums[2] == 0) {
        assertEquals(
            sums[0] / sums[1],
            actual[i],
            tolerance / (sums[2] == 0 ? 1 : Math.min(1, 2 * sums[1])),
            where);
      } else {
        assertFalse(actual[i] < -0.1 || actual[i] > 1.1, where);
      }
    }
  }
}
