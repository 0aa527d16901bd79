package radialfilters.cluster.zarr;

import java.util.function.Supplier;

/** The voxels of one chunk, in the order in which they are stored. */
public final class Chunk {
  private final ArrayMetadata array;
  private final Object values;
  private final int[] strides;

  private Chunk(ArrayMetadata array, Object values) {
    this.array = array;
    this.values = values;
    strides = array.encoding().strides(array.chunkShape());
  }

  /** One of zeros. */
  public static Chunk blank(ArrayMetadata array) {
    return new Chunk(array, array.type().newArray(array.chunkVoxels()));
  }

  static Chunk decode(ArrayMetadata array, byte[] stored, Supplier<String> name) {
    byte[] plain = array.encoding().decode(stored, array.chunkVoxels() * array.type().bytes, name);
    return new Chunk(array, array.type().fromBytes(plain, array.encoding().byteOrder));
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
