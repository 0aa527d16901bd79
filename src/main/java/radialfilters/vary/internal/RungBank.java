package radialfilters.vary.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * transform, or take none. It knows no missing pixels and no exact kernels.
 */
public final class RungBank {
  /** The largest half-width of each class of rungs, and the size of its blocks. */
  private static final int[][] CLASSES = {{12, 256}, {48, 256}, {112, 512}};

  /** The blocks of a region lie within so many pixels of it. */
  public static final int REACH = 512;

  /** What a transform costs for each pixel of its block, and a pixel for itself, in weights. */
  private static final double TRANSFORM = 2.8;

  private static final double PIXEL = 10;

  private static final Cache<List<Object>, float[][]> RESPONSES = new Cache<>(128);
  private static final Cache<List<Object>, BlendWeights> BLENDS = new Cache<>(256);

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
    private final PixelSums[] pixels = new PixelSums[workers.count()];

    /** By rung: what a pixel costs, in transforms. */
    private final double[] perPixel;

    /** By distance: the last rung that does not reach so far. */
    private final int[] lastWithin;

    Pass(RungMap map, int first, int end, int size, Edge edge, boolean scattering) {
      this.map = map;
      this.first = first;
      this.end = end;
      this.size = size;
      this.edge = edge;
      this.scattering = scattering;
      margin = halfWidth(end - 1);
      perPixel = new double[end];
      lastWithin = new int[margin + 2];
      for (int rung = first; rung < end; rung++) {
        Arrays.fill(lastWithin, halfWidth(rung) + 1, lastWithin.length, rung);
        double support = kernels.apply(rung).support();
        double weights = (support / spacing[0] + 1) * (support / spacing[1] + 1);
        perPixel[rung] = (PIXEL + (scattering ? 1.3 : 1) * weights) / TRANSFORM / size / size;
      }
    }

    void run(RowImage source, FloatRows sums, Monitor monitor) {
      long side = size - 2L * margin;
      long[] reach = {scattering ? margin : 0, scattering ? margin : 0, 0};
      BitSet cells = new BitSet();
      for (int rung = first; rung < end; rung++) {
        cells.or(map.cellsOf(rung));
      }
      List<Interval> blocks = new ArrayList<>();
      BitSet reached = map.around(cells, reach, edge == Edge.PERIODIC);
      for (Interval box : map.boxes(reached, new long[] {side, side}, map.positions)) {
        blocks.add(
            Intervals.createMinSize(
                box.min(0) / side * side, box.min(1) / side * side, 0, side, side, 1));
      }
      blocks.removeIf(block -> Intervals.isEmpty(Intervals.intersect(block, sums)));
      AtomicInteger done = new AtomicInteger();
      workers.run(
          blocks.size(),
          (i, worker) -> {
            Checks.notCancelled(monitor);
            Interval results = blocks.get(i);
            Parallelization.runSingleThreaded(
                () -> add(block(worker, source, results), results, sums));
            monitor.progress(
                (first + (end - first) * (double) done.incrementAndGet() / blocks.size())
                    / map.rungs());
          });
    }

    private HartleyBank block(int worker, RowImage source, Interval results) {
      if (banks[worker] == null) {
        banks[worker] = new HartleyBank(size, margin);
        pixels[worker] = new PixelSums(banks[worker]);
      }
      HartleyBank bank = banks[worker];
      Interval inputs = Intervals.expand(results, margin, margin, 0);
      // The choice of rungs decides the rounding, so it looks at all the block, whatever the
      // region.
      Interval placed = scattering ? inputs : Intervals.intersect(results, source);
      load(source, inputs, bank.source);
      load(Rows.through(map.positions, false, map.positions::read), placed, bank.places);
      if (scattering) {
        dropDistant(bank.places);
      }
      int width = (int) placed.dimension(0);
      int height = (int) placed.dimension(1);
      RungChoice choice =
          new RungChoice(count(bank.places, width, height), first, end, rung -> perPixel[rung]);
      BlendWeights[] weights = new BlendWeights[2 * map.rungs()];
      Arrays.setAll(weights, slot -> choice.leaves(slot) ? blend(slot) : null);
      bank.clear();
      if (Arrays.stream(weights).anyMatch(Objects::nonNull)) {
        if (scattering) {
          pixels[worker].scatter(weights);
        } else {
          pixels[worker].gather(weights, width, height);
        }
      }
      Map<Integer, float[][]> responses = new LinkedHashMap<>();
      for (int rung = first; rung < end; rung++) {
        if (choice.transforms(rung)) {
          Kernel kernel = kernels.apply(rung);
          List<Object> key = Arrays.asList(kernel, spacing[0], spacing[1], size);
          responses.put(rung, RESPONSES.get(key, () -> bank.response(new Taps(kernel, spacing))));
        }
      }
      if (!responses.isEmpty()) {
        bank.run(responses, scattering);
      }
      return bank;
    }

    /** A source in the margin whose kernel does not reach the results needs no rung. */
    private void dropDistant(float[][] places) {
      for (int y = 0; y < size; y++) {
        int alongY = Math.max(margin - y, y - (size - margin - 1));
        for (int x = 0; x < size; x = alongY <= 0 && x == margin ? size - margin : x + 1) {
          int away = Math.max(alongY, Math.max(margin - x, x - (size - margin - 1)));
          if (away > 0 && places[y][x] <= lastWithin[away]) {
            places[y][x] = 0;
          }
        }
      }
    }

    private int[] count(float[][] places, int width, int height) {
      int[] counts = new int[2 * map.rungs()];
      for (int y = 0; y < height; y++) {
        float[] row = places[y];
        for (int x = 0; x < width; x++) {
          counts[RungChoice.slot(row[x])]++;
        }
      }
      return counts;
    }

    private BlendWeights blend(int slot) {
      Kernel below = slot / 2 < first ? null : kernels.apply(slot / 2);
      Kernel above = slot % 2 == 0 || slot / 2 + 1 == end ? null : kernels.apply(slot / 2 + 1);
      int pitch = PixelSums.pitch(size, margin);
      return BLENDS.get(
          Arrays.asList(below, above, spacing[0], spacing[1], pitch),
          () -> new BlendWeights(taps(below), taps(above), pitch));
    }

    private Taps taps(Kernel kernel) {
      return kernel == null ? null : new Taps(kernel, spacing);
    }

    private void add(HartleyBank bank, Interval results, FloatRows sums) {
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
