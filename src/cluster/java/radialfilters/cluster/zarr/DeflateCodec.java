package radialfilters.cluster.zarr;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.IOUtils;

/** The codecs gzip and zlib, which differ only in their headers. */
final class DeflateCodec implements Codec {
  private static final int BUFFER = 1 << 16;

  private final boolean gzip;
  private final int level;

  DeflateCodec(boolean gzip, int level) {
    this.gzip = gzip;
    this.level = level;
  }

  @Override
  public byte[] encode(byte[] plain) throws IOException {
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    try (OutputStream out = gzip ? gzipInto(stored) : zlibInto(stored)) {
      out.write(plain);
    }
    return stored.toByteArray();
  }

  private OutputStream gzipInto(OutputStream stored) throws IOException {
    return new GZIPOutputStream(stored, BUFFER) {
      {
        def.setLevel(level);
      }
    };
  }

  private OutputStream zlibInto(OutputStream stored) {
    return new DeflaterOutputStream(stored, new Deflater(level), BUFFER) {
      @Override
      public void close() throws IOException {
        super.close();
        def.end();
      }
    };
  }

  @Override
  public byte[] decode(byte[] stored, int limit) throws IOException {
    InputStream bytes = new ByteArrayInputStream(stored);
    try (InputStream in =
        gzip ? new GZIPInputStream(bytes, BUFFER) : new InflaterInputStream(bytes)) {
      byte[] plain = new byte[limit];
      int length = IOUtils.read(in, plain);
      // Reading to the end also checks the sum that stands there.
      if (in.read() >= 0) {
        throw new IOException("it holds more than a chunk");
      }
      return length == limit ? plain : Arrays.copyOf(plain, length);
    }
  }
}
