package radialfilters.cluster.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Checksum;
import org.apache.hadoop.util.PureJavaCrc32C;

/** The codec crc32c, which appends a checksum. */
final class Crc32cCodec implements Codec {
  static final int BYTES = 4;

  private static int sum(byte[] bytes, int length) {
    Checksum sum = new PureJavaCrc32C();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }

  @Override
  public byte[] encode(byte[] plain) {
    byte[] stored = Arrays.copyOf(plain, plain.length + BYTES);
    ByteBuffer.wrap(stored)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(plain.length, sum(plain, plain.length));
    return stored;
  }

  @Override
  public byte[] decode(byte[] stored, int limit) throws IOException {
    int length = stored.length - BYTES;
    if (length < 0
        || ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN).getInt(length)
            != sum(stored, length)) {
      throw new IOException("its checksum is wrong");
    }
    return Arrays.copyOf(stored, length);
  }
}
