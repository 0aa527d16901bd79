package radialfilters.vary.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import net.imglib2.Interval;
import net.imglib2.parallel.Parallelization;
import net.imglib2.util.Intervals;
import radialfilters.Monitor;
import radialfilters.convolve.Edge;
import radialfilters.convolve.RadialConvolution;
import radialfilters.convolve.internal.form.HartleyBank;
import radialfilters.internal.Checks;
import radialfilters.internal.raster.FloatRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.internal.raster.Rows;
import radialfilters.internal.raster.Workers;
import radialfilters.kernel.Kernel;

/**
 * Does the rungs of one class of a {@link RungBank}. The blocks' inner pixels lie side by side, and
 * their margins overlap.
 */
final class BankPass {
  /** What a transform costs for each pixel of its block, and a pixel for itself, in weights. */
  private static final double TRANSFORM = 2.8;

  private static final double PIXEL = 10;

  private final RungBank rungs;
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

  /** For the rungs from the first to before the end, in blocks of this size. */
  BankPass(
      RungBank rungs, RungMap map, int first, int end, int size, Edge edge, boolean scattering) {
    this.rungs = rungs;
    this.map = map;
    this.first = first;
    this.end = end;
    this.size = size;
    this.edge = edge;
    this.scattering = scattering;
    margin = rungs.halfWidth(end - 1);
    perPixel = new double[end];
    for (int rung = first; rung < end; rung++) {
      perPixel[rung] =
          (PIXEL + (scattering ? 1.3 : 1) * rungs.weights(rung)) / TRANSFORM / size / size;
    }
  }

  void run(RowImage source, FloatRows sums, Monitor monitor) {
    List<List<Interval>> rounds = rounds(source, sums);
    int count = rounds.stream().mapToInt(List::size).sum();
    AtomicInteger done = new AtomicInteger();
    for (List<Interval> blocks : rounds) {
      workers.run(
          blocks.size(),
          (i, worker) -> {
            Checks.notCancelled(monitor);
            Parallelization.runSingleThreaded(() -> run(worker, source, blocks.get(i), sums));
            double share = (double) done.incrementAndGet() / count;
            monitor.progress((first + (end - first) * share) / map.rungs());
          });
    }
  }

  /**
   * The inner pixels of the blocks that may add to a region. No two of one round add to the same
   * pixel. Neither they nor their rounds depend on the region, since both decide the rounding.
   */
  private List<List<Interval>> rounds(Interval image, Interval region) {
    BitSet cells = new BitSet();
    for (int rung = first; rung < end; rung++) {
      cells.or(map.cellsOf(rung));
    }
    long side = size - 2L * margin;
    long beyond = scattering ? margin : 0;
    Interval all = Intervals.expand(image, beyond, beyond, 0);
    List<List<Interval>> rounds = new ArrayList<>();
    for (int round = 0; round < 4; round++) {
      rounds.add(new ArrayList<>());
    }
    for (long j = region.min(1) / side; j * side <= region.max(1) + 2 * beyond; j++) {
      for (long i = region.min(0) / side; i * side <= region.max(0) + 2 * beyond; i++) {
        Interval inner =
            Intervals.intersect(
                all,
                Intervals.createMinSize(i * side - beyond, j * side - beyond, 0, side, side, 1));
        if (!Intervals.contains(image, inner) || map.meets(cells, inner)) {
          rounds.get(scattering ? (int) (2 * (j % 2) + i % 2) : 0).add(inner);
        }
      }
    }
    return rounds;
  }

  private void run(int worker, RowImage source, Interval inner, FloatRows sums) {
    if (banks[worker] == null) {
      banks[worker] = new HartleyBank(size, margin);
      pixels[worker] = new PixelSums(banks[worker]);
    }
    HartleyBank bank = banks[worker];
    load(Rows.through(map.positions, false, map.positions::read), inner, bank.places);
    int width = (int) inner.dimension(0);
    int height = (int) inner.dimension(1);
    RungChoice choice =
        new RungChoice(count(bank.places, width, height), first, end, rung -> perPixel[rung]);
    BlendWeights[] weights = new BlendWeights[2 * map.rungs()];
    Arrays.setAll(weights, slot -> choice.leaves(slot) ? blend(slot) : null);
    Map<Integer, float[][]> responses = new LinkedHashMap<>();
    for (int rung = first; rung < end; rung++) {
      if (choice.transforms(rung)) {
        responses.put(rung, rungs.response(rung, bank));
      }
    }
    boolean singly = Arrays.stream(weights).anyMatch(Objects::nonNull);
    if (!singly && responses.isEmpty()) {
      return;
    }
    Interval outer =
        Intervals.createMinSize(inner.min(0) - margin, inner.min(1) - margin, 0, size, size, 1);
    Arrays.stream(bank.inner).forEach(row -> Arrays.fill(row, 0));
    if (scattering) {
      Arrays.stream(bank.outer).forEach(row -> Arrays.fill(row, 0));
      load(source, inner, bank.inner);
      if (singly) {
        pixels[worker].scatter(weights, width, height);
      }
      bank.scatter(responses);
      add(bank.outer, outer, sums);
    } else {
      load(source, outer, bank.outer);
      if (singly) {
        pixels[worker].gather(weights, width, height);
      }
      bank.gather(responses);
      add(bank.inner, inner, sums);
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
    int below = slot / 2;
    return rungs.blend(
        below < first ? -1 : below,
        slot % 2 == 0 || below + 1 == end ? -1 : below + 1,
        PixelSums.pitch(size));
  }

  private static void add(float[][] rows, Interval area, FloatRows sums) {
    Interval wanted = Intervals.intersect(area, sums);
    int at = (int) (wanted.min(0) - area.min(0));
    int into = (int) (wanted.min(0) - sums.min(0));
    for (long y = wanted.min(1); y <= wanted.max(1); y++) {
      float[] from = rows[(int) (y - area.min(1))];
      float[] to = sums.row(new long[] {0, y, 0});
      for (int x = 0, n = (int) wanted.dimension(0); x < n; x++) {
        to[into + x] += from[at + x];
      }
    }
  }

  /** Beyond the image, a kernel of one pixel applies the edge rule. */
  private void load(RowImage image, Interval area, float[][] rows) {
    if (Intervals.contains(image, area)) {
      for (int y = 0; y < area.dimension(1); y++) {
        image.read(new long[] {area.min(0), area.min(1) + y, 0}, rows[y], (int) area.dimension(0));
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
