package radialfilters.cluster.zarr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.Collectors;

/** What an array's metadata says, checked. A subclass reads each version of Zarr. */
public abstract class ArrayMetadata {
  private static final int MAX_AXES = 32;
  private static final int MAX_LENGTH = 1 << 30;
  private static final double MAX_VOXELS = 0x1p53;
  private static final double MAX_FILES = 0x1p34;
  private static final int MAX_CHUNK_BYTES = 1 << 30;

  final Document document;
  private final int[] shape;

  ArrayMetadata(Document document) {
    this.document = document;
    shape = document.integers(document.root, "shape", 1, MAX_LENGTH);
    document.require(
        shape.length >= 2 && shape.length <= MAX_AXES,
        "has a 'shape' of length %s, and an image has 2 to %s axes",
        shape.length,
        MAX_AXES);
    document.require(
        product(shape) <= MAX_VOXELS,
        "has the 'shape' %s, which is past the limit of 2^53 voxels",
        document.root.get("shape"));
  }

  static ArrayMetadata of(Document document) {
    String version = document.choice(document.root, "zarr_format", null, "2", "3");
    ArrayMetadata array =
        version.equals("2") ? new Version2Array(document) : new Version3Array(document);
    document.require(
        product(array.chunkShape()) * array.type().bytes <= MAX_CHUNK_BYTES,
        "has chunks of %s %s voxels, which is past the limit of 1 GiB each",
        Arrays.toString(array.chunkShape()),
        array.type().label());
    document.require(
        product(array.shape) / product(array.fileShape()) <= MAX_FILES,
        "has a 'shape' of %s in files of %s, which is past the limit of 2^34 files",
        Arrays.toString(array.shape),
        Arrays.toString(array.fileShape()));
    return array;
  }

  static double product(int[] sizes) {
    return Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  public final int[] shape() {
    return shape.clone();
  }

  public final long voxels() {
    return (long) product(shape);
  }

  /** The box that is compressed as one. */
  public abstract int[] chunkShape();

  /** The box that one file holds: a shard, or else a chunk. */
  public abstract int[] fileShape();

  public abstract DataType type();

  /** The value of the voxels of a chunk that is not stored. */
  public abstract double fill();

  /** The name of the metadata's own file. */
  abstract String fileName();

  abstract Encoding encoding();

  /** Null if each chunk has its own file. */
  abstract Sharding sharding();

  /** The key of the file at a place in the grid of files. */
  abstract String key(long[] file);

  /** The metadata of an array like this one that can be written, with voxels of a type. */
  public abstract ArrayMetadata forResult(DataType newType);

  final int chunkVoxels() {
    return (int) product(chunkShape());
  }

  /** The place in the grid of files that has a chunk. */
  final long[] fileOf(long[] chunk) {
    long[] file = chunk.clone();
    if (sharding() != null) {
      Arrays.setAll(file, d -> chunk[d] / sharding().counts[d]);
    }
    return file;
  }

  static String joined(long[] place, String separator) {
    return Arrays.stream(place).mapToObj(Long::toString).collect(Collectors.joining(separator));
  }

  /** A size for each axis. */
  final int[] box(JsonNode parent, String key) {
    int[] box = document.integers(parent, key, 1, MAX_LENGTH);
    document.require(
        box.length == shape.length,
        "has %s for '%s', which does not fit a 'shape' of %s axes",
        parent.get(key),
        key,
        shape.length);
    return box;
  }

  final ZarrException unknownType(JsonNode name) {
    return document.fault(
        "has voxels of the type %s, and only integers of 8, 16 and 32 bits and floats of 32 and 64"
            + " can be filtered",
        name);
  }

  /** A float may be a word, or its bits in hexadecimal. Null, which leaves the value open, is 0. */
  final double readFill(DataType type) {
    JsonNode fill = document.root.path("fill_value");
    String text = fill.asText();
    double value;
    if (fill.isNull() || fill.isMissingNode()) {
      value = 0;
    } else if (fill.isNumber()) {
      value = fill.doubleValue();
    } else if (text.matches("NaN|-?Infinity")) {
      value = Double.parseDouble(text);
    } else {
      document.require(
          type.isFloat() && text.matches("0x\\p{XDigit}{" + 2 * type.bytes + "}"),
          "has %s for 'fill_value', which is no number",
          fill);
      long bits = Long.parseUnsignedLong(text.substring(2), 16);
      value = type.bytes == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }
    document.require(
        type.holds(value), "has %s for 'fill_value', which is no %s", fill, type.label());
    return value;
  }

  /** A copy of the document, with the fill value as a new type of float needs it. */
  final Document copyFor(DataType newType) {
    Document copy = document.copy();
    if (newType != type() && document.root.hasNonNull("fill_value")) {
      float fill = (float) fill();
      if (Float.isFinite(fill)) {
        copy.root.put("fill_value", (double) fill);
      } else {
        copy.root.put("fill_value", Float.toString(fill));
      }
    }
    return copy;
  }
}
