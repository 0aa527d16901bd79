package radialfilters.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import radialfilters.tools.Installation;

/**
 * Times the packaged plugin and its peers in one run on the same data, prints the tables, and draws
 * target/benchmark.png. An argument limits it to parts: any of fft, 2d, exact, maps, spots,
 * planner, scaling, design, memory, cold.
 */
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String parts =
        args.length > 0 ? args[0] : "fft,2d,exact,maps,spots,planner,scaling,design,memory,cold";
    System.out.printf(
        "Java %s, %d cores, %s%n",
        System.getProperty("java.version"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.arch"));
    try (Installation imagej = new Installation()) {
      List<String> arguments =
          List.of("-Xmx6g", Races.class.getName(), parts, Path.of("").toAbsolutePath().toString());
      if (imagej
              .java(false, List.of(Installation.ownClasses()), arguments)
              .inheritIO()
              .start()
              .waitFor()
          != 0) {
        System.exit(1);
      }
      if (parts.contains("cold")) {
        cold(imagej);
      }
      if (parts.contains("memory")) {
        memory(imagej);
      }
    }
  }

  private static void cold(Installation imagej) throws IOException, InterruptedException {
    System.out.println("\n| In a fresh ImageJ, 2048² floats | First four calls, ms |\n|---|---|");
    String[][] calls = {
      {"Disc Blur", "radius=10"},
      {"Mean", "radius=10"},
      {"Disc Blur", "radius=2"},
      {"Mean", "radius=2"},
      {"Radial Gaussian", "sigma=1"},
      {"Gaussian Blur", "sigma=1"},
      {"Custom Radial Filter", "formula=jinc(r)^2 radius=60"}
    };
    for (String[] call : calls) {
      int[] best = new int[4];
      Arrays.fill(best, Integer.MAX_VALUE);
      for (int run = 0; run < 3; run++) {
        List<String> times =
            imagej
                .batch(
                    "newImage('a', '32-bit random', 2048, 2048, 1); for (i = 0; i < 4; i++) { start = getTime(); run('%s...', '%s'); print(getTime() - start); }"
                        .formatted(call[0], call[1]))
                .lines()
                .toList();
        Arrays.setAll(best, i -> Math.min(best[i], Integer.parseInt(times.get(i))));
      }
      System.out.printf(
          "| %s `%s` | %s |%n", call[0], call[1], Arrays.toString(best).replaceAll("[\\[\\]]", ""));
    }
  }

  /** Peak memory is found as the smallest heap in which the call succeeds. */
  private static void memory(Installation imagej) throws IOException, InterruptedException {
    System.out.println("\n| In place, 32-bit | Image, MB | Smallest heap, MB |\n|---|---|---|");
    String[][] jobs = {
      {"2048, 2048, 1", "radius=10"},
      {"2048, 2048, 1", "radius=200"},
      {"6476, 6476, 1", "radius=10"},
      {"256, 256, 64", "radius=10 dims=3D"},
      {"256, 256, 640", "radius=10 dims=3D"}
    };
    for (String[] job : jobs) {
      int megabytes =
          (int)
              (4
                      * Arrays.stream(job[0].split(", "))
                          .mapToLong(Long::parseLong)
                          .reduce(1, (a, b) -> a * b)
                  >> 20);
      int low = megabytes;
      int high = 2 * megabytes + 64;
      while (high - low > 4) {
        int heap = (low + high) / 4 * 2;
        String printed =
            imagej.batch(
                "newImage('a', '32-bit black', "
                    + job[0]
                    + "); run('Disc Blur...', '"
                    + job[1]
                    + "'); print('finished');",
                "-Xmx" + heap + "m",
                "-XX:+UseG1GC",
                "-XX:G1HeapRegionSize=1m");
        if (printed.startsWith("finished")) {
          high = heap;
        } else {
          low = heap;
        }
      }
      System.out.printf(
          "| %s: %s | %d | %d |%n", job[0].replace(", ", "×"), job[1], megabytes, high);
    }
  }
}
