package radialfilters.bench;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Variable Blur, Lens Blur and depth of field, against their plain forms. */
final class MapRaces {
  private static final int SIZE = 2048;

  private MapRaces() {}

  private static float[] open(String title, int width, int height, DoubleBinaryOperator value) {
    float[] pixels = new float[width * height];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (float) value.applyAsDouble(i % width, i / width);
    }
    new ImagePlus(title, new FloatProcessor(width, height, pixels)).show();
    return pixels;
  }

  static void run() {
    Stopwatch.printHeading("Blur by a map, radii from 0 to 30");
    Stopwatch watch = new Stopwatch(SIZE, SIZE, 1, 32);
    Random random = new Random(1);
    float[] ramp = open("ramp", SIZE, SIZE, (x, y) -> 30 * x / (SIZE - 1));
    open("cone", SIZE, SIZE, (x, y) -> 30 * Math.hypot(x - 1024, y - 1024) / 1448.2);
    open("waves", SIZE, SIZE, (x, y) -> 15 + 15 * Math.sin(x / 150) * Math.cos(y / 110));
    open("steps", SIZE, SIZE, (x, y) -> 2 * (((int) x / 100 + 3 * ((int) y / 100)) % 16));
    open("random", SIZE, SIZE, (x, y) -> 30 * random.nextDouble());
    open("spot", SIZE, SIZE, (x, y) -> Math.max(0, 30 - Math.hypot(x - 900, y - 900)));
    for (String options :
        List.of(
            "map=ramp",
            "map=cone",
            "map=ramp mode=Scatter",
            "map=waves",
            "map=waves mode=Scatter",
            "map=steps",
            "map=random",
            "map=random mode=Scatter",
            "map=spot")) {
      Stopwatch.compare(
          "`" + options + "` against Disc Blur 30",
          () -> watch.best(Stopwatch.command("Variable Blur...", options)),
          () -> watch.best(Stopwatch.command("Disc Blur...", "radius=30")));
    }
    Stopwatch.compare(
        "A threaded loop over each pixel's disc against `map=ramp`",
        () -> watch.best(image -> loop((float[]) image.getProcessor().getPixels(), ramp)),
        () -> watch.best(Stopwatch.command("Variable Blur...", "map=ramp")));
    lenses(watch);
  }

  /** Hard discs, with no weights to look up. */
  private static void loop(float[] pixels, float[] radii) {
    float[] before = pixels.clone();
    IntStream.range(0, pixels.length)
        .parallel()
        .forEach(
            i -> {
              float sum = 0;
              int count = 0;
              int reach = (int) radii[i];
              for (int y = Math.max(0, i / SIZE - reach);
                  y <= Math.min(SIZE - 1, i / SIZE + reach);
                  y++) {
                int half = (int) Math.sqrt(radii[i] * radii[i] - (y - i / SIZE) * (y - i / SIZE));
                int end = Math.min(SIZE - 1, i % SIZE + half);
                for (int x = Math.max(0, i % SIZE - half); x <= end; x++, count++) {
                  sum += before[y * SIZE + x];
                }
              }
              pixels[i] = sum / count;
            });
  }

  private static void lenses(Stopwatch floats) {
    Stopwatch.printHeading("Lens Blur");
    Stopwatch colours = new Stopwatch(SIZE, SIZE, 1, 24);
    for (Stopwatch watch : List.of(floats, colours)) {
      for (String options :
          List.of(
              "radius=10",
              "radius=40",
              "radius=70",
              "radius=100",
              "radius=10 highlights=3",
              "radius=20 highlights=3",
              "radius=40 highlights=3",
              "radius=65 highlights=3",
              "radius=100 highlights=3",
              "radius=200 highlights=3")) {
        raceLens(watch == floats ? "Floats" : "RGB", watch, options);
      }
    }
    int[] stars = (int[]) colours.image().getProcessor().getPixels();
    Arrays.setAll(stars, i -> stars[i] % 3000 == 0 ? 0xffffff : stars[i] & 0x030303);
    for (int radius : new int[] {10, 20, 40, 65}) {
      raceLens("Stars in RGB", colours, "radius=" + radius + " highlights=3");
    }
    Stopwatch photo = new Stopwatch(4000, 3000, 1, 24);
    // A floor that recedes, a subject on it, and a post in front.
    open(
        "scene",
        4000,
        3000,
        (x, y) ->
            Math.abs(x - 3200) < 150 ? 0 : Math.hypot(x - 1800, y - 1600) < 700 ? 1200 : 3000 - y);
    Stopwatch.Call byDepth = Stopwatch.command("Lens Blur...", "radius=20 depth=scene focus=1200");
    // So slow a call may be timed only once, which must not be the one that waits for the compiler.
    photo.once(byDepth);
    photo.once(byDepth);
    Stopwatch.compare(
        "12 megapixels of RGB, radius 20: `depth` against none",
        () -> photo.best(byDepth),
        () -> photo.best(Stopwatch.command("Lens Blur...", "radius=20")));
  }

  private static void raceLens(String scene, Stopwatch watch, String options) {
    Stopwatch.compare(
        scene + ", `" + options + "` against Disc Blur",
        () -> watch.best(Stopwatch.command("Lens Blur...", options)),
        () -> watch.best(Stopwatch.command("Disc Blur...", options.split(" ")[0])));
  }
}
