package radialfilters.cluster.zarr;

import com.fasterxml.jackson.databind.JsonNode;
import com.scalableminds.bloscjava.Blosc;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The codec blosc. */
final class BloscCodec implements Codec {
  private static final int HEADER = 16;

  private final Blosc.Compressor compressor;
  private final int level;
  private final Blosc.Shuffle shuffle;
  private final int itemBytes;
  private final int blockBytes;

  BloscCodec(Document document, JsonNode settings, int typeBytes) {
    compressor =
        Blosc.Compressor.fromString(
            document.choice(settings, "cname", "lz4", "lz4", "lz4hc", "blosclz", "zstd", "zlib"));
    level = document.integer(settings, "clevel", 0, 9, 5);
    itemBytes = Math.max(1, document.integer(settings, "typesize", 0, 255, typeBytes));
    blockBytes = document.integer(settings, "blocksize", 0, Integer.MAX_VALUE, 0);
    // Version 3 has words where version 2 has numbers, and −1 to choose by the type.
    String[] words = {"noshuffle", "shuffle", "bitshuffle"};
    int number =
        settings.path("shuffle").isTextual()
            ? Arrays.asList(words).indexOf(document.choice(settings, "shuffle", null, words))
            : document.integer(settings, "shuffle", -1, 2, 1);
    shuffle = Blosc.Shuffle.fromInt(number >= 0 ? number : itemBytes == 1 ? 2 : 1);
  }

  @Override
  public byte[] encode(byte[] plain) {
    return Blosc.compress(plain, itemBytes, compressor, level, shuffle, blockBytes, 1);
  }

  @Override
  public byte[] decode(byte[] stored, int limit) throws IOException {
    // The native code allocates whatever the header asks for.
    ByteBuffer header = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
    if (stored.length < HEADER || header.getInt(12) != stored.length) {
      throw new IOException("its length is not that in its blosc header");
    }
    if (header.getInt(4) <= 0 || header.getInt(4) > limit) {
      throw new IOException("its blosc header does not give the size of a chunk");
    }
    return Blosc.decompress(stored, 1);
  }
}
