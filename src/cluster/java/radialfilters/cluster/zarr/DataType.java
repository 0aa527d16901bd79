package radialfilters.cluster.zarr;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import radialfilters.internal.raster.PixelRows;

/** The types of voxel, each held in the Java array of its size. */
public enum DataType {
  UINT8("u1", 0, 0xff),
  INT8("i1", Byte.MIN_VALUE, Byte.MAX_VALUE),
  UINT16("u2", 0, 0xffff),
  INT16("i2", Short.MIN_VALUE, Short.MAX_VALUE),
  UINT32("u4", 0, 0xffffffffL),
  INT32("i4", Integer.MIN_VALUE, Integer.MAX_VALUE),
  FLOAT32("f4", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
  FLOAT64("f8", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public final int bytes;

  /** NumPy's name, which version 2 uses. */
  final String code;

  private final double min;
  private final double max;

  DataType(String code, double min, double max) {
    this.code = code;
    this.min = min;
    this.max = max;
    bytes = code.charAt(1) - '0';
  }

  /** The name in version 3. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isFloat() {
    return Double.isInfinite(max);
  }

  /** Whether a 32-bit float holds each of its values. */
  public boolean fitsFloat() {
    return bytes < 4 || this == FLOAT32;
  }

  boolean holds(double value) {
    return isFloat() || (value >= min && value <= max && value == Math.rint(value));
  }

  Object newArray(int length) {
    if (isFloat()) {
      return bytes == 4 ? new float[length] : new double[length];
    }
    return bytes == 1 ? new byte[length] : bytes == 2 ? new short[length] : new int[length];
  }

  void fromBytes(byte[] raw, ByteOrder order, Object values) {
    ByteBuffer buffer = ByteBuffer.wrap(raw).order(order);
    if (values instanceof byte[]) {
      buffer.get((byte[]) values);
    } else if (values instanceof short[]) {
      buffer.asShortBuffer().get((short[]) values);
    } else if (values instanceof int[]) {
      buffer.asIntBuffer().get((int[]) values);
    } else if (values instanceof float[]) {
      buffer.asFloatBuffer().get((float[]) values);
    } else {
      buffer.asDoubleBuffer().get((double[]) values);
    }
  }

  byte[] toBytes(Object values, int length, ByteOrder order) {
    if (bytes == 1) {
      return (byte[]) values;
    }
    byte[] raw = new byte[length * bytes];
    ByteBuffer buffer = ByteBuffer.wrap(raw).order(order);
    if (values instanceof short[]) {
      buffer.asShortBuffer().put((short[]) values);
    } else if (values instanceof int[]) {
      buffer.asIntBuffer().put((int[]) values);
    } else if (values instanceof float[]) {
      buffer.asFloatBuffer().put((float[]) values);
    } else {
      buffer.asDoubleBuffer().put((double[]) values);
    }
    return raw;
  }

  /** Reads n values, a stride apart, into the start of a row. */
  void read(Object values, int offset, int stride, float[] row, int n) {
    if (stride == 1 && (this == UINT8 || this == UINT16 || this == FLOAT32)) {
      PixelRows.read(values, offset, row, n);
      return;
    }
    for (int i = 0; i < n; i++) {
      row[i] = get(values, offset + i * stride);
    }
  }

  private float get(Object values, int i) {
    switch (this) {
      case UINT8:
        return ((byte[]) values)[i] & 0xff;
      case INT8:
        return ((byte[]) values)[i];
      case UINT16:
        return ((short[]) values)[i] & 0xffff;
      case INT16:
        return ((short[]) values)[i];
      case UINT32:
        return (float) (((int[]) values)[i] & 0xffffffffL);
      case INT32:
        return (float) ((int[]) values)[i];
      case FLOAT32:
        return ((float[]) values)[i];
      default:
        return (float) ((double[]) values)[i];
    }
  }

  /** Writes the start of a row, and may overwrite it. Integers are rounded as in the plugin. */
  void write(float[] row, Object values, int offset, int stride, int n) {
    if (stride == 1 && (this == UINT8 || this == UINT16 || this == FLOAT32)) {
      PixelRows.write(row, values, offset, n);
    } else if (bytes < 4) {
      // ImageJ holds signed pixels as unsigned ones, counted from the lowest, and rounds those.
      for (int i = 0; i < n; i++) {
        row[i] -= (float) min;
      }
      PixelRows.round(row, (float) (max - min), n);
      for (int i = 0; i < n; i++) {
        set(values, offset + i * stride, (Float.floatToRawIntBits(row[i]) & 0xffff) + min);
      }
    } else {
      for (int i = 0; i < n; i++) {
        double value = isFloat() ? row[i] : Math.max(min, Math.min(max, Math.floor(row[i] + 0.5)));
        set(values, offset + i * stride, value);
      }
    }
  }

  private static void set(Object values, int i, double value) {
    if (values instanceof byte[]) {
      ((byte[]) values)[i] = (byte) (int) value;
    } else if (values instanceof short[]) {
      ((short[]) values)[i] = (short) (int) value;
    } else if (values instanceof int[]) {
      ((int[]) values)[i] = (int) (long) value;
    } else if (values instanceof float[]) {
      ((float[]) values)[i] = (float) value;
    } else {
      ((double[]) values)[i] = value;
    }
  }
}
