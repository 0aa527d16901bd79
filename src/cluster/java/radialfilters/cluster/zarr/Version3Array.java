package radialfilters.cluster.zarr;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The metadata in an array's file {@code zarr.json}. */
final class Version3Array extends ChunkedArray {
  static final String FILE = "zarr.json";

  private static final String SHARDING = "sharding_indexed";
  private static final int MAX_CHUNKS_IN_SHARD = 1 << 22;
  private static final List<String> KEYS =
      Arrays.asList(
          "zarr_format",
          "node_type",
          "shape",
          "data_type",
          "chunk_grid",
          "chunk_key_encoding",
          "fill_value",
          "codecs",
          "attributes",
          "dimension_names");

  private final String prefix;
  private final String separator;

  Version3Array(Document document) {
    super(document);
    JsonNode root = document.root;
    root.fieldNames().forEachRemaining(key -> requireUnderstood(key, root.get(key)));
    type =
        Arrays.stream(DataType.values())
            .filter(each -> each.label().equals(nameOf(root.path("data_type")).asText()))
            .findFirst()
            .orElseThrow(() -> unknownType(root.path("data_type")));
    fill = readFill(type);
    document.choice(root.path("chunk_grid"), "name", null, "regular");
    fileShape = box(root.path("chunk_grid").path("configuration"), "chunk_shape");
    JsonNode keys = root.path("chunk_key_encoding");
    boolean modern =
        document.choice(keys, "name", keys.textValue(), "default", "v2").equals("default");
    separator =
        document.choice(keys.path("configuration"), "separator", modern ? "/" : ".", "/", ".");
    prefix = modern ? "c" + separator : "";
    JsonNode shards = shardSettings(root);
    chunkShape = shards == null ? fileShape : box(shards, "chunk_shape");
    encoding =
        readEncoding((shards == null ? root : shards).path("codecs"), fileShape.length, type.bytes);
    sharding = shards == null ? null : readSharding(shards);
  }

  /** The specification forbids opening an array with an unknown key, unless that key allows it. */
  private void requireUnderstood(String key, JsonNode value) {
    document.require(
        KEYS.contains(key)
            || value.isNull()
            || (value.isArray() && value.isEmpty())
            || !value.path("must_understand").asBoolean(true),
        "has the extension '%s', which is not known",
        key);
  }

  /** A name may stand alone, or in an object beside its configuration. */
  private static JsonNode nameOf(JsonNode thing) {
    return thing.isObject() ? thing.path("name") : thing;
  }

  /** Null unless sharding is the one codec. */
  private static JsonNode shardSettings(JsonNode root) {
    JsonNode codecs = root.path("codecs");
    return codecs.size() == 1 && nameOf(codecs.path(0)).asText().equals(SHARDING)
        ? codecs.get(0).path("configuration")
        : null;
  }

  private Encoding readEncoding(JsonNode list, int rank, int itemBytes) {
    int[] axes = IntStream.range(0, rank).toArray();
    ByteOrder order = null;
    List<Codec> codecs = new ArrayList<>();
    for (JsonNode codec : list) {
      String name = nameOf(codec).asText();
      JsonNode settings = codec.path("configuration");
      document.require(
          !name.equals(SHARDING),
          "has the codec '%s' beside or within another, and it is only known alone",
          SHARDING);
      if (name.equals("transpose") || name.equals("bytes")) {
        document.require(order == null, "has the codec '%s' after 'bytes'", name);
        if (name.equals("transpose")) {
          axes = transposed(axes, settings);
        } else {
          boolean big =
              document.choice(settings, "endian", "little", "little", "big").equals("big");
          order = big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        }
      } else {
        codecs.add(Codec.of(document, nameOf(codec), settings, itemBytes));
        document.require(order != null, "has no codec 'bytes' before '%s'", name);
      }
    }
    document.require(order != null, "has no codec 'bytes'");
    return new Encoding(axes, order, codecs);
  }

  private int[] transposed(int[] axes, JsonNode settings) {
    int[] order = document.integers(settings, "order", 0, axes.length - 1);
    document.require(
        order.length == axes.length && Arrays.stream(order).distinct().count() == axes.length,
        "has %s for 'order', which must name each axis once",
        settings.get("order"));
    return Arrays.stream(order).map(d -> axes[d]).toArray();
  }

  private Sharding readSharding(JsonNode settings) {
    document.require(
        IntStream.range(0, fileShape.length).allMatch(d -> fileShape[d] % chunkShape[d] == 0),
        "has shards of %s, which chunks of %s do not divide",
        Arrays.toString(fileShape),
        Arrays.toString(chunkShape));
    int[] counts =
        IntStream.range(0, fileShape.length).map(d -> fileShape[d] / chunkShape[d]).toArray();
    document.require(
        product(counts) <= MAX_CHUNKS_IN_SHARD,
        "has shards of %s chunks, which is past the limit of 2^22",
        Arrays.toString(counts));
    Encoding index = readEncoding(settings.path("index_codecs"), counts.length + 1, Long.BYTES);
    document.require(
        index.codecs.stream().allMatch(codec -> codec instanceof Crc32cCodec),
        "compresses the index of its shards, which must have a fixed size");
    return new Sharding(
        counts,
        index,
        document.choice(settings, "index_location", "end", "end", "start").equals("start"));
  }

  @Override
  String fileName() {
    return FILE;
  }

  @Override
  String key(long[] file) {
    return prefix + joined(file, separator);
  }

  /** A shard's index moves to its end, so that no shard need be held in memory. */
  @Override
  public ArrayMetadata forResult(DataType newType) {
    Document copy = copyFor(newType);
    JsonNode shards = shardSettings(copy.root);
    if (shards != null && sharding.indexAtStart) {
      ((ObjectNode) shards).put("index_location", "end");
    }
    if (newType != type) {
      copy.root.put("data_type", newType.label());
      retype((ArrayNode) (shards == null ? copy.root : shards).get("codecs"), newType);
    }
    return of(copy);
  }

  private void retype(ArrayNode codecs, DataType newType) {
    for (int i = 0; i < codecs.size(); i++) {
      JsonNode settings = codecs.get(i).path("configuration");
      if (nameOf(codecs.get(i)).asText().equals("bytes") && !settings.has("endian")) {
        ObjectNode bytes = codecs.objectNode().put("name", "bytes");
        bytes.putObject("configuration").put("endian", "little");
        codecs.set(i, bytes);
      } else if (settings.has("typesize")) {
        ((ObjectNode) settings).put("typesize", newType.bytes);
      }
    }
  }
}
