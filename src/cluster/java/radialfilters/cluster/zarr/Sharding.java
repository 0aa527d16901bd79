package radialfilters.cluster.zarr;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;

/** How several chunks share a file, with an index of an offset and a length for each. */
final class Sharding {
  /** Both numbers of a chunk that is not stored. */
  static final long ABSENT = -1;

  final boolean indexAtStart;

  /** The chunks in a shard along each axis. */
  final int[] counts;

  private final Encoding encoding;
  private final int[] strides;
  private final int entries;

  /** The index is an array with the axes of the counts, and one more of length 2. */
  Sharding(int[] counts, Encoding encoding, boolean indexAtStart) {
    this.counts = counts;
    this.encoding = encoding;
    this.indexAtStart = indexAtStart;
    int[] shape = Arrays.copyOf(counts, counts.length + 1);
    shape[counts.length] = 2;
    strides = encoding.strides(shape);
    entries = Arrays.stream(shape).reduce(1, Math::multiplyExact);
  }

  int indexBytes() {
    return Long.BYTES * entries + Crc32cCodec.BYTES * encoding.codecs.size();
  }

  /** Where the index has the offset of the chunk at a place in the whole array's grid. */
  int offsetEntry(long[] chunk) {
    int entry = 0;
    for (int d = 0; d < counts.length; d++) {
      entry += (int) (chunk[d] % counts[d]) * strides[d];
    }
    return entry;
  }

  int lengthEntry(long[] chunk) {
    return offsetEntry(chunk) + strides[counts.length];
  }

  long[] emptyIndex() {
    long[] index = new long[entries];
    Arrays.fill(index, ABSENT);
    return index;
  }

  byte[] encode(long[] index) {
    byte[] plain = new byte[Long.BYTES * entries];
    ByteBuffer.wrap(plain).order(encoding.byteOrder).asLongBuffer().put(index);
    return encoding.encode(plain);
  }

  long[] decode(byte[] stored, Supplier<String> name) {
    long[] index = new long[entries];
    ByteBuffer.wrap(encoding.decode(stored, Long.BYTES * entries, name))
        .order(encoding.byteOrder)
        .asLongBuffer()
        .get(index);
    return index;
  }
}
