package radialfilters.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import radialfilters.cluster.zarr.Peer;
import radialfilters.cluster.zarr.Store;
import radialfilters.cluster.zarr.Stores;
import radialfilters.cluster.zarr.ZarrException;
import radialfilters.cluster.zarr.ZarrImage;

/** Whole jobs, with the packaged jar in two executor processes, against the plugin in ImageJ. */
class TwoExecutorsIT {
  private static final String CUSTOM = "Custom Radial Filter";
  private static final int[] STACK = {13, 37, 45};
  private static final int[] CHUNK = {5, 16, 12};
  private static final PluginCase HYPERSTACK =
      new PluginCase(
          "Disc Blur",
          "radius=2 scaled dims=3D",
          "<u2",
          new int[] {2, 3, 9, 21, 26},
          new int[] {1, 2, 4, 8, 16});
  private static final PluginCase LONG =
      new PluginCase(
          "Disc Blur", "radius=3 dims=3D", "<u2", new int[] {64, 96, 96}, new int[] {8, 16, 32});
  private static final List<PluginCase> BARE = new ArrayList<>();

  @TempDir static Path shared;
  private static Map<PluginCase, float[]> expected;
  private static JavaSparkContext spark;

  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();

  @BeforeAll
  static void start() throws Exception {
    int[][] chunks = {CHUNK, {13, 3, 45}, {1, 37, 45}, {64, 64, 64}, {4, 40, 2}};
    for (String edge : List.of("Nearest", "Mirror", "Reflect", "Zero", "Periodic", "Ignore")) {
      for (String nan : List.of("Keep", "Fill", "Spread")) {
        String options = "radius=3.5 dims=3D edge=" + edge + " nan=" + nan;
        BARE.add(
            new PluginCase(
                "Disc Blur", options, "<f4", STACK, chunks[BARE.size() % chunks.length]));
      }
    }
    Path table =
        Files.writeString(shared.resolve("psf.csv"), "r,v\n0,1\n1,0.8\n2,0.4\n3,0.1\n4,0\n");
    int[] plane = {300, 410};
    int[] tile = {48, 64};
    BARE.addAll(
        List.of(
            new PluginCase("Radial Gaussian", "sigma=1.5", "|u1", STACK, CHUNK),
            new PluginCase("Radial Gaussian", "sigma=9 dims=3D edge=Reflect", "<i2", STACK, CHUNK),
            new PluginCase("Radial Gaussian", "sigma=0 nan=Fill", "<f4", STACK, CHUNK),
            new PluginCase(
                "Ring Filter", "inner=2 outer=5 edge=Zero output=Float", "<i2", STACK, CHUNK),
            new PluginCase("Disc Blur", "radius=70 edge=Periodic", "<f4", plane, tile),
            new PluginCase("Disc Blur", "radius=9.5 transition=0 edge=Mirror", "<u2", plane, tile),
            new PluginCase(
                CUSTOM, "formula=[jinc(r / 2)^2] radius=30 edge=Periodic", "<f4", plane, tile),
            new PluginCase(
                CUSTOM, "formula=exp(-r) radius=4 normalize=Zero dims=3D", "<f4", STACK, CHUNK),
            new PluginCase(
                CUSTOM,
                "formula=cos(r) radius=6 normalize=None edge=Periodic",
                "<f4",
                STACK,
                CHUNK),
            new PluginCase(
                CUSTOM,
                "file=[" + table + "] dims=3D z_ratio=2 output=Float",
                "|u1",
                STACK,
                CHUNK)));
    expected =
        PluginCase.inImageJ(Stream.concat(BARE.stream(), Stream.of(HYPERSTACK, LONG)).toList());
    Jobs.completeSparkHome();
    spark =
        new JavaSparkContext(
            ClusterRunner.settings()
                .setMaster(Submission.executors(2, 512))
                .set("spark.executor.memory", "512m")
                .setJars(new String[] {Jobs.JAR}));
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
    // The driver is listed too.
    while (spark.sc().statusTracker().getExecutorInfos().length < 3) {
      assertTrue(System.nanoTime() < end, "Two executors did not start.");
      Thread.sleep(100);
    }
    assertTrue(spark.sc().uiWebUrl().isEmpty());
  }

  @AfterAll
  static void stop() {
    if (spark != null) {
      spark.close();
    }
  }

  private void run(PluginCase call, Object in, Object out, String... more) {
    Jobs.of(in, out, call.command(), call.options(), log::add, more).run(spark);
  }

  private static <T> T store(PluginCase call, T location) {
    Stores.create(
        location,
        Stores.version2(call.shape(), call.chunk(), call.type(), "{'id':'blosc'}"),
        call.values());
    return location;
  }

  @Test
  void everyEdgeNanModeAndKernelGivesThePluginsBits() throws Exception {
    Map<Path, PluginCase> results = new LinkedHashMap<>();
    for (PluginCase call : BARE) {
      Path out = folder.resolve(results.size() + " out.zarr");
      String block = call.shape().length == 2 ? "150,100" : "24,20,7";
      run(call, store(call, folder.resolve(results.size() + " in.zarr")), out, "--block", block);
      results.put(out, call);
    }
    Peer.ZARR_PYTHON.read(List.copyOf(results.keySet()));
    for (var result : results.entrySet()) {
      assertArrayEquals(
          expected.get(result.getValue()),
          Peer.valuesOf(result.getKey()),
          result.getValue().options());
    }
    Stores.assertSentence(log.get(log.size() - 1), "voxels a second");
  }

  private static String pyramid(String version) {
    return """
    'omero':{'name':'\\u00b5 \\u2603'},'multiscales':[{%s
     'axes':[{'name':'t','type':'time'},{'name':'c','type':'channel'},
       {'name':'z','type':'space','unit':'millimeter'},
       {'name':'y','type':'space','unit':'micrometer'},{'name':'x','type':'space','unit':'micrometer'}],
     'coordinateTransformations':[{'type':'scale','scale':[1,1,0.001,1,1]}],
     'datasets':[{'path':'s0','coordinateTransformations':[{'type':'scale','scale':[1,1,1.25,0.5,0.5]}]},
       {'path':'s1','coordinateTransformations':[{'type':'scale','scale':[1,1,1.25,1,1]}]}]}]
    """
        .formatted(version);
  }

  /** Runs on an image whose metadata is there, and whose second level is 11 × 13 voxels. */
  private void assertPyramid(Path in, String attributes, Peer peer) throws Exception {
    Stores.write(Stores.level(in, 0), HYPERSTACK.values());
    Map<Path, FileTime> before = Jobs.files(in);
    Path out = folder.resolve("out");
    run(HYPERSTACK, in, out, "--block", "16,8,4");
    assertEquals(before, Jobs.files(in));
    ObjectMapper json = new ObjectMapper();
    assertEquals(
        json.readTree(in.resolve(attributes).toFile()),
        json.readTree(out.resolve(attributes).toFile()));
    peer.read(List.of(out.resolve("s0"), out.resolve("s1")));
    float[] fine = expected.get(HYPERSTACK);
    assertArrayEquals(fine, Peer.valuesOf(out.resolve("s0")));
    float[] coarse = new float[2 * 3 * 9 * 11 * 13];
    for (int i = 0; i < coarse.length; i++) {
      int y = i / 13 % 11;
      int top = (i / 13 / 11 * 21 + 2 * y) * 26 + 2 * (i % 13);
      int bottom = y < 10 ? top + 26 : top;
      coarse[i] = Math.round((fine[top] + fine[top + 1] + fine[bottom] + fine[bottom + 1]) / 4);
    }
    assertArrayEquals(coarse, Peer.valuesOf(out.resolve("s1")));
  }

  @Test
  void omeZarr04KeepsItsMetadataAndGetsANewPyramid() throws Exception {
    Path in = folder.resolve("in");
    Stores.json(in, ".zgroup", "{'zarr_format':2}");
    Stores.json(in, ".zattrs", "{" + pyramid("'version':'0.4',") + "}");
    Stores.json(
        in,
        "s0/.zarray",
        Stores.version2(HYPERSTACK.shape(), HYPERSTACK.chunk(), ">u2", "{'id':'zlib'}"));
    Stores.json(
        in,
        "s1/.zarray",
        Stores.version2(new int[] {2, 3, 9, 11, 13}, HYPERSTACK.chunk(), ">u2", "null"));
    assertPyramid(in, ".zattrs", Peer.ZARR_PYTHON);
  }

  @Test
  void omeZarr05InShardsDoesSoToo() throws Exception {
    Path in = folder.resolve("in");
    int[] shard = {2, 2, 8, 16, 16};
    Stores.json(
        in,
        "zarr.json",
        "{'zarr_format':3,'node_type':'group','attributes':{'ome':{'version':'0.5',"
            + pyramid("")
            + "}}}");
    Stores.json(
        in,
        "s0/zarr.json",
        Stores.sharded(HYPERSTACK.shape(), shard, HYPERSTACK.chunk(), "uint16"));
    Stores.json(
        in,
        "s1/zarr.json",
        Stores.sharded(new int[] {2, 3, 9, 11, 13}, shard, HYPERSTACK.chunk(), "uint16"));
    assertPyramid(in, "zarr.json", Peer.ZARRITA);
  }

  @Test
  void aKilledExecutorChangesNothing() throws Exception {
    Path in = store(LONG, folder.resolve("in"));
    Path out = folder.resolve("out");
    List<ProcessHandle> executors = Jobs.executorsOf(ProcessHandle.current());
    assertEquals(2, executors.size());
    Future<Void> job = CompletableFuture.runAsync(() -> run(LONG, in, out, "--block", "32,32,16"));
    Jobs.awaitFiles(out, 10, () -> !job.isDone());
    assertTrue(executors.get(0).destroyForcibly());
    assertFalse(Files.exists(out.resolve(".zarray")), "The job ended before the executor did.");
    job.get();
    assertArrayEquals(expected.get(LONG), Stores.read(Stores.level(out, 0)));
    assertFalse(Files.exists(out.resolve(Store.SCRATCH)));
  }

  @Test
  void aCorruptChunkStopsTheJobInOneSentenceAndItResumesOnceThatIsMended() throws Exception {
    PluginCase call = BARE.get(0);
    Path in = store(call, folder.resolve("in"));
    Path out = folder.resolve("out");
    byte[] whole = Files.readAllBytes(in.resolve("2.2.3"));
    Files.write(in.resolve("2.2.3"), Arrays.copyOf(whole, 20));
    Stores.assertSentence(
        assertThrows(ZarrException.class, () -> run(call, in, out)).getMessage(),
        in.resolve("2.2.3").toString());
    assertFalse(ZarrImage.isZarr(Stores.at(out)));
    Files.write(in.resolve("2.2.3"), whole);
    run(call, in, out, "--resume");
    assertArrayEquals(expected.get(call), Stores.read(Stores.level(out, 0)));
    Map<Path, FileTime> finished = Jobs.files(out);
    run(call, in, out, "--resume");
    assertEquals(finished, Jobs.files(out));
  }

  @Test
  void hdfsWorksByUri() throws Exception {
    Configuration settings = new Configuration();
    settings.set("dfs.datanode.hostname", "127.0.0.1");
    try (MiniDFSCluster hdfs = new MiniDFSCluster.Builder(settings, folder.toFile()).build()) {
      hdfs.waitActive();
      PluginCase call = BARE.get(2);
      String in = store(call, hdfs.getURI() + "/in.zarr");
      String out = hdfs.getURI() + "/out.zarr";
      run(BARE.get(0), in, out);
      run(call, in, out, "--overwrite");
      assertArrayEquals(expected.get(call), Stores.read(Stores.level(out, 0)));
      assertThrows(IllegalArgumentException.class, () -> run(call, in, in + "/inside"));
    }
  }
}
