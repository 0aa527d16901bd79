package radialfilters.cluster.zarr;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

/** Turns a chunk's bytes into those that are stored, and back. */
interface Codec {
  byte[] encode(byte[] plain) throws IOException;

  /** Throws if the bytes are damaged, or would give more than the limit. */
  byte[] decode(byte[] stored, int limit) throws IOException;

  /** The codec that metadata names, for values of so many bytes. */
  static Codec of(Document document, JsonNode name, JsonNode settings, int itemBytes) {
    switch (name.asText().replaceFirst("^numcodecs\\.", "")) {
      case "gzip":
        return new DeflateCodec(true, document.integer(settings, "level", -1, 9, 1));
      case "zlib":
        return new DeflateCodec(false, document.integer(settings, "level", -1, 9, 1));
      case "zstd":
        return new ZstdCodec(
            document.integer(settings, "level", -131072, 22, 0),
            settings.path("checksum").asBoolean());
      case "blosc":
        return new BloscCodec(document, settings, itemBytes);
      case "crc32c":
        return new Crc32cCodec();
      default:
        throw document.fault(
            "names the codec %s, and only gzip, zlib, zstd, blosc and crc32c are known", name);
    }
  }
}
