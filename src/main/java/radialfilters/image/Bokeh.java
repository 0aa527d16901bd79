package radialfilters.image;

import java.util.Collections;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.RadialConvolution;
import radialfilters.internal.Checks;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Workers;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;

/**
 * A disc applied to light, not to grey levels.
 *
 * <p>Undoing the highlights' power magnifies ripple on a dark ground: the cube root of 0.00001 is a
 * visible 0.02. So light is split into layers of brightness, and where a layer's result is within
 * its own error bound, it is taken as 0. A faint background lies in another layer, and is unharmed.
 */
public final class Bokeh extends ChannelFilter {
  /** Each layer is this much fainter than the last. */
  private static final float LAYER_RATIO = 1e-3f;

  private static final int LAYERS = 3;

  /** A Gaussian as wide as the disc, and the factor that makes it a bound on the disc's error. */
  private final RadialConvolution surroundings;

  private final float bound;
  private final double power;
  private final boolean srgb;

  /** In a negative, the value that is shown black. Light is how far a value lies below it. */
  private final OptionalDouble black;

  public Bokeh(Kernel kernel, PixelGrid grid, Edge edge, double power, boolean srgb) {
    super(
        RadialConvolution.of(kernel).withSpacing(grid.spacing()).withEdge(edge),
        power != 1 || edge == Edge.ZERO,
        false);
    // exp(−r²/2s²) is 1/e in the corner of the box, and covers 2.4 times the disc's area.
    double reach =
        Math.min(
            1.5 * kernel.support(),
            Checks.MAX_HALF_WIDTH * Math.min(grid.spacing()[0], grid.spacing()[1]));
    Kernel wide =
        Kernel.of(Collections.singletonList(new Component(0.5, 0, 1, 0)), reach / kernel.support())
            .withErrors(0.3, 0.05)
            .scaled(kernel.support(), 1);
    surroundings = RadialConvolution.of(wide).withSpacing(grid.spacing()).withEdge(edge);
    bound = (float) (6 * (kernel.fitError() + kernel.slack()));
    this.power = power;
    this.srgb = srgb;
    black = OptionalDouble.empty();
  }

  private Bokeh(Bokeh positive, double black) {
    super(positive.convolution, positive.needsZero, false);
    surroundings = positive.surroundings;
    bound = positive.bound;
    power = positive.power;
    srgb = positive.srgb;
    this.black = OptionalDouble.of(black);
  }

  @Override
  ChannelFilter onNegative(double blackValue) {
    return new Bokeh(this, srgb ? 255 : blackValue);
  }

  @Override
  long scratchBytes(RowImage source, RowImage target, Interval region, boolean withNan) {
    return 4L * (power == 1 ? 2 : 5) * Intervals.numElements(source)
        + super.scratchBytes(source, target, region, withNan);
  }

  @Override
  void apply(RowImage source, RowImage target, Interval region, Monitor monitor) {
    if (Intervals.isEmpty(region) || (power == 1 && !srgb)) {
      super.apply(source, target, region, monitor);
      return;
    }
    int width = (int) source.dimension(0);
    float[] light = new float[(int) Intervals.numElements(source)];
    byRows(
        source,
        (y, row) -> {
          source.read(new long[] {0, y, 0}, row, width);
          System.arraycopy(row, 0, light, y * width, width);
        });
    double origin = black.isPresent() ? invert(light, black.getAsDouble()) : 0;
    double sign = black.isPresent() ? -1 : 1;
    double white = srgb ? 255 : Math.max(Float.MIN_NORMAL, largest(light));
    double[] decoded =
        IntStream.range(0, srgb ? 256 : 0)
            .mapToDouble(level -> Math.pow(linear(level / 255.0), power))
            .toArray();
    byRows(
        source,
        (y, row) -> {
          for (int i = y * width; i < (y + 1) * width; i++) {
            light[i] = (float) (srgb ? decoded[(int) light[i]] : raised(light[i] / white, power));
          }
        });
    float[] blurred =
        power == 1
            ? convolve(convolution, light, source, region, monitor)
            : inLayers(light, source, region, monitor);
    byRows(
        region,
        (y, row) -> {
          Checks.notCancelled(monitor);
          for (int i = 0; i < row.length; i++) {
            double value = raised(blurred[y * width + (int) region.min(0) + i], 1 / power);
            row[i] = (float) (origin + sign * white * (srgb ? encoded(value) : value));
          }
          target.write(new long[] {region.min(0), y, 0}, row, row.length);
        });
  }

  /** Turns a negative into light. Returns the value of none: black, or any that lies beyond it. */
  private static double invert(float[] values, double black) {
    double origin = Double.isFinite(black) ? black : -Float.MAX_VALUE;
    for (float value : values) {
      origin = Float.isFinite(value) ? Math.max(origin, value) : origin;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (origin - values[i]);
    }
    return origin;
  }

  private float[] inLayers(float[] light, Interval image, Interval region, Monitor monitor) {
    float[] total = new float[light.length];
    float[] layer = new float[light.length];
    for (int l = 0; l < LAYERS; l++) {
      float floor = l == LAYERS - 1 ? 0 : (float) Math.pow(LAYER_RATIO, l + 1);
      for (int i = 0; i < light.length; i++) {
        float fainter = Math.max(-floor, Math.min(floor, light[i]));
        layer[i] = light[i] - fainter;
        light[i] = Float.isFinite(light[i]) ? fainter : Float.NaN;
      }
      float[] spread =
          convolve(convolution, layer, image, region, Progress.part(monitor, 2 * l, 2 * LAYERS));
      for (int i = 0; i < layer.length; i++) {
        layer[i] = Math.abs(layer[i]);
      }
      float[] nearby =
          convolve(
              surroundings, layer, image, region, Progress.part(monitor, 2 * l + 1, 2 * LAYERS));
      for (int i = 0; i < total.length; i++) {
        total[i] += Math.abs(spread[i]) < bound * Math.abs(nearby[i]) ? 0 : spread[i];
      }
    }
    return total;
  }

  private static float[] convolve(
      RadialConvolution by, float[] pixels, Interval image, Interval region, Monitor monitor) {
    float[] result = new float[pixels.length];
    long[] size = image.dimensionsAsLongArray();
    by.withMonitor(monitor)
        .apply(ArrayImgs.floats(pixels, size), ArrayImgs.floats(result, size), region);
    return result;
  }

  private static void byRows(Interval area, BiConsumer<Integer, float[]> work) {
    Workers workers = Workers.current();
    float[][] rows = new float[workers.count()][(int) area.dimension(0)];
    workers.run(
        (int) area.dimension(1), (y, worker) -> work.accept((int) area.min(1) + y, rows[worker]));
  }

  private static float largest(float[] values) {
    float largest = 0;
    for (float value : values) {
      largest = Float.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
    }
    return largest;
  }

  private static double raised(double value, double exponent) {
    return exponent == 1 ? value : Math.copySign(Math.pow(Math.abs(value), exponent), value);
  }

  /** The sRGB transfer function of IEC 61966-2-1. */
  private static double linear(double level) {
    return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
  }

  private static double encoded(double light) {
    return light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
  }
}
