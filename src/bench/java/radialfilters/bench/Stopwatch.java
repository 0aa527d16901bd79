package radialfilters.bench;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.process.ImageProcessor;
import java.util.Random;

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
        plane.setf(i, 255 * random.nextFloat());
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

  /** The best time in milliseconds, over a second and at least 3 runs, or 2 if they are slow. */
  double best(Call call) {
    double best = Double.MAX_VALUE;
    long end = System.nanoTime() + 1_000_000_000L;
    for (int run = 0; run < (best > 1000 ? 2 : 3) || System.nanoTime() < end; run++) {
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
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
    }
    return best;
  }
}
