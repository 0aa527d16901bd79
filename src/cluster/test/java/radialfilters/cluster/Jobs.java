package radialfilters.cluster;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import radialfilters.cluster.zarr.Store;
import radialfilters.cluster.zarr.Stores;
import radialfilters.tools.Installation;

/** What the tests of whole jobs share. */
final class Jobs {
  static final Path SPARK_HOME = Path.of(System.getenv("SPARK_HOME"));
  static final String JAR = System.getProperty("cluster.jar");

  private Jobs() {}

  /** By this file, Spark's launcher knows an installation. */
  static void completeSparkHome() throws IOException {
    Files.writeString(SPARK_HOME.resolve("RELEASE"), "");
  }

  static FilterJob of(
      Object in, Object out, String command, String options, Consumer<String> log, String... more) {
    return new FilterJob(
        Arguments.parse(words(in, out, command, options, more).toArray(String[]::new)),
        Stores.HADOOP,
        log);
  }

  static List<String> words(Object in, Object out, String command, String options, String... more) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "--in", "" + in, "--out", "" + out, "--command", command, "--options", options));
    words.addAll(List.of(more));
    return words;
  }

  /** Whole numbers within a range, of which a few are NaN or infinite if holes are wanted. */
  static float[] noise(int[] shape, int low, int high, boolean holes) {
    Random random = new Random(Arrays.hashCode(shape));
    float[] values = new float[Arrays.stream(shape).reduce(1, (a, b) -> a * b)];
    for (int i = 0; i < values.length; i++) {
      values[i] = low + random.nextInt(high - low + 1);
    }
    for (int i = 0; holes && i < 6; i++) {
      values[random.nextInt(values.length)] = i == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
    }
    return values;
  }

  /** When each file of a store was written, but for drafts. */
  static Map<Path, FileTime> files(Path store) throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    for (Path entry : Files.isDirectory(store) ? Installation.list(store) : List.<Path>of()) {
      if (!Files.isDirectory(entry)) {
        times.put(entry, Files.getLastModifiedTime(entry));
      } else if (!entry.endsWith(Store.SCRATCH)) {
        times.putAll(files(entry));
      }
    }
    return times;
  }

  /** Returns when a job has written so many files, or has ended. */
  static void awaitFiles(Path store, int count, BooleanSupplier running) throws Exception {
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    while (running.getAsBoolean() && files(store).size() < count) {
      assertTrue(System.nanoTime() < end, "The job wrote too little.");
      Thread.sleep(50);
    }
  }

  /** The executor processes that a process has started. */
  static List<ProcessHandle> executorsOf(ProcessHandle driver) {
    return driver
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .toList();
  }
}
