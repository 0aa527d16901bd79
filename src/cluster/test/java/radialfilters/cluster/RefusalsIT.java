package radialfilters.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import radialfilters.cluster.zarr.Stores;
import radialfilters.cluster.zarr.ZarrException;
import radialfilters.cluster.zarr.ZarrImage;

/** A job that is wrong gets one sentence before Spark starts, and nothing is changed. */
class RefusalsIT {
  private static final int[] SHAPE = {20, 30};

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void createInput() {
    in = folder.resolve("data/in.zarr");
    out = folder.resolve("out.zarr");
    Stores.create(in, Stores.version2(SHAPE, SHAPE, "<u2", "null"), Jobs.noise(SHAPE, 0, 9, false));
  }

  private void assertRefused(String part, Executable job) throws IOException {
    Map<Path, FileTime> before = Jobs.files(folder);
    RuntimeException refusal = assertThrows(RuntimeException.class, job);
    assertTrue(
        refusal instanceof IllegalArgumentException || refusal instanceof ZarrException,
        refusal::toString);
    Stores.assertSentence(refusal.getMessage(), part);
    assertEquals(before, Jobs.files(folder));
  }

  private Executable job(Object from, Object to, String... more) {
    return () -> Jobs.of(from, to, "Radial Gaussian", "", line -> {}, more);
  }

  private Executable call(String command, String options) {
    return () -> Jobs.of(in, out, command, options, line -> {});
  }

  @Test
  void wrongWords() throws IOException {
    assertRefused("--out", () -> Arguments.parse("--in", "a", "--command", "b"));
    assertRefused("--out", job(in, ""));
    assertRefused("--force", job(in, out, "--force"));
    assertRefused("--block", job(in, out, "--block", "0,5"));
    assertRefused("--block", job(in, out, "--block", "big"));
    assertRefused("contradict", job(in, out, "--resume", "--overwrite"));
    assertRefused("Lens Blur", call("Lens Blur", ""));
    assertRefused("radus", call("Disc Blur", "radus=2"));
    assertRefused("radius", call("Disc Blur", "radius=-2"));
    assertRefused("dims=3D", call("Disc Blur", "dims=3D"));
  }

  @Test
  void anInputThatIsNone() throws IOException {
    assertRefused("missing.zarr", job(folder.resolve("missing.zarr"), out));
    assertRefused("no Zarr store", job(in.getParent(), out));
    assertRefused("0.0", job(in.resolve("0.0"), out));
    assertRefused("nosuch", job("nosuch:///in.zarr", out));
  }

  @Test
  void anOutputThatOverlapsTheInput() throws IOException {
    assertRefused("within the input", job(in, in, "--overwrite"));
    assertRefused("within the input", job(in, "file://" + in + "/new/deeper"));
    assertRefused("within the input", job(in, out + "/../data/in.zarr/", "--overwrite"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), in);
    assertRefused("within the input", job(in, link.resolve("new")));
    assertRefused("within the input", job(link, in, "--overwrite"));
    Stores.json(in.getParent(), ".zgroup", "{'zarr_format':2}");
    assertRefused("holds the input", job(in, in.getParent(), "--overwrite"));
  }

  @Test
  void anOutputThatExists() throws IOException {
    Path thesis = Files.writeString(Files.createDirectory(out).resolve("thesis.txt"), "Mine");
    assertRefused("no Zarr store", job(in, out, "--overwrite"));
    assertRefused("no Zarr store", job(in, thesis, "--overwrite"));
    Stores.json(out, "zarr.json", "{'something':'else'}");
    assertRefused("no Zarr store", job(in, out, "--overwrite"));
    Stores.json(out, ".zgroup", "{'zarr_format':2}");
    assertRefused("--overwrite", job(in, out));
    assertRefused("no job to resume", job(in, out, "--resume"));
  }

  @Test
  void removingAStoreFollowsNoLink() throws IOException {
    Stores.json(out, ".zgroup", "{'zarr_format':2}");
    Files.createSymbolicLink(out.resolve("0"), in);
    Files.writeString(out.resolve("odd: 100% [name]"), "");
    Map<Path, FileTime> before = Jobs.files(in);
    ZarrImage.remove(Stores.at(out));
    assertFalse(Files.exists(out));
    assertEquals(before, Jobs.files(in));
  }
}
