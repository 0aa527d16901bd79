package radialfilters.convolve.internal.stream;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import radialfilters.convolve.internal.form.StackForm;
import radialfilters.convolve.internal.rows.PlaneRows;

/**
 * Shares out the fixed tiles of a {@link StackForm} among the threads. It keeps the prepared tiles
 * of the planes under the kernel, in place of those planes.
 */
final class StackScheduler<P> implements NodeFilter {
  /** The most planes that one thread makes at once, from inputs that it reads once. */
  private static final int DEEPEST = 4;

  private final ImageBlock block;
  private final StackForm<P> form;
  private final BlockAxis z;
  private final FixedTiles tiles;
  private final int depth;
  private final int batch;
  private final List<StackForm.StackFilter<P>> filters;

  private final PlaneStore<List<P>> prepared;
  private InputPlanes inputs;

  StackScheduler(ImageBlock block, StackForm<P> form) {
    this.block = block;
    this.form = form;
    z = block.axes[2];
    tiles = new FixedTiles(block, form);
    int threads = block.workers.count();
    filters = new ArrayList<>(Collections.nCopies(threads, null));

    depth = Math.max(1, Math.min(Math.min(DEEPEST, z.margin / 3), z.nodes / threads));
    int groups = tiles.count >= 4 * threads || tiles.count % threads == 0 ? 1 : threads;
    batch = Math.min(z.nodes, depth * groups);
    prepared =
        new PlaneStore<>(
            () -> Stream.generate(form::newTile).limit(tiles.count).collect(Collectors.toList()),
            (key, plane) -> {});
  }

  @Override
  public int batch() {
    return batch;
  }

  @Override
  public long bytes() {
    return form.stackBytes(depth, Math.min(filters.size(), tiles.count * batch))
        + form.tileBytes() * tiles.count * InputPlanes.held(block, 2L * z.margin + batch)
        + InputPlanes.bytes(block, block.layer.isResampled() ? batch : 0);
  }

  @Override
  public void open(InputPlanes planes) {
    inputs = planes;
    inputs.readAhead();
    for (long node = 0; node < z.inputNodes(); node++) {
      if (prepared.expect(inputs.key(node))) {
        inputs.expect(inputs.key(node));
      }
    }
  }

  private StackForm.StackFilter<P> filterOf(int worker, boolean mayStop) {
    if (mayStop) {
      block.checkCancelled();
    }
    if (filters.get(worker) == null) {
      filters.set(worker, form.openStack());
    }
    return filters.get(worker);
  }

  @Override
  public void filter(long node, PlaneRows.Sink[] sinks, boolean mayStop) {
    List<List<P>> planes = prepare(node, 2 * z.margin + sinks.length);
    int groups = (sinks.length - 1) / depth + 1;
    block.workers.run(
        tiles.count * groups,
        (item, worker) -> {
          int tile = item / groups;
          int first = item % groups * depth;
          List<P> under = new ArrayList<>();
          List<PlaneRows.Sink> results = new ArrayList<>();
          for (int i = first; i < Math.min(sinks.length, first + depth); i++) {
            results.add(tiles.clipped(sinks[i], tile));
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
          tiles.count * keys.size(),
          (item, worker) -> {
            int tile = item % tiles.count;
            filterOf(worker, true)
                .prepare(
                    sources.get(item / tiles.count),
                    tiles.left(tile),
                    tiles.top(tile),
                    block.source.mayHoldOutliers(),
                    targets.get(item / tiles.count).get(tile));
          });
      keys.forEach(inputs::release);
    }
    return planes;
  }
}
