package radialfilters.cluster.zarr;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** A file of JSON metadata, with the checks that name it when a value is wrong. */
public final class Document {
  private static final int MAX_BYTES = 64 << 20;

  /** Python writes NaN bare, and zarr-python 2 reads only ASCII. */
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  public final ObjectNode root;
  final String name;

  private Document(ObjectNode root, String name) {
    this.root = root;
    this.name = name;
  }

  /** An empty one. */
  public static Document named(String name) {
    return new Document(JSON.createObjectNode(), name);
  }

  /** The one under a key, if there is such a file. */
  public static Optional<Document> read(Store store, String key) {
    return store
        .status(key)
        .map(
            file -> {
              if (file.getLen() > MAX_BYTES) {
                throw new ZarrException("%s is too large to be metadata.", store.name(key));
              }
              return parse(store.read(key, 0, (int) file.getLen()), store.name(key));
            });
  }

  static Document parse(byte[] bytes, String name) {
    JsonNode root;
    try {
      root = JSON.readTree(bytes);
    } catch (IOException e) {
      throw ZarrException.because(e, name + " is not valid JSON");
    }
    if (!root.isObject()) {
      throw new ZarrException("%s does not hold a JSON object.", name);
    }
    return new Document((ObjectNode) root, name);
  }

  public byte[] bytes() {
    try {
      return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Document copy() {
    return new Document(root.deepCopy(), name);
  }

  /** Unless the condition holds, throws a sentence that starts with the file's name. */
  void require(boolean condition, String predicate, Object... values) {
    if (!condition) {
      throw fault(predicate, values);
    }
  }

  ZarrException fault(String predicate, Object... values) {
    Object[] shown = values.clone();
    for (int i = 0; i < shown.length; i++) {
      if (shown[i] instanceof JsonNode) {
        String text = ((JsonNode) shown[i]).isMissingNode() ? "nothing" : shown[i].toString();
        shown[i] = text.length() > 100 ? text.substring(0, 100) + "..." : text;
      }
    }
    return new ZarrException("%s %s.", name, String.format(Locale.ROOT, predicate, shown));
  }

  /** A list of whole numbers within a range. */
  int[] integers(JsonNode parent, String key, int min, int max) {
    JsonNode list = parent.path(key);
    boolean valid = list.isArray();
    for (JsonNode item : list) {
      valid &= isWithin(item, min, max);
    }
    require(
        valid, "has %s for '%s', which must list whole numbers from %s to %s", list, key, min, max);
    return IntStream.range(0, list.size()).map(i -> list.get(i).intValue()).toArray();
  }

  /** A whole number within a range, which may be left out. */
  int integer(JsonNode parent, String key, int min, int max, int otherwise) {
    JsonNode value = parent.path(key);
    require(
        !parent.hasNonNull(key) || isWithin(value, min, max),
        "has %s for '%s', which must be a whole number from %s to %s",
        value,
        key,
        min,
        max);
    return parent.hasNonNull(key) ? value.intValue() : otherwise;
  }

  private static boolean isWithin(JsonNode value, int min, int max) {
    return value.isNumber()
        && value.doubleValue() == Math.rint(value.doubleValue())
        && value.doubleValue() >= min
        && value.doubleValue() <= max;
  }

  /** One of some words. If it is left out, the default, unless that is null. */
  String choice(JsonNode parent, String key, String otherwise, String... words) {
    String word = parent.hasNonNull(key) ? parent.get(key).asText() : otherwise;
    require(
        Arrays.asList(words).contains(word),
        "has %s for '%s', which must be one of '%s'",
        parent.path(key),
        key,
        String.join("', '", words));
    return word;
  }
}
