package radialfilters.bench;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.process.ShortProcessor;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Random;

/** Times Measure Radial Profile on a thousand noisy spots, with a radius of 20. */
final class ThousandSpots {
  private static final int PITCH = 64;
  private static final int COLUMNS = 32;

  private ThousandSpots() {}

  /** Prints a table of one row. It needs a running ImageJ, as the races do. */
  static void print() {
    ImagePlus image = spots();
    Stopwatch.Call measure = Stopwatch.command("Measure Radial Profile...", "radius=20");
    PrintStream out = System.out;
    double[] millis = new double[4];
    try {
      // Without a display, the measured table goes to the console.
      System.setOut(new PrintStream(OutputStream.nullOutputStream()));
      for (int run = 0; run < millis.length; run++) {
        long start = System.nanoTime();
        measure.run(image);
        millis[run] = (System.nanoTime() - start) / 1e6;
      }
    } finally {
      System.setOut(out);
    }
    out.printf(
        "%n| Measure Radial Profile | First call, ms | Best, ms |%n|---|---|---|%n"
            + "| 1,000 spots, radius 20 | %.0f | %.0f |%n",
        millis[0], Math.min(millis[1], Math.min(millis[2], millis[3])));
  }

  private static ImagePlus spots() {
    Random random = new Random(1);
    ShortProcessor pixels = new ShortProcessor(PITCH * COLUMNS, PITCH * COLUMNS);
    PointRoi points = new PointRoi();
    for (int spot = 0; spot < 1000; spot++) {
      int left = spot % COLUMNS * PITCH;
      int top = spot / COLUMNS * PITCH;
      double x = 31 + random.nextDouble();
      double y = 31 + random.nextDouble();
      points.addPoint(left + Math.rint(x), top + Math.rint(y));
      for (int j = 0; j < PITCH; j++) {
        for (int i = 0; i < PITCH; i++) {
          double mean =
              100 + 5000 * Math.pow(1 + ((i - x) * (i - x) + (j - y) * (j - y)) / 12, -2.5);
          pixels.set(
              left + i, top + j, (int) Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
        }
      }
    }
    ImagePlus image = new ImagePlus("spots", pixels);
    image.setRoi(points);
    return image;
  }
}
