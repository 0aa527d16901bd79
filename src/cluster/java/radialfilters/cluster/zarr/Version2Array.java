package radialfilters.cluster.zarr;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The metadata in a file {@code .zarray}. */
final class Version2Array extends ChunkedArray {
  static final String FILE = ".zarray";

  private final String separator;

  Version2Array(Document document) {
    super(document);
    JsonNode root = document.root;
    chunkShape = box(root, "chunks");
    fileShape = chunkShape;
    String code = root.path("dtype").asText();
    type =
        Arrays.stream(DataType.values())
            .filter(each -> code.matches((each.bytes == 1 ? "[<>|]?" : "[<>]") + each.code))
            .findFirst()
            .orElseThrow(() -> unknownType(root.path("dtype")));
    fill = readFill(type);
    separator = document.choice(root, "dimension_separator", ".", ".", "/");
    List<Codec> codecs = new ArrayList<>();
    for (JsonNode filter : root.path("filters")) {
      codecs.add(Codec.of(document, filter.path("id"), filter, type.bytes));
    }
    if (root.hasNonNull("compressor")) {
      JsonNode compressor = root.get("compressor");
      codecs.add(Codec.of(document, compressor.path("id"), compressor, type.bytes));
    }
    boolean fortran = document.choice(root, "order", null, "C", "F").equals("F");
    int last = chunkShape.length - 1;
    encoding =
        new Encoding(
            IntStream.rangeClosed(0, last).map(d -> fortran ? last - d : d).toArray(),
            code.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
            codecs);
  }

  @Override
  String fileName() {
    return FILE;
  }

  @Override
  String key(long[] file) {
    return joined(file, separator);
  }

  @Override
  public ArrayMetadata forResult(DataType newType) {
    Document copy = copyFor(newType);
    if (newType != type) {
      copy.root.put(
          "dtype", (encoding.byteOrder.equals(ByteOrder.BIG_ENDIAN) ? ">" : "<") + newType.code);
    }
    return of(copy);
  }
}
