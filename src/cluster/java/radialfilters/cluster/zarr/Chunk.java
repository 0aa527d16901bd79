package radialfilters.cluster.zarr;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import radialfilters.internal.Cache;

/** The voxels of one chunk, in the order in which they are stored. */
public final class Chunk {
  /**
   * Released arrays, by type and length, for a source and a target. A chunk lives long enough to be
   * copied by the garbage collector several times, which would cost a fifth of a job's time.
   */
  private static final Cache<List<Object>, Queue<Object>> SPARE = new Cache<>(2);

  private final ArrayMetadata array;
  private final int[] strides;
  private Object values;

  private Chunk(ArrayMetadata array) {
    this.array = array;
    Object used = spare().poll();
    values = used != null ? used : array.type().newArray(array.chunkVoxels());
    strides = array.encoding().strides(array.chunkShape());
  }

  private Queue<Object> spare() {
    return SPARE.get(Arrays.asList(array.type(), array.chunkVoxels()), ConcurrentLinkedQueue::new);
  }

  /** One of zeros. */
  public static Chunk blank(ArrayMetadata array) {
    Chunk chunk = new Chunk(array);
    int length = array.chunkVoxels();
    Object zeros = array.type().newArray(Math.min(length, 1024));
    for (int i = 0; i < length; i += 1024) {
      System.arraycopy(zeros, 0, chunk.values, i, Math.min(1024, length - i));
    }
    return chunk;
  }

  static Chunk decode(ArrayMetadata array, byte[] stored, Supplier<String> name) {
    byte[] plain = array.encoding().decode(stored, array.chunkVoxels() * array.type().bytes, name);
    Chunk chunk = new Chunk(array);
    array.type().fromBytes(plain, array.encoding().byteOrder, chunk.values);
    return chunk;
  }

  /** Leaves its memory to a later chunk. It cannot be used afterwards. */
  public void release() {
    spare().add(values);
    values = null;
  }

  byte[] encode() {
    return array
        .encoding()
        .encode(array.type().toBytes(values, array.chunkVoxels(), array.encoding().byteOrder));
  }

  private int offset(int[] voxel) {
    int offset = 0;
    for (int d = 0; d < strides.length; d++) {
      offset += voxel[d] * strides[d];
    }
    return offset;
  }

  /** Reads n voxels along an axis, from one that is counted from the chunk's corner. */
  public void read(int[] voxel, int axis, float[] row, int n) {
    array.type().read(values, offset(voxel), strides[axis], row, n);
  }

  /** Writes them, rounded and clamped if they are integers. May overwrite the row. */
  public void write(int[] voxel, int axis, float[] row, int n) {
    array.type().write(row, values, offset(voxel), strides[axis], n);
  }
}
