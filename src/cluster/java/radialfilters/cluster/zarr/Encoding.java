package radialfilters.cluster.zarr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Supplier;

/** How a box of values becomes bytes: the order of its axes, that of each value, and the codecs. */
final class Encoding {
  /** The axes, from the one that changes slowest in the bytes to the one that changes fastest. */
  final int[] axes;

  final ByteOrder byteOrder;
  final List<Codec> codecs;

  Encoding(int[] axes, ByteOrder byteOrder, List<Codec> codecs) {
    this.axes = axes;
    this.byteOrder = byteOrder;
    this.codecs = codecs;
  }

  /** No codec swells so many bytes beyond this. */
  static int bound(int plainBytes) {
    return plainBytes + plainBytes / 4 + (1 << 16);
  }

  /** How many values apart two neighbours along each axis are. */
  int[] strides(int[] shape) {
    int[] strides = new int[shape.length];
    int stride = 1;
    for (int i = axes.length - 1; i >= 0; i--) {
      strides[axes[i]] = stride;
      stride *= shape[axes[i]];
    }
    return strides;
  }

  byte[] encode(byte[] plain) {
    byte[] bytes = plain;
    try {
      for (Codec codec : codecs) {
        bytes = codec.encode(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (LinkageError e) {
      throw unloadable(e);
    }
    return bytes;
  }

  private static ZarrException unloadable(LinkageError cause) {
    return ZarrException.because(
        cause,
        "A codec's native library cannot be unpacked into "
            + System.getProperty("java.io.tmpdir")
            + " and loaded on "
            + System.getProperty("os.arch"));
  }

  /** Gives exactly so many bytes, or throws a sentence about the thing of this name. */
  byte[] decode(byte[] stored, int length, Supplier<String> name) {
    byte[] bytes = stored;
    try {
      for (int i = codecs.size() - 1; i >= 0; i--) {
        bytes = codecs.get(i).decode(bytes, i == 0 ? length : bound(length));
      }
      if (bytes.length != length) {
        throw new IOException("it holds " + bytes.length + " bytes where " + length + " belong");
      }
      return bytes;
    } catch (IOException | RuntimeException e) {
      throw ZarrException.because(e, name.get() + " is corrupt or truncated");
    } catch (LinkageError e) {
      throw unloadable(e);
    }
  }
}
