package radialfilters.bench;

import ij.Prefs;
import ij.macro.Interpreter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import radialfilters.command.internal.Presets;
import radialfilters.design.Design;
import radialfilters.design.Designer;
import radialfilters.internal.Numbers;
import radialfilters.kernel.Normalization;
import radialfilters.profile.Profile;

/** The part of the benchmark that runs inside ImageJ. */
public final class Races {
  private static final int[] DISCS = {2, 5, 10, 20, 27, 35, 50, 100, 200};
  private static final int[] SIGMAS = {1, 2, 3, 5, 10, 20, 50, 100};
  private static final int[] HARD_DISCS = {2, 5, 10, 20, 50, 100, 200};

  /** Close rivals take turns, so that a slow spell of the machine does not fall on one of them. */
  static final int ROUNDS = 2;

  private final Path project;

  private Races(Path project) {
    this.project = project;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Races races = new Races(Path.of(args[1]));
    Interpreter.batchMode = true;
    if (args[0].contains("fft")) {
      FftRaces.run(races.project);
    }
    if (args[0].contains("2d")) {
      races.planes();
    }
    if (args[0].contains("exact")) {
      exact();
    }
    if (args[0].contains("maps")) {
      MapRaces.run();
    }
    if (args[0].contains("spots")) {
      ThousandSpots.print();
    }
    if (args[0].contains("planner")) {
      PlannerSweep.run();
    }
    if (args[0].contains("scaling")) {
      scaling();
    }
    if (args[0].contains("design")) {
      designs();
    }
    System.exit(0);
  }

  private static Stopwatch.Call disc(int radius, String more) {
    return Stopwatch.command("Disc Blur...", "radius=" + radius + more);
  }

  private void planes() throws IOException, InterruptedException {
    Stopwatch watch = new Stopwatch(2048, 2048, 1, 32);
    Chart discs = new Chart("Disc, 2048² floats", "Radius", DISCS);
    for (int round = 0; round < ROUNDS; round++) {
      discs.add("Radial Filters", r -> watch.best(disc(r, "")));
      int[] halfWidths =
          Arrays.stream(DISCS).map(r -> (int) Math.ceil(r * 12.0 / 11 - 0.5)).toArray();
      for (String peer :
          round == 0
              ? List.of(PythonPeers.SCIPY, PythonPeers.OPENCV)
              : List.of(PythonPeers.SCIPY)) {
        double[] times = PythonPeers.times(peer, project, watch.image(), halfWidths);
        discs.add(peer, r -> times[Arrays.binarySearch(DISCS, r)]);
      }
    }
    discs.add("ImageJ FFT", r -> watch.best(Peers.fourier(r)));
    discs.add("ImageJ Convolve", r -> r > 10 ? Double.NaN : watch.best(Peers.convolve(r)));
    discs.print();

    Chart gaussians = new Chart("Gaussian, 2048² floats", "Sigma", SIGMAS);
    for (int round = 0; round < ROUNDS; round++) {
      gaussians.add(
          "Radial Filters", s -> watch.best(Stopwatch.command("Radial Gaussian...", "sigma=" + s)));
      gaussians.add(
          "ImageJ Gaussian Blur",
          s -> watch.best(Stopwatch.command("Gaussian Blur...", "sigma=" + s)));
    }
    gaussians.print();
    Chart.save(List.of(discs, gaussians), project.resolve("target/benchmark.png"));
  }

  private static void exact() {
    Stopwatch watch = new Stopwatch(2048, 2048, 1, 32);
    Chart hard = new Chart("Hard disc, 2048² floats", "Radius", HARD_DISCS);
    for (int round = 0; round < ROUNDS; round++) {
      hard.add("Area", r -> watch.best(disc(r, " transition=0")));
      hard.add("Point", r -> watch.best(disc(r, " transition=0 sampling=Point")));
      hard.add(
          "Ring from 0.8 of it",
          r ->
              watch.best(
                  Stopwatch.command(
                      "Ring Filter...", "transition=0 inner=" + 0.8 * r + " outer=" + r)));
    }
    hard.add("ImageJ Mean", r -> watch.best(Stopwatch.command("Mean...", "radius=" + r)));
    hard.print();
    Stopwatch.printHeading("256×256×64 floats");
    Stopwatch volume = new Stopwatch(256, 256, 64, 32);
    Stopwatch.compare(
        "Mean 3D against a hard ball, radius 5",
        () -> volume.best(Stopwatch.command("Mean 3D...", "x=5 y=5 z=5")),
        () -> volume.best(disc(5, " transition=0 dims=3D")));
  }

  private static void scaling() {
    Stopwatch.printHeading("Comparison");
    Stopwatch floats = new Stopwatch(2048, 2048, 1, 32);
    for (int depth : new int[] {8, 16}) {
      Stopwatch integers = new Stopwatch(2048, 2048, 1, depth);
      for (String[] call :
          new String[][] {
            {"Disc Blur...", "radius=10"},
            {"Disc Blur...", "radius=100"},
            {"Radial Gaussian...", "sigma=1"}
          }) {
        Stopwatch.Call command = Stopwatch.command(call[0], call[1]);
        Stopwatch.compare(
            depth + "-bit against float: " + call[0].replace("...", ",") + " " + call[1],
            () -> integers.best(command),
            () -> floats.best(command));
      }
    }
    DoubleSupplier plain = () -> floats.best(disc(10, ""));
    Stopwatch.compare("One thread against all: disc 10", () -> alone(floats, disc(10, "")), plain);
    Stopwatch small = new Stopwatch(64, 64, 1024, 32);
    Stopwatch.compare(
        "One thread against all: 1,024 planes of 64², disc 5",
        () -> alone(small, disc(5, " stack")),
        () -> small.best(disc(5, " stack")));
    Stopwatch.compare(
        "1,024 planes of 64² against one of 2048²: disc 10",
        () -> small.best(disc(10, " stack")),
        plain);
    Stopwatch large = new Stopwatch(6476, 6476, 1, 32);
    Stopwatch.compare("Ten times the pixels: disc 10", () -> large.best(disc(10, "")), plain);
    Stopwatch deep = new Stopwatch(256, 256, 640, 32);
    Stopwatch shallow = new Stopwatch(256, 256, 64, 32);
    Stopwatch.compare(
        "Ten times the slices: ball 5",
        () -> deep.best(disc(5, " dims=3D")),
        () -> shallow.best(disc(5, " dims=3D")));
    Stopwatch.compare(
        "With a NaN against none: disc 10",
        () ->
            floats.best(
                image -> {
                  image.getProcessor().setf(5, 5, Float.NaN);
                  disc(10, "").run(image);
                }),
        plain);
    Stopwatch.compare(
        "With a NaN against none: ball 10",
        () ->
            shallow.best(
                image -> {
                  image.getStack().setVoxel(100, 100, 30, Double.NaN);
                  disc(10, " dims=3D").run(image);
                }),
        () -> shallow.best(disc(10, " dims=3D")));
    Random random = new Random(1);
    for (int radius : new int[] {25, 100}) {
      Stopwatch.compare(
          "A new radius against a used one: disc " + radius,
          () ->
              floats.best(
                  image ->
                      Stopwatch.command("Disc Blur...", "radius=" + (radius + random.nextDouble()))
                          .run(image)),
          () -> floats.best(disc(radius, "")));
    }
  }

  private static double alone(Stopwatch watch, Stopwatch.Call call) {
    int threads = Prefs.getThreads();
    Prefs.setThreads(1);
    double time = watch.best(call);
    Prefs.setThreads(threads);
    return time;
  }

  /** Each is timed once: a second call would come from the cache. */
  private static void designs() {
    System.out.println("\n| Design | Components | Peak error | ms |\n|---|---|---|---|");
    Presets.formulas()
        .forEach(
            (name, preset) ->
                design(
                    name,
                    () ->
                        Designer.of(
                                Profile.formula(
                                    preset.get("formula"),
                                    Double.parseDouble(preset.get("radius")),
                                    0.2))
                            .withNormalization(
                                Normalization.valueOf(
                                    preset.get("normalize").toUpperCase(Locale.ROOT)))));
    design("Ring, 10 to 20", () -> Designer.of(Profile.ring(10, 20, 0.2)));
    design("Disc from the table, transition 0.1", () -> Designer.of(Profile.disc(10, 0.1)));
    design("Disc, transition 0.15", () -> Designer.of(Profile.disc(10, 0.15)));
    design("The same at another radius", () -> Designer.of(Profile.disc(11, 0.15)));
    design(
        "Disc, transition 0.06, 24 components",
        () -> Designer.of(Profile.disc(10, 0.06)).withComponents(24));
    design(
        "Cone, 24 components",
        () -> Designer.of(Profile.formula("1-r/9", 9, 0.2)).withComponents(24));
  }

  private static void design(String name, Supplier<Designer> designer) {
    long start = System.nanoTime();
    Design design = designer.get().design();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %s | %.0f |%n",
        name,
        design.kernel().components().size(),
        Numbers.rounded(design.peakError(), 2),
        (System.nanoTime() - start) / 1e6);
  }
}
