package radialfilters.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import radialfilters.cluster.zarr.Stores;

/** The jar under {@code spark-submit}, with two executor processes and little memory. */
class SparkSubmitIT {
  private static final int HEAP_MB = 160;
  private static final int[] SHAPE = {512, 1024, 1024};
  private static final int[] CHUNK = {32, 128, 128};
  private static final int CHUNKS = 16 * 8 * 8;

  /** A volume that repeats one chunk has, under a periodic edge, a result that repeats one too. */
  private static final PluginCase TILE =
      new PluginCase("Radial Gaussian", "sigma=0.6 dims=3D edge=Periodic", "<f4", CHUNK, CHUNK);

  private static final String BLOSC = "{'id':'blosc','cname':'lz4','clevel':1}";

  @TempDir Path folder;
  private final List<ProcessHandle> started = new ArrayList<>();

  @AfterEach
  void endWhatIsLeft() {
    started.forEach(process -> process.descendants().forEach(ProcessHandle::destroyForcibly));
    started.forEach(ProcessHandle::destroyForcibly);
  }

  private Process submit(String options, String... more) throws IOException {
    List<String> words =
        Jobs.words(folder.resolve("in"), folder.resolve("out"), TILE.command(), options, more);
    Process driver =
        Submission.of(Submission.executors(2, HEAP_MB), HEAP_MB, folder, words)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    started.add(driver.toHandle());
    return driver;
  }

  private String outputOf(Process driver, int status) throws Exception {
    assertTrue(driver.waitFor(6, TimeUnit.MINUTES));
    String output = Files.readString(folder.resolve("log")).strip();
    assertEquals(status, driver.exitValue(), output);
    return output;
  }

  private static String key(int chunk) {
    return chunk / 64 + "." + chunk / 8 % 8 + "." + chunk % 8;
  }

  @Test
  void aVolumeOfFourTimesAllHeapsSurvivesAKilledDriver() throws Exception {
    assertTrue(
        (long) Float.BYTES * SHAPE[0] * SHAPE[1] * SHAPE[2] >= 4 * 3 * ((long) HEAP_MB << 20));
    Path tile = folder.resolve("tile");
    Path out = folder.resolve("out");
    Stores.create(tile, Stores.version2(CHUNK, CHUNK, "<f4", BLOSC), TILE.values());
    Stores.json(folder.resolve("in"), ".zarray", Stores.version2(SHAPE, CHUNK, "<f4", BLOSC));
    for (int i = 0; i < CHUNKS; i++) {
      Files.createLink(folder.resolve("in").resolve(key(i)), tile.resolve(key(0)));
    }

    Process driver = submit(TILE.options());
    Jobs.awaitFiles(out, CHUNKS / 5, driver::isAlive);
    assertTrue(driver.isAlive(), Files.readString(folder.resolve("log")));
    List<ProcessHandle> executors = Jobs.executorsOf(driver.toHandle());
    started.addAll(executors);
    assertEquals(2, executors.size());
    driver.destroyForcibly().waitFor();
    executors.forEach(ProcessHandle::destroyForcibly);
    Map<Path, FileTime> done = Jobs.files(out);
    assertTrue(done.size() < CHUNKS);
    assertFalse(Files.exists(out.resolve(".zarray")));

    Stores.assertSentence(
        outputOf(submit(TILE.options() + " z_ratio=2", "--resume"), 1), "different job");
    String report = outputOf(submit("edge=periodic dims=3D sigma=0.60", "--resume"), 0);
    assertTrue(report.matches("(?s).*Resumed: [1-9].*voxels a second\\."), report);
    assertTrue(Jobs.files(out).entrySet().containsAll(done.entrySet()));
    assertEquals(CHUNKS, Stores.level(out, 0).metadata.voxels() / TILE.values().length);
    for (int i = 1; i < CHUNKS; i++) {
      assertEquals(-1, Files.mismatch(out.resolve(key(0)), out.resolve(key(i))), key(i));
    }
    Files.copy(out.resolve(key(0)), tile.resolve(key(0)), StandardCopyOption.REPLACE_EXISTING);
    assertArrayEquals(
        PluginCase.inImageJ(List.of(TILE)).get(TILE), Stores.read(Stores.level(tile, 0)));
  }
}
