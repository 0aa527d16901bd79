package radialfilters.cluster;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import radialfilters.cluster.zarr.Stores;

/**
 * Times the runner against dask on one store, with one executor against two, and on a volume
 * against a tenth of it. A time is that of a whole process, from its start to its end.
 */
public final class ClusterBenchmark {
  private static final int SIDE = 1024;
  private static final int CHUNK = 64;
  private static final int HEAP_MB = 4096;
  private static final Pattern JOB_SECONDS = Pattern.compile("in ([\\d.]+) s: ");
  private static final String[] GAUSSIAN = {"Radial Gaussian", "sigma=2 dims=3D"};
  private static final String[] BALL = {"Disc Blur", "radius=5 dims=3D"};

  private final Path folder;
  private final Path out;

  /** Seconds in all, and after Spark's driver was up. */
  private record Time(double whole, double job) {}

  private ClusterBenchmark(Path folder) {
    this.folder = folder;
    out = folder.resolve("out.zarr");
  }

  /** Takes a scratch folder, and the large volume's number of planes. */
  public static void main(String[] words) throws Exception {
    ClusterBenchmark benchmark =
        new ClusterBenchmark(Files.createTempDirectory(Path.of(words[0]), "benchmark"));
    try {
      benchmark.run(Integer.parseInt(words[1]));
    } finally {
      Stores.at(benchmark.folder).remove("");
    }
  }

  private void run(int planes) throws Exception {
    Path large = sample(planes);
    System.out.printf(
        "%d x %d x %d voxels of uint16, on %d cores%n",
        SIDE, SIDE, planes, Runtime.getRuntime().availableProcessors());
    // A JVM takes some 20 seconds to start and to warm up, so quick jobs get a deeper volume.
    Path deep = stacked(large, planes, 2 * planes);
    Time gaussian = ours("Gaussian on twice the volume", "local[*]", deep, GAUSSIAN);
    compare("dask against it", dask(deep, "gaussian", "2"), gaussian);
    Time ball = ours("Ball", "local[*]", large, BALL);
    compare("dask against it", dask(large, "ball", "5"), ball);

    Path tall = stacked(large, planes, 10 * planes);
    String two = Submission.executors(2, HEAP_MB);
    Time both = ours("Ball on ten times the volume, two executors", two, tall, BALL);
    compare(
        "One against two",
        ours("The same with one", Submission.executors(1, HEAP_MB), tall, BALL),
        both);
    compare("The whole against it", both, ours("A tenth of it, two executors", two, large, BALL));
  }

  /** A store of another depth, whose layers of chunks are links to the sample's, over and over. */
  private Path stacked(Path sample, int planes, int wanted) throws IOException {
    Path store = folder.resolve("stacked" + wanted + ".zarr");
    Files.createDirectories(store.resolve("0"));
    for (String key : List.of(".zgroup", ".zattrs", "0/.zarray")) {
      String text = Files.readString(sample.resolve(key));
      Files.writeString(
          store.resolve(key), text.replace("\"shape\":[" + planes, "\"shape\":[" + wanted));
    }
    for (int layer = 0; layer * CHUNK < wanted; layer++) {
      Files.createSymbolicLink(
          store.resolve("0/" + layer),
          sample.resolve("0/" + layer % (planes / CHUNK)).toAbsolutePath());
    }
    return store;
  }

  private static void compare(String name, Time slow, Time fast) {
    System.out.printf(
        Locale.ROOT,
        "  %s: %.2f times as long, or %.2f without the driver's start%n",
        name,
        slow.whole / fast.whole,
        slow.job / fast.job);
  }

  private Path sample(int planes) {
    Path store = folder.resolve(planes + ".zarr");
    SampleImage.write(Stores.at(store), new int[] {planes, SIDE, SIDE}, 1);
    return store;
  }

  private Time ours(String name, String master, Path in, String[] call) throws Exception {
    return time(
        name, Submission.of(master, HEAP_MB, folder, Jobs.words(in, out, call[0], call[1])));
  }

  private Time dask(Path in, String shape, String size) throws Exception {
    String python = System.getProperty("python", "/usr/bin/python3");
    return time(
        "dask, " + shape,
        new ProcessBuilder(
            python, "src/cluster/bench/python/dask_peer.py", in + "/0", "" + out, shape, size));
  }

  private Time time(String name, ProcessBuilder command) throws Exception {
    Stores.at(out).remove("");
    long start = System.nanoTime();
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(name + " failed:\n" + output);
    }
    double whole = (System.nanoTime() - start) / 1e9;
    Matcher job = JOB_SECONDS.matcher(output);
    Time time = new Time(whole, job.find() ? Double.parseDouble(job.group(1)) : whole);
    System.out.printf(
        Locale.ROOT, "%s: %.1f s, or %.1f s without the driver's start%n", name, whole, time.job);
    return time;
  }
}
