package radialfilters.vary.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.internal.form.HartleyBank;
import radialfilters.internal.Cache;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;

/**
 * Does all the small and middling rungs of a plane a block at a time, so that they share a
 * transform, or take none. It knows no missing pixels and no exact kernels.
 */
public final class RungBank {
  /** The largest half-width of each class of rungs. */
  private static final int[] CLASSES = {48, 112};

  /** A small block meets fewer rungs, and a large one has less margin. */
  private static final int SMALL_BLOCK = 256;

  private static final int LARGE_BLOCK = 512;

  /** The blocks of a region lie within so many pixels of it. */
  public static final int REACH = LARGE_BLOCK;

  private static final Cache<List<Object>, float[][]> RESPONSES = new Cache<>(128);
  private static final Cache<List<Object>, BlendWeights> BLENDS = new Cache<>(256);

  private final IntFunction<Kernel> kernels;
  private final double[] spacing;
  private final boolean noisy;

  /**
   * The kernels are by rung, and are made of components. In a noisy map, any block has most rungs.
   */
  public RungBank(IntFunction<Kernel> kernels, double[] spacing, boolean noisy) {
    this.noisy = noisy;
    this.kernels = kernels;
    this.spacing = spacing.clone();
  }

  /** Adds the rungs from 1 on that it can do to the sums, and returns the first that it cannot. */
  int add(
      RungMap map,
      RowImage source,
      Edge edge,
      boolean scattering,
      FloatRows sums,
      Monitor monitor) {
    int first = 1;
    for (int widest : CLASSES) {
      int end = first;
      while (end < map.rungs() && halfWidth(end) <= widest) {
        end++;
      }
      if (end > first) {
        int margin = halfWidth(end - 1);
        boolean large = margin > CLASSES[0] || (noisy && 12 * margin > SMALL_BLOCK);
        new BankPass(this, map, first, end, large ? LARGE_BLOCK : SMALL_BLOCK, edge, scattering)
            .run(source, sums, monitor);
      }
      first = end;
    }
    return first;
  }

  int halfWidth(int rung) {
    return (int) Math.ceil(kernels.apply(rung).support() / Math.min(spacing[0], spacing[1]));
  }

  /** About how many weights a rung has in one quadrant. */
  double weights(int rung) {
    double support = kernels.apply(rung).support();
    return (support / spacing[0] + 1) * (support / spacing[1] + 1);
  }

  float[][] response(int rung, HartleyBank block) {
    Kernel kernel = kernels.apply(rung);
    return RESPONSES.get(
        Arrays.asList(kernel, spacing[0], spacing[1], block.outer.length),
        () -> block.response(taps(kernel)));
  }

  /** The weights of two rungs, of which −1 is none. */
  BlendWeights blend(int lower, int upper, int pitch) {
    Kernel below = lower < 0 ? null : kernels.apply(lower);
    Kernel above = upper < 0 ? null : kernels.apply(upper);
    return BLENDS.get(
        Arrays.asList(below, above, spacing[0], spacing[1], pitch),
        () -> new BlendWeights(taps(below), taps(above), pitch));
  }

  private Taps taps(Kernel kernel) {
    return kernel == null ? null : new Taps(kernel, spacing);
  }
}
