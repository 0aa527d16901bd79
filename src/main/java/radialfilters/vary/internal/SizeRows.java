package radialfilters.vary.internal;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;
import radialfilters.internal.raster.Workers;

/** The size of the blur at each pixel, from a map: gain · (map − focus), where NaN stands for 0. */
public final class SizeRows extends RowImage {
  /** With more different sizes than this, a map counts as continuous. */
  private static final int MOST_DISTINCT = 64;

  private final RowImage map;
  private final double gain;
  private final double focus;
  private final boolean signed;

  /** What a map holds. */
  public static final class Survey {
    /** Of the magnitudes. */
    public double smallest = Double.POSITIVE_INFINITY;

    public double largest;

    /** All of them if they are few, else null. */
    public Set<Double> distinct = new TreeSet<>();

    /** Of a sample of neighbours: those whose sizes are far apart, less those that are not. */
    private long jumps;

    /** Whether sizes mostly jump from pixel to pixel, so that every block has most of them. */
    public boolean isNoisy() {
      return jumps > 0;
    }

    private void add(float[] row) {
      for (int x = 1; x < row.length; x += 31) {
        jumps += Math.abs(row[x] - row[x - 1]) > 0.1f * row[x] ? 1 : -1;
      }
      // The bits of a magnitude are in its order, and integers are compared without a branch.
      int least = Integer.MAX_VALUE;
      int most = 0;
      for (float value : row) {
        int bits = Float.isNaN(value) ? 0 : Float.floatToRawIntBits(value) & Integer.MAX_VALUE;
        least = Math.min(least, bits);
        most = Math.max(most, bits);
      }
      smallest = Math.min(smallest, Float.intBitsToFloat(least));
      largest = Math.max(largest, Float.intBitsToFloat(most));
      for (int x = 0; distinct != null && x < (least == most ? 1 : row.length); x++) {
        if (x == 0 || Float.compare(row[x], row[x - 1]) != 0) {
          distinct.add(Float.isNaN(row[x]) ? 0.0 : Math.abs(row[x]));
          distinct = distinct.size() > MOST_DISTINCT ? null : distinct;
        }
      }
    }

    private void add(Survey other) {
      smallest = Math.min(smallest, other.smallest);
      largest = Math.max(largest, other.largest);
      jumps += other.jumps;
      if (distinct != null && other.distinct != null) {
        distinct.addAll(other.distinct);
      }
      distinct =
          distinct == null || other.distinct == null || distinct.size() > MOST_DISTINCT
              ? null
              : distinct;
    }
  }

  /** Unless the sizes are signed, they are magnitudes. */
  public SizeRows(RowImage map, double gain, double focus, boolean signed) {
    super(map);
    this.map = map;
    this.gain = gain;
    this.focus = focus;
    this.signed = signed;
  }

  public Survey survey() {
    Workers workers = Workers.current();
    Survey[] parts = new Survey[workers.count()];
    Arrays.setAll(parts, i -> new Survey());
    Rows.forEach(
        this,
        (position, row, worker) -> {
          read(position, row, row.length);
          parts[worker].add(row);
        });
    Survey whole = new Survey();
    Arrays.stream(parts).forEach(whole::add);
    return whole;
  }

  @Override
  public void read(long[] position, float[] row, int length) {
    map.read(position, row, length);
    // A pixel that was given as the focus is in focus, though the map holds it as a float.
    float sharp = (float) focus;
    float factor = (float) gain;
    for (int i = 0; i < length; i++) {
      row[i] = factor * (row[i] - sharp);
    }
    for (int i = 0; !signed && i < length; i++) {
      row[i] = Math.abs(row[i]);
    }
  }

  @Override
  public void write(long[] position, float[] row, int length) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean holdsNan() {
    return false;
  }
}
