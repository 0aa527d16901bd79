package radialfilters.bench;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.internal.form.Form;
import radialfilters.convolve.internal.form.Forms;
import radialfilters.convolve.internal.plan.Plan;
import radialfilters.convolve.internal.stream.ConvolutionJob;
import radialfilters.design.Designer;
import radialfilters.internal.Numbers;
import radialfilters.internal.raster.ImgRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** Looks for cliffs: the planner's choice against each kind of form forced, over many discs. */
final class PlannerSweep {
  /** Transition and tolerance. */
  private static final double[][] SETTINGS = {
    {0.2, 0.004}, {0.05, 0.004}, {1, 0.004}, {0.2, 0.0001}, {0, 0}
  };

  private PlannerSweep() {}

  static void run() {
    System.out.println("\n| Sweep | Worst time over the best form's | Where |\n|---|---|---|");
    for (double[] setting : SETTINGS) {
      sweep(setting, new Stopwatch(2048, 2048, 1, 32), setting[0] == 0 ? 30 : 200, 1, 1);
    }
    sweep(SETTINGS[0], new Stopwatch(256, 256, 64, 32), 26, 1, 1, 1);
  }

  private static void sweep(double[] setting, Stopwatch watch, double largest, double... spacing) {
    double worst = 0;
    String where = "";
    for (double radius = 2; radius <= largest; radius *= 1.27) {
      Kernel kernel =
          Designer.of(Profile.disc(radius, setting[0])).withTolerance(setting[1]).design().kernel();
      Plan chosen = Plan.of(kernel, Arrays.copyOf(spacing, 3));
      for (Form.Kind kind : Forms.KINDS) {
        Plan forced;
        try {
          forced = new Plan(kernel, Arrays.copyOf(spacing, 3), List.of(kind));
        } catch (IllegalArgumentException doesNotApply) {
          continue;
        }
        if (forced.cost() < 3 * chosen.cost() && !forced.describe().equals(chosen.describe())) {
          double ratio = ratio(watch, chosen, forced);
          // A second look clears most of what was only noise.
          ratio = ratio > worst ? Math.min(ratio, ratio(watch, chosen, forced)) : ratio;
          where =
              ratio > worst
                  ? "Radius "
                      + Numbers.rounded(radius, 3)
                      + ": "
                      + chosen.describe().split(";")[0]
                      + " against "
                      + forced.describe().split(";")[0]
                  : where;
          worst = Math.max(worst, ratio);
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %dD, transition %s, tolerance %s | %.2f | %s |%n",
        spacing.length,
        Numbers.exact(setting[0]),
        Numbers.exact(setting[1]),
        worst,
        where);
  }

  private static double ratio(Stopwatch watch, Plan chosen, Plan forced) {
    ImagePlus image = watch.image();
    long[] size = {image.getWidth(), image.getHeight(), image.getStackSize()};
    float[] pixels = new float[(int) Intervals.numElements(size)];
    for (int z = 0, n = image.getWidth() * image.getHeight(); z < size[2]; z++) {
      System.arraycopy(image.getStack().getPixels(z + 1), 0, pixels, z * n, n);
    }
    RowImage from = ImgRows.of(ArrayImgs.floats(pixels, size));
    RowImage to = ImgRows.of(ArrayImgs.floats(size));
    double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
    for (int run = 0; run < 8; run++) {
      long start = System.nanoTime();
      new ConvolutionJob(run % 2 == 0 ? chosen : forced, Edge.NEAREST, NanMode.KEEP, from, to, to)
          .run(Monitor.NONE, from);
      best[run % 2] = Math.min(best[run % 2], (double) System.nanoTime() - start);
    }
    return best[0] / best[1];
  }
}
