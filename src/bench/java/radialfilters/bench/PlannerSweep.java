package radialfilters.bench;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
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
    System.out.println(
        "\n| Sweep | Worst time over the best form's | The same with planning |\n|---|---|---|");
    for (double[] setting : SETTINGS) {
      sweep(setting, new Stopwatch(2048, 2048, 1, 32), setting[0] == 0 ? 30 : 200, 1, 1, 0);
    }
    sweep(SETTINGS[0], new Stopwatch(256, 256, 64, 32), 45, 1, 1, 1);
  }

  private static void sweep(double[] setting, Stopwatch watch, double largest, double... spacing) {
    Worst used = new Worst(watch);
    Worst fresh = new Worst(watch);
    for (double radius = 2; radius <= largest; radius *= 1.15) {
      Kernel kernel =
          Designer.of(Profile.disc(radius, setting[0])).withTolerance(setting[1]).design().kernel();
      Plan chosen = Plan.of(kernel, spacing);
      for (Supplier<Plan> other : others(kernel, spacing)) {
        Plan forced;
        try {
          forced = other.get();
        } catch (IllegalArgumentException doesNotApply) {
          continue;
        }
        if (forced.cost() < 6 * chosen.cost() && !forced.describe().equals(chosen.describe())) {
          used.race(radius, () -> chosen, () -> forced);
          fresh.race(radius, () -> new Plan(kernel, spacing, Forms.KINDS), other);
        }
      }
    }
    System.out.printf(
        "| %s, transition %s, tolerance %s | %s | %s |%n",
        spacing[2] > 0 ? "3D" : "2D",
        Numbers.exact(setting[0]),
        Numbers.exact(setting[1]),
        used,
        fresh);
  }

  /** Each kind of form, and in 2D also the best of them with no slack for a lattice. */
  private static List<Supplier<Plan>> others(Kernel kernel, double[] spacing) {
    List<Supplier<Plan>> plans = new ArrayList<>();
    Forms.KINDS.forEach(kind -> plans.add(() -> new Plan(kernel, spacing, List.of(kind))));
    if (spacing[2] == 0 && !kernel.isExact()) {
      plans.add(() -> new Plan(kernel.withErrors(kernel.fitError(), 2e-7), spacing, Forms.KINDS));
    }
    return plans;
  }

  /** The largest ratio so far. */
  private static final class Worst {
    private final Stopwatch watch;
    private double ratio;
    private double radius;

    Worst(Stopwatch watch) {
      this.watch = watch;
    }

    void race(double at, Supplier<Plan> chosen, Supplier<Plan> forced) {
      double least = Double.MAX_VALUE;
      // Further looks clear most of what was only noise.
      for (int look = 0; look < 3 && least > ratio; look++) {
        least = Math.min(least, ratio(watch, chosen, forced));
      }
      if (least > ratio) {
        ratio = least;
        radius = at;
      }
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.2f at radius %.1f", ratio, radius);
    }
  }

  private static double ratio(Stopwatch watch, Supplier<Plan> chosen, Supplier<Plan> forced) {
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
      new ConvolutionJob(
              (run % 2 == 0 ? chosen : forced).get(), Edge.NEAREST, NanMode.KEEP, from, to, to)
          .run(Monitor.NONE, from);
      best[run % 2] = Math.min(best[run % 2], (double) System.nanoTime() - start);
    }
    return best[0] / best[1];
  }
}
