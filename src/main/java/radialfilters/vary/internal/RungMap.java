package radialfilters.vary.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;
import radialfilters.internal.raster.Workers;

/** Each pixel's position on a ladder, and for each rung the cells that have a share in it. */
public final class RungMap {
  static final int CELL = 16;

  final FloatRows positions;
  private final int[] cells = new int[3];
  private final BitSet[] used;

  /** Cells are one plane deep. */
  public RungMap(RowImage sizes, Interval area, SizeLadder ladder) {
    positions = new FloatRows(area);
    Arrays.setAll(
        cells, d -> (int) (d < 2 ? (area.dimension(d) - 1) / CELL + 1 : area.dimension(d)));
    used = new BitSet[ladder.count()];
    Arrays.setAll(used, rung -> new BitSet());
    Workers.current().run(cells[1] * cells[2], (band, worker) -> place(sizes, ladder, band));
  }

  /** Places the pixels of one row of cells. */
  private void place(RowImage sizes, SizeLadder ladder, int band) {
    long top = positions.min(1) + (long) (band % cells[1]) * CELL;
    boolean[] seen = new boolean[cells[0] * used.length];
    for (long y = top; y < top + CELL && y <= positions.max(1); y++) {
      long[] position = {positions.min(0), y, positions.min(2) + band / cells[1]};
      float[] row = positions.row(position);
      sizes.read(position, row, row.length);
      ladder.place(row, row.length);
      mark(row, seen);
    }
    synchronized (used) {
      for (int i = 0; i < seen.length; i++) {
        if (seen[i]) {
          used[i % used.length].set(band * cells[0] + i / used.length);
        }
      }
    }
  }

  private void mark(float[] row, boolean[] seen) {
    for (int x = 0; x < row.length; x++) {
      int below = (int) row[x];
      int at = x / CELL * used.length + below;
      seen[at] = true;
      seen[row[x] > below ? at + 1 : at] = true;
    }
  }

  private int index(int x, int y, int z) {
    return Math.toIntExact(((long) z * cells[1] + y) * cells[0] + x);
  }

  /** Ends its use. */
  public void recycle() {
    positions.recycle();
  }

  int rungs() {
    return used.length;
  }

  /** The cells that have a share in a rung. They must not be changed. */
  BitSet cellsOf(int rung) {
    return used[rung];
  }

  boolean hasAnyBelow(int rung) {
    return Arrays.stream(used, 0, rung).anyMatch(set -> !set.isEmpty());
  }

  /** Whether any of these cells of a plane has a pixel of a box, which lies within the map. */
  boolean meets(BitSet chosen, Interval box) {
    int left = (int) (box.min(0) - positions.min(0)) / CELL;
    int right = (int) (box.max(0) - positions.min(0)) / CELL;
    int bottom = (int) (box.max(1) - positions.min(1)) / CELL;
    for (int y = (int) (box.min(1) - positions.min(1)) / CELL; y <= bottom; y++) {
      if (!chosen.get(index(left, y, 0), index(right, y, 0) + 1).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The cells within a reach of these. */
  BitSet around(BitSet chosen, long[] reach, boolean periodic) {
    if (Arrays.stream(reach).allMatch(pixels -> pixels == 0)) {
      return chosen;
    }
    BitSet result = chosen;
    for (int d = 0, stride = 1; d < 3; stride *= cells[d++]) {
      // The last cell may be a narrow one, which a wrap crosses sooner.
      long steps =
          d < 2 ? (reach[d] + CELL - 1) / CELL + (periodic && reach[d] > 0 ? 1 : 0) : reach[d];
      int most = (int) Math.min(cells[d], steps);
      BitSet wider = new BitSet();
      for (int cell = result.nextSetBit(0); cell >= 0; cell = result.nextSetBit(cell + 1)) {
        int own = cell / stride % cells[d];
        boolean follows = own > 0 && result.get(cell - stride);
        for (int other = follows ? own + most : own - most; other <= own + most; other++) {
          if (periodic || (other >= 0 && other < cells[d])) {
            wider.set(cell + (Math.floorMod(other, cells[d]) - own) * stride);
          }
        }
      }
      result = wider;
    }
    return result;
  }

  /** Boxes that cover what of these cells is in a region: one for each tile of a grid from 0. */
  List<Interval> boxes(BitSet chosen, long[] tile, Interval region) {
    Map<List<Long>, long[]> boxes = new LinkedHashMap<>();
    for (int cell = chosen.nextSetBit(0); cell >= 0; ) {
      int end = Math.min(chosen.nextClearBit(cell), (cell / cells[0] + 1) * cells[0]);
      long left = positions.min(0) + (long) (cell % cells[0]) * CELL;
      long top = positions.min(1) + (long) (cell / cells[0] % cells[1]) * CELL;
      long z = positions.min(2) + cell / cells[0] / cells[1];
      Interval run =
          Intervals.intersect(
              region,
              Intervals.createMinMax(
                  left, top, z, left + (long) (end - cell) * CELL - 1, top + CELL - 1, z));
      if (!Intervals.isEmpty(run)) {
        add(run, tile, boxes);
      }
      cell = chosen.nextSetBit(end);
    }
    return boxes.values().stream().map(Intervals::createMinMax).collect(Collectors.toList());
  }

  private static void add(Interval run, long[] tile, Map<List<Long>, long[]> boxes) {
    for (long j = Math.floorDiv(run.min(1), tile[1]); j * tile[1] <= run.max(1); j++) {
      for (long i = Math.floorDiv(run.min(0), tile[0]); i * tile[0] <= run.max(0); i++) {
        long[] piece = {
          Math.max(run.min(0), i * tile[0]),
          Math.max(run.min(1), j * tile[1]),
          run.min(2),
          Math.min(run.max(0), (i + 1) * tile[0] - 1),
          Math.min(run.max(1), (j + 1) * tile[1] - 1),
          run.max(2)
        };
        long[] box = boxes.computeIfAbsent(Arrays.asList(i, j), key -> piece);
        for (int d = 0; d < 3; d++) {
          box[d] = Math.min(box[d], piece[d]);
          box[d + 3] = Math.max(box[d + 3], piece[d + 3]);
        }
      }
    }
  }

  /** Takes the pixels of a piece of a row from one index to before another. */
  interface Run {
    void take(int from, int to);
  }

  /** Finds the parts of a piece of a row that lie in these cells. */
  void forRuns(BitSet chosen, long[] position, int length, Run run) {
    int left = (int) (position[0] - positions.min(0));
    int first =
        index(
            0,
            (int) (position[1] - positions.min(1)) / CELL,
            (int) (position[2] - positions.min(2)));
    int end = (left + length - 1) / CELL + 1;
    for (int cell = left / CELL; cell < end; cell++) {
      int from = cell;
      while (cell < end && chosen.get(first + cell)) {
        cell++;
      }
      if (cell > from) {
        run.take(Math.max(0, from * CELL - left), Math.min(length, cell * CELL - left));
      }
    }
  }

  /** A source that keeps only each pixel's share in a rung. */
  RowImage shareOf(RowImage source, int rung) {
    return Rows.like(
        source,
        (position, row, length) -> {
          int left = (int) (position[0] - positions.min(0));
          float[] places = positions.row(position);
          int[] done = {0};
          forRuns(
              used[rung],
              position,
              length,
              (from, to) -> {
                if (done[0] == 0) {
                  source.read(position, row, length);
                }
                Arrays.fill(row, done[0], from, 0);
                for (int i = from; i < to; i++) {
                  float share = 1 - Math.abs(places[left + i] - rung);
                  row[i] = share > 0 ? share * row[i] : 0;
                }
                done[0] = to;
              });
          Arrays.fill(row, done[0], length, 0);
        });
  }
}
