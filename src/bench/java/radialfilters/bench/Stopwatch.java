package radialfilters.bench;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.process.ImageProcessor;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** Times calls on an image of seeded noise, which is restored before each. */
final class Stopwatch {
  private final ImagePlus original;
  private final ImagePlus image;

  /** Something that filters an image. */
  interface Call {
    void run(ImagePlus image);
  }

  Stopwatch(int width, int height, int depth, int bits) {
    original = IJ.createImage("noise", width, height, depth, bits);
    Random random = new Random(1);
    for (int z = 1; z <= depth; z++) {
      ImageProcessor plane = original.getStack().getProcessor(z);
      for (int i = 0; i < width * height; i++) {
        if (bits == 24) {
          plane.set(i, random.nextInt());
        } else {
          plane.setf(i, 255 * random.nextFloat());
        }
      }
    }
    image = original.duplicate();
  }

  ImagePlus image() {
    return original;
  }

  /** The whole macro call, from its text. */
  static Call command(String label, String options) {
    return image -> {
      WindowManager.setTempCurrentImage(image);
      String result = IJ.runMacro("run('" + label + "', '" + options + "'); return 'done';");
      if (!"done".equals(result)) {
        throw new IllegalStateException(label + " failed.");
      }
    };
  }

  /** The best time in milliseconds, over 0.4 seconds and at least 3 runs, or 1 if it is slow. */
  double best(Call call) {
    double best = Double.MAX_VALUE;
    long end = System.nanoTime() + 400_000_000L;
    for (int run = 0; run < (best > 1000 ? 1 : 3) || System.nanoTime() < end; run++) {
      best = Math.min(best, once(call));
    }
    return best;
  }

  double once(Call call) {
    for (int z = 1; z <= image.getStackSize(); z++) {
      System.arraycopy(
          original.getStack().getPixels(z),
          0,
          image.getStack().getPixels(z),
          0,
          image.getWidth() * image.getHeight());
    }
    long start = System.nanoTime();
    call.run(image);
    return (System.nanoTime() - start) / 1e6;
  }

  /** Prints a row of a table of two times and their ratio. The two take turns. */
  static void compare(String what, DoubleSupplier first, DoubleSupplier second) {
    double time = Double.MAX_VALUE;
    double against = Double.MAX_VALUE;
    for (int round = 0; round < Races.ROUNDS; round++) {
      time = round > 0 && time > 2000 ? time : Math.min(time, first.getAsDouble());
      against = round > 0 && against > 2000 ? against : Math.min(against, second.getAsDouble());
    }
    System.out.printf(
        Locale.ROOT, "| %s | %.1f | %.1f | %.3g |%n", what, time, against, time / against);
  }

  static void printHeading(String title) {
    System.out.println("\n| " + title + " | ms | against ms | Ratio |\n|---|---|---|---|");
  }
}
