package radialfilters.convolve.internal.stream;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import radialfilters.convolve.internal.form.BlockForm;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * Shares out the fixed tiles of a {@link BlockForm} among the threads. In 3D it keeps the prepared
 * tiles of the planes under the kernel, in place of those planes.
 */
final class BlockScheduler<P> implements NodeFilter {
  /** The most planes that one thread makes at once, from inputs that it reads once. */
  private static final int DEEPEST = 4;

  private final ImageBlock block;
  private final BlockForm<P> form;
  private final BlockAxis x;
  private final BlockAxis y;
  private final BlockAxis z;
  private final int columns;
  private final int tiles;

  /** In 2D and in place, the rows of tiles that are made at once. Otherwise 0. */
  private final int band;

  private final int depth;
  private final int batch;
  private final List<BlockForm.TileFilter<P>> filters;

  private final PlaneStore<List<P>> prepared;
  private InputPlanes inputs;

  BlockScheduler(ImageBlock block, BlockForm<P> form) {
    this.block = block;
    this.form = form;
    x = block.axes[0];
    y = block.axes[1];
    z = block.axes[2];
    columns = (x.inputNodes() - 2 * x.margin) / form.tileSize(0);
    tiles = columns * ((y.inputNodes() - 2 * y.margin) / form.tileSize(1));
    int threads = block.workers.count();
    filters = new ArrayList<>(Collections.nCopies(threads, null));

    boolean overwrites = block.inPlace && z.margin == 0 && !block.layer.isResampled();
    // Enough tiles that threads end a band together.
    band = overwrites ? Math.min(tiles / columns, (4 * threads - 1) / columns + 1) : 0;
    depth = Math.max(1, Math.min(Math.min(DEEPEST, z.margin / 3), z.nodes / threads));
    int groups = z.margin == 0 || tiles >= 4 * threads || tiles % threads == 0 ? 1 : threads;
    batch = Math.min(z.nodes, depth * groups);
    prepared =
        new PlaneStore<>(
            () -> Stream.generate(form::newTile).limit(tiles).collect(Collectors.toList()),
            (key, plane) -> {});
  }

  @Override
  public int batch() {
    return batch;
  }

  @Override
  public long bytes() {

    long held = z.margin == 0 ? 0 : InputPlanes.held(block, 2L * z.margin + batch);
    return form.bytes(depth, Math.min(filters.size(), tiles * batch))
        + form.tileBytes() * tiles * held
        + InputPlanes.bytes(block, block.layer.isResampled() ? batch : 0)
        + (band == 0 ? 0 : RowWindow.bytes(block, band * form.tileSize(1), form.tileSize(1)));
  }

  @Override
  public void open(InputPlanes planes) {
    inputs = planes;
    inputs.readAhead();
    for (long node = 0; node < z.inputNodes(); node++) {
      if (z.margin == 0 || prepared.expect(inputs.key(node))) {
        inputs.expect(inputs.key(node));
      }
    }
  }

  private BlockForm.TileFilter<P> filterOf(int worker, boolean mayStop) {
    if (mayStop) {
      block.checkCancelled();
    }
    if (filters.get(worker) == null) {
      filters.set(worker, form.open());
    }
    return filters.get(worker);
  }

  private int left(int tile) {
    return tile % columns * form.tileSize(0);
  }

  private int top(int tile) {
    return tile / columns * form.tileSize(1);
  }

  @Override
  public void filter(long node, PlaneRows.Sink[] sinks, boolean mayStop) {
    if (z.margin == 0) {
      filterPlane(inputs.key(node), sinks[0], mayStop);
      return;
    }
    List<List<P>> planes = prepare(node, 2 * z.margin + sinks.length);
    int groups = (sinks.length - 1) / depth + 1;
    block.workers.run(
        tiles * groups,
        (item, worker) -> {
          int tile = item / groups;
          int first = item % groups * depth;
          List<P> under = new ArrayList<>();
          List<PlaneRows.Sink> results = new ArrayList<>();
          for (int i = first; i < Math.min(sinks.length, first + depth); i++) {
            results.add(clipped(sinks[i], tile));
          }
          for (int i = first; i < first + results.size() + 2 * z.margin; i++) {
            under.add(planes.get(i).get(tile));
          }
          filterOf(worker, mayStop).run(under, results);
        });
    for (int i = 0; i < sinks.length; i++) {
      prepared.release(inputs.key(node + i));
    }
  }

  private void filterPlane(long key, PlaneRows.Sink sink, boolean mayStop) {
    PlaneRows plane = inputs.get(key);
    RowWindow window = band == 0 ? null : new RowWindow(block, plane, band * form.tileSize(1));
    int atOnce = band == 0 ? tiles : band * columns;
    boolean outliers = block.source.mayHoldOutliers();
    for (int done = 0; done < tiles; done += atOnce) {
      int first = done;
      PlaneRows rows = window == null ? plane : window.advance(top(first));
      block.workers.run(
          Math.min(atOnce, tiles - first),
          (item, worker) -> {
            int tile = first + item;
            filterOf(worker, mayStop)
                .filter(rows, left(tile), top(tile), outliers, clipped(sink, tile));
          });
    }
    inputs.release(key);
    // Many small jobs would otherwise spend much of their time on fresh memory.
    for (int worker = 0; worker < filters.size(); worker++) {
      if (filters.get(worker) != null) {
        form.close(filters.set(worker, null));
      }
    }
  }

  /**
   * Returns so many planes from an input node on. Those that are new are made a batch at a time.
   */
  private List<List<P>> prepare(long node, int count) {
    List<List<P>> planes = new ArrayList<>();
    List<Long> fresh = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long key = inputs.key(node + i);
      if (!prepared.holds(key)) {
        fresh.add(key);
      }
      planes.add(prepared.get(key));
    }
    for (int first = 0; first < fresh.size(); first += batch) {
      List<Long> keys = fresh.subList(first, Math.min(fresh.size(), first + batch));
      List<PlaneRows> sources = keys.stream().map(inputs::get).collect(Collectors.toList());
      List<List<P>> targets = keys.stream().map(prepared::get).collect(Collectors.toList());
      block.workers.run(
          tiles * keys.size(),
          (item, worker) -> {
            int tile = item % tiles;
            filterOf(worker, true)
                .prepare(
                    sources.get(item / tiles),
                    left(tile),
                    top(tile),
                    block.source.mayHoldOutliers(),
                    targets.get(item / tiles).get(tile));
          });
      keys.forEach(inputs::release);
    }
    return planes;
  }

  /** Passes on what is wanted of a tile's rows. */
  private PlaneRows.Sink clipped(PlaneRows.Sink sink, int tile) {
    int left = left(tile) - x.lead;
    int top = top(tile) - y.lead;
    int from = Math.max(0, left);
    int n = Math.min(x.nodes, left + form.tileSize(0)) - from;
    return (column, row, values, length) -> {
      if (top + row >= 0 && top + row < y.nodes) {
        if (left < 0) {
          System.arraycopy(values, -left, values, 0, n);
        }
        sink.accept(from, top + row, values, n);
      }
    };
  }
}
