package radialfilters.vary.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import net.imglib2.Interval;
import net.imglib2.parallel.Parallelization;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.RadialConvolution;
import radialfilters.convolve.internal.form.HartleyBank;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Workers;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;

/**
 * Does all the small and middling rungs of a plane a block at a time, so that they share a
 * transform. It knows no missing pixels and no exact kernels.
 */
public final class RungBank {
  /** The largest half-width of each class of rungs, and the size of its blocks. */
  private static final int[][] CLASSES = {{12, 256}, {48, 256}, {112, 512}};

  private static final Cache<List<Object>, float[][]> RESPONSES = new Cache<>(128);

  private final IntFunction<Kernel> kernels;
  private final double[] spacing;

  /** The kernels are by rung, and are made of components. */
  public RungBank(IntFunction<Kernel> kernels, double[] spacing) {
    this.kernels = kernels;
    this.spacing = spacing.clone();
  }

  /** Adds the rungs from 1 on that it can do to the sums, and returns the first that it cannot. */
  int add(
      RungMap map,
      RowImage source,
      Edge edge,
      boolean scattering,
      FloatRows sums,
      Monitor monitor) {
    int first = 1;
    for (int[] sizes : CLASSES) {
      int end = first;
      while (end < map.rungs() && halfWidth(end) <= sizes[0]) {
        end++;
      }
      if (end > first) {
        new Pass(map, first, end, sizes[1], edge, scattering).run(source, sums, monitor);
      }
      first = end;
    }
    return first;
  }

  private int halfWidth(int rung) {
    return (int) Math.ceil(kernels.apply(rung).support() / Math.min(spacing[0], spacing[1]));
  }

  /** The rungs of one class. */
  private final class Pass {
    private final RungMap map;
    private final int first;
    private final int end;
    private final int size;
    private final int margin;
    private final boolean scattering;
    private final Edge edge;
    private final Workers workers = Workers.current();
    private final HartleyBank[] banks = new HartleyBank[workers.count()];

    Pass(RungMap map, int first, int end, int size, Edge edge, boolean scattering) {
      this.map = map;
      this.first = first;
      this.end = end;
      this.size = size;
      this.edge = edge;
      this.scattering = scattering;
      margin = halfWidth(end - 1);
    }

    private HartleyBank bank(int worker) {
      if (banks[worker] == null) {
        banks[worker] = new HartleyBank(size, margin);
      }
      return banks[worker];
    }

    void run(RowImage source, FloatRows sums, Monitor monitor) {
      long side = size - 2L * margin;
      long[] reach = {scattering ? margin : 0, scattering ? margin : 0, 0};
      Map<List<Long>, List<Integer>> rungsByBlock = new LinkedHashMap<>();
      for (int rung = first; rung < end; rung++) {
        BitSet cells = map.around(map.cellsOf(rung), reach, edge == Edge.PERIODIC);
        // The rungs of a block share its rounding, so they must not depend on the region.
        for (Interval box : map.boxes(cells, new long[] {side, side}, map.positions)) {
          List<Long> corner = Arrays.asList(box.min(0) / side * side, box.min(1) / side * side);
          rungsByBlock.computeIfAbsent(corner, key -> new ArrayList<>()).add(rung);
        }
      }
      List<List<Long>> corners = new ArrayList<>(rungsByBlock.keySet());
      corners.removeIf(
          at ->
              Intervals.isEmpty(
                  Intervals.intersect(
                      sums, Intervals.createMinSize(at.get(0), at.get(1), 0, side, side, 1))));
      AtomicInteger done = new AtomicInteger();
      workers.run(
          corners.size(),
          (i, worker) -> {
            Checks.notCancelled(monitor);
            long x = corners.get(i).get(0);
            long y = corners.get(i).get(1);
            Interval results = Intervals.createMinSize(x, y, 0, side, side, 1);
            Parallelization.runSingleThreaded(
                () -> block(bank(worker), rungsByBlock.get(corners.get(i)), source, results, sums));
            monitor.progress(
                (first + (end - first) * (double) done.incrementAndGet() / corners.size())
                    / map.rungs());
          });
    }

    private void block(
        HartleyBank bank, List<Integer> rungs, RowImage source, Interval results, FloatRows sums) {
      Interval inputs = Intervals.expand(results, margin, margin, 0);
      load(source, inputs, bank.source);
      load(
          Rows.through(map.positions, false, map.positions::read),
          scattering ? inputs : results,
          bank.places);
      Map<Integer, float[][]> responses = new LinkedHashMap<>();
      for (int rung : rungs) {
        Kernel kernel = kernels.apply(rung);
        List<Object> key = Arrays.asList(kernel, spacing[0], spacing[1], size);
        responses.put(rung, RESPONSES.get(key, () -> bank.response(new Taps(kernel, spacing))));
      }
      bank.run(responses, scattering);
      Interval wanted = Intervals.intersect(results, sums);
      for (long y = wanted.min(1); y <= wanted.max(1); y++) {
        float[] from = bank.results[(int) (y - results.min(1))];
        float[] to = sums.row(new long[] {0, y, 0});
        int at = (int) (wanted.min(0) - results.min(0));
        int into = (int) (wanted.min(0) - sums.min(0));
        for (int x = 0, n = (int) wanted.dimension(0); x < n; x++) {
          to[into + x] += from[at + x];
        }
      }
    }

    /** Beyond the image, a kernel of one pixel applies the edge rule. */
    private void load(RowImage image, Interval area, float[][] rows) {
      if (Intervals.contains(image, area)) {
        for (int y = 0; y < area.dimension(1); y++) {
          image.read(
              new long[] {area.min(0), area.min(1) + y, 0}, rows[y], (int) area.dimension(0));
        }
        return;
      }
      RowImage into =
          Rows.through(
              area,
              true,
              (position, row, n) ->
                  System.arraycopy(
                      row,
                      0,
                      rows[(int) (position[1] - area.min(1))],
                      (int) (position[0] - area.min(0)),
                      n));
      RadialConvolution.of(Kernel.gaussian(0)).withEdge(edge).apply(image, into);
    }
  }
}
