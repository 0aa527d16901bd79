package radialfilters.convolve.internal.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * The filter where some pixels do not count, because they are NaN or beyond an ignored edge: the
 * convolution of the rest, mended in the patches that the missing pixels reach.
 */
final class WeightedMean {
  private static final int MOST_PATCHES = 16;

  private final LayerSum values;
  private final List<MissingPatch> patches = new ArrayList<>();

  WeightedMean(ImageBlock block, NanMode chosen) {
    NanMode mode = block.plan.signed ? NanMode.SPREAD : chosen;
    boolean ignoring = block.axes[0].edge == Edge.IGNORE;
    // Exact sums carry a NaN to just the pixels that give it weight.
    boolean carried = mode == NanMode.SPREAD && block.plan.exact && block.plan.weights.taps == null;
    values =
        new LayerSum(
            block, carried ? ImageBlock.Quantity.VALUES : ImageBlock.Quantity.FINITE_VALUES);
    if (carried && !ignoring) {
      return;
    }
    List<Interval> parts = ignoring || !block.bad.areFew() ? null : reached(block);
    if (parts == null || parts.size() > MOST_PATCHES) {
      patches.add(new MissingPatch(block, block, mode, block.bad.any() && !carried));
    } else {
      parts.forEach(part -> patches.add(new MissingPatch(block, block.badPart(part), mode, true)));
    }
  }

  /** Boxes that hold every wanted pixel within reach of a bad one: bands of rows, cut along x. */
  private static List<Interval> reached(ImageBlock block) {
    PixelSpan[] spans = new PixelSpan[3];
    Arrays.setAll(spans, axis -> block.axes[axis].around(block.plan.reach(axis)));
    BitSet rows = new BitSet();
    BitSet planes = new BitSet();
    block.bad.forEachRun(
        (firstX, lastX, y, z) -> {
          spans[1].mark(y, y, rows);
          spans[2].mark(z, z, planes);
        });
    BitSet depth = spans[2].within(block.plan.reach(2), planes);
    BitSet bands = spans[1].within(block.plan.reach(1), rows);
    List<Interval> parts = new ArrayList<>();
    int top = depth.isEmpty() ? -1 : bands.nextSetBit(0);
    while (top >= 0 && parts.size() <= MOST_PATCHES) {
      int bottom = bands.nextClearBit(top);
      Set<Long> seen = new HashSet<>();
      for (int i = top; i < bottom + 2 * block.plan.reach(1); i++) {
        seen.add(block.axes[1].pixelAt(spans[1].start + i));
      }
      BitSet columns = new BitSet();
      block.bad.forEachRun(
          (firstX, lastX, y, z) ->
              spans[0].mark(firstX, seen.contains(y) ? lastX : firstX - 1, columns));
      BitSet across = spans[0].within(block.plan.reach(0), columns);
      for (int left = across.nextSetBit(0); left >= 0; ) {
        int right = across.nextClearBit(left);
        parts.add(
            new FinalInterval(
                position(block, left, top, depth.nextSetBit(0)),
                position(block, right - 1, bottom - 1, depth.length() - 1)));
        left = across.nextSetBit(right);
      }
      top = bands.nextSetBit(bottom);
    }
    return parts;
  }

  private static long[] position(ImageBlock block, int x, int y, int z) {
    return block.position(
        block.axes[0].start + x, block.axes[1].start + y, block.axes[2].start + z);
  }

  static long bytes(ImageBlock block, NanMode mode) {
    boolean twoCounts = block.plan.isResampled() && (block.plan.signed || mode == NanMode.SPREAD);
    return 2 * LayerSum.bytes(block)
        + 4L * block.axes[0].length * block.axes[1].length
        + (block.source.holdsNan() ? (twoCounts ? 2 : 1) * BadPixelCounter.bytes(block) : 0);
  }

  void deliver(int plane, PlaneRows.Sink sink) {
    MissingPatch[] active =
        patches.stream().filter(patch -> patch.advance(plane)).toArray(MissingPatch[]::new);
    values.deliver(
        plane,
        (x, y, row, n) -> {
          for (MissingPatch patch : active) {
            patch.mend(x, y, row, n);
          }
          sink.accept(x, y, row, n);
        });
  }
}
