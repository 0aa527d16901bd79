package radialfilters.image;

import java.util.OptionalDouble;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;
import radialfilters.internal.raster.Workers;

/** A channel seen as light, raised to the highlights' power. What is written is turned back. */
final class LightRows extends RowImage {
  /** How one channel's values stand for light. */
  static final class Scale {

    /** Null where the power is 1. */
    private final PowerTable raising;

    private final PowerTable lowering;

    /** By level. Null unless the values are sRGB. */
    private final float[] decoded;

    /** The value of no light, and whether values fall as light rises. */
    private final float origin;

    private final boolean negative;
    private final float white;

    /** Whether the channel has a value that is not finite. */
    private volatile boolean missing;

    /** In a negative, black is the value that is shown so, or any that lies beyond it. */
    Scale(RowImage channel, double power, boolean srgb, OptionalDouble black) {
      raising = power == 1 ? null : new PowerTable(power);
      lowering = power == 1 ? null : new PowerTable(1 / power);
      negative = black.isPresent();
      decoded = srgb ? new float[256] : null;
      for (int level = 0; srgb && level < 256; level++) {
        decoded[level] = (float) Math.pow(Srgb.light(negative ? 255 - level : level), power);
      }
      float[] range = srgb ? new float[] {0, 255} : negative ? range(channel) : bounds(channel);
      double shown = black.orElse(0);
      origin =
          !negative ? 0 : (float) (Double.isFinite(shown) ? Math.max(shown, range[1]) : range[1]);
      double largest =
          Math.max(Math.abs((double) range[0] - origin), Math.abs((double) range[1] - origin));
      // A power of two, so that scaling by it rounds nothing.
      white = srgb ? 1 : Math.scalb(1f, Math.max(-100, Math.min(100, Math.getExponent(largest))));
    }

    /**
     * The same largest magnitude as {@link #range} has, by a SIMD loop if all values are finite.
     */
    private float[] bounds(RowImage channel) {
      float[][] sizes = new float[Workers.current().count()][(int) channel.dimension(0)];
      Rows.forEach(
          channel,
          (position, row, worker) -> {
            channel.read(position, row, row.length);
            keepLarger(sizes[worker], row);
          });
      float largest = 0;
      for (float[] row : sizes) {
        for (float size : row) {
          largest = Math.max(largest, size);
        }
      }
      return Float.isFinite(largest) ? new float[] {-largest, largest} : range(channel);
    }

    private static void keepLarger(float[] sizes, float[] row) {
      for (int i = 0; i < row.length; i++) {
        sizes[i] = Math.max(sizes[i], Math.abs(row[i]));
      }
    }

    /** Of the finite values. */
    private float[] range(RowImage channel) {
      float[] range = {Float.MAX_VALUE, -Float.MAX_VALUE};
      Rows.forEach(
          channel,
          (position, row, worker) -> {
            channel.read(position, row, row.length);
            float low = Float.MAX_VALUE;
            float high = -Float.MAX_VALUE;
            for (float value : row) {
              if (value >= low && value <= high) {
                continue;
              }
              if (Float.isFinite(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
              } else {
                missing = true;
              }
            }
            synchronized (range) {
              range[0] = Math.min(range[0], low);
              range[1] = Math.max(range[1], high);
            }
          });
      return range[0] <= range[1] ? range : new float[2];
    }
  }

  private final RowImage channel;
  private final Scale scale;

  private final boolean holdsNan;

  /** The channel that the scale was made of, which need not be searched for NaN again. */
  static LightRows source(RowImage channel, Scale scale) {
    return new LightRows(channel, scale, scale.missing);
  }

  static LightRows target(RowImage channel, Scale scale) {
    return new LightRows(channel, scale, channel.holdsNan());
  }

  private LightRows(RowImage channel, Scale scale, boolean holdsNan) {
    super(channel);
    this.holdsNan = holdsNan;
    this.channel = channel;
    this.scale = scale;
  }

  @Override
  public void read(long[] position, float[] row, int length) {
    if (scale.decoded != null) {
      channel.readLevels(position, row, length, scale.decoded);
      return;
    }
    channel.read(position, row, length);
    invert(row, length);
    if (scale.raising != null) {
      scale.raising.raise(row, length, 1 / scale.white, 1);
    }
  }

  @Override
  public void write(long[] position, float[] row, int length) {
    if (scale.lowering != null) {
      scale.lowering.raise(row, length, 1, scale.white);
    }
    if (scale.decoded != null) {
      Srgb.encode(row, length);
    }
    invert(row, length);
    channel.write(position, row, length);
  }

  private void invert(float[] row, int length) {
    for (int i = 0; scale.negative && i < length; i++) {
      row[i] = scale.origin - row[i];
    }
  }

  @Override
  public boolean holdsNan() {
    return holdsNan;
  }

  @Override
  public boolean mayHoldOutliers() {
    return scale.decoded == null || scale.raising != null;
  }
}
