package radialfilters.cluster.zarr;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/** Small stores for tests, and their voxels as floats in C order. */
public final class Stores {
  public static final Configuration HADOOP = new Configuration();

  private Stores() {}

  public static Store at(Object location) {
    return Store.at(location.toString(), HADOOP);
  }

  public static ZarrArray level(Object location, int level) {
    return ZarrImage.open(at(location)).levels().get(level);
  }

  /** Writes JSON in which ' stands for ". */
  public static void json(Object location, String key, String text) {
    Store store = at(location);
    store.write(key, text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    store.remove(Store.SCRATCH);
  }

  /** The metadata of version 2, with NumPy's name for the type. */
  public static String version2(int[] shape, int[] chunk, String type, String compressor) {
    return "{'zarr_format':2,'shape':%s,'chunks':%s,'dtype':'%s','compressor':%s,'fill_value':0,'order':'C','filters':null}"
        .formatted(Arrays.toString(shape), Arrays.toString(chunk), type, compressor);
  }

  /** The metadata of version 3, with shards of zstd. */
  public static String sharded(int[] shape, int[] shard, int[] chunk, String type) {
    return """
    {'zarr_format':3,'node_type':'array','shape':%s,'data_type':'%s','fill_value':0,
     'chunk_grid':{'name':'regular','configuration':{'chunk_shape':%s}},
     'chunk_key_encoding':{'name':'default'},
     'codecs':[{'name':'sharding_indexed','configuration':{'chunk_shape':%s,
       'codecs':[{'name':'bytes','configuration':{'endian':'little'}},
         {'name':'zstd','configuration':{'level':1,'checksum':true}}],
       'index_codecs':[{'name':'bytes','configuration':{'endian':'little'}},{'name':'crc32c'}]}}]}
    """
        .formatted(Arrays.toString(shape), type, Arrays.toString(shard), Arrays.toString(chunk));
  }

  /** Writes a bare array. */
  public static void create(Object location, String metadata, float[] values) {
    json(location, metadata.contains("node_type") ? "zarr.json" : ".zarray", metadata);
    write(level(location, 0), values);
  }

  private static int[] voxel(int index, int[] shape) {
    int[] voxel = new int[shape.length];
    for (int d = shape.length - 1, rest = index; d >= 0; rest /= shape[d--]) {
      voxel[d] = rest % shape[d];
    }
    return voxel;
  }

  /** Takes each voxel's index in C order, its chunk's place, and its place in that chunk. */
  private interface Visitor {
    void visit(int index, List<Long> chunk, int[] within);
  }

  private static void visit(ArrayMetadata array, Visitor visitor) {
    int[] size = array.chunkShape();
    for (int i = 0; i < array.voxels(); i++) {
      int[] voxel = voxel(i, array.shape());
      Long[] chunk = new Long[size.length];
      Arrays.setAll(chunk, d -> (long) voxel[d] / size[d]);
      Arrays.setAll(voxel, d -> voxel[d] % size[d]);
      visitor.visit(i, List.of(chunk), voxel);
    }
  }

  private static long[] place(List<Long> chunk) {
    return chunk.stream().mapToLong(c -> c).toArray();
  }

  public static void write(ZarrArray array, float[] values) {
    Map<List<Long>, Chunk> chunks = new HashMap<>();
    visit(
        array.metadata,
        (i, chunk, within) ->
            chunks
                .computeIfAbsent(chunk, c -> Chunk.blank(array.metadata))
                .write(within, 0, new float[] {values[i]}, 1));
    try (ChunkWriter writer = new ChunkWriter(array)) {
      chunks.forEach((chunk, voxels) -> writer.write(place(chunk), voxels));
    }
    array.store.remove(Store.SCRATCH);
  }

  public static float[] read(ZarrArray array) {
    ChunkReader reader = new ChunkReader(array);
    Map<List<Long>, Optional<Chunk>> chunks = new HashMap<>();
    float[] values = new float[(int) array.metadata.voxels()];
    visit(
        array.metadata,
        (i, chunk, within) -> {
          float[] one = {(float) array.metadata.fill()};
          chunks
              .computeIfAbsent(chunk, c -> reader.read(place(c)))
              .ifPresent(c -> c.read(within, 0, one, 1));
          values[i] = one[0];
        });
    return values;
  }

  /** Asserts that a message is one sentence with all these parts. */
  public static void assertSentence(String message, String... parts) {
    assertTrue(
        message.matches("[^\n]+\\.") && !message.matches(".*(Exception|\\. [A-Z]).*"), message);
    for (String part : parts) {
      assertTrue(message.contains(part), () -> message + " lacks " + part);
    }
  }
}
