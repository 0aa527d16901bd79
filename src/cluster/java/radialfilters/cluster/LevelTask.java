package radialfilters.cluster;

import net.imglib2.parallel.Parallelization;
import net.imglib2.util.Intervals;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import radialfilters.Monitor;
import radialfilters.cluster.zarr.ZarrArray;
import radialfilters.internal.Checks;

/** What an executor runs: one numbered share of a level's blocks. Only counts come back. */
final class LevelTask implements VoidFunction<Integer> {
  private static final long serialVersionUID = 1;

  /** The driver keeps a record of each task, so a larger volume gives each one more blocks. */
  private static final int MOST_TASKS = 20_000;

  /** The share of the heap for voxels. Spark and the garbage collector need the rest. */
  private static final double HEAP_SHARE = 0.5;

  final int tasks;

  /** The voxels of finished blocks, and those among them that were not there before. */
  final LongAccumulator finished;

  final LongAccumulator made;
  final LongAccumulator withHalos;
  final LongAccumulator chunksFound;

  private final ZarrArray.Address from;
  private final ZarrArray.Address to;
  private final int[] order;
  private final long[] block;
  private final BoxOperation operation;
  private final Broadcast<SerializableConfiguration> hadoop;
  private final String job;

  /** How many tasks share a heap: 0 for as many as its machine has cores. */
  private final int slots;

  LevelTask(
      JavaSparkContext spark,
      Broadcast<SerializableConfiguration> hadoop,
      String job,
      ChunkedVolume from,
      ChunkedVolume to,
      BoxOperation operation,
      long[] block) {
    this.hadoop = hadoop;
    this.job = job;
    this.from = from.array.address();
    this.to = to.array.address();
    this.operation = operation;
    this.block = block;
    order = to.order;
    tasks = (int) Math.min(MOST_TASKS, new Tiling(to.whole, block).count());
    slots =
        spark.isLocal()
            ? spark.defaultParallelism()
            : spark.getConf().getInt("spark.executor.cores", 0);
    finished = spark.sc().longAccumulator();
    made = spark.sc().longAccumulator();
    withHalos = spark.sc().longAccumulator();
    chunksFound = spark.sc().longAccumulator();
  }

  @Override
  public void call(Integer task) {
    ChunkedVolume source = new ChunkedVolume(from.open(hadoop.value().value()), order);
    ChunkedVolume target = new ChunkedVolume(to.open(hadoop.value().value()), order);
    requireSharedStores(source.array, target.array);
    Runtime runtime = Runtime.getRuntime();
    long budget =
        (long) (HEAP_SHARE * (double) runtime.maxMemory())
            / (slots > 0 ? slots : runtime.availableProcessors());
    TaskContext context = TaskContext.get();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return context.isInterrupted();
          }
        };
    BlockMaker maker = new BlockMaker(source, target, operation, budget, monitor);
    Tiling blocks = new Tiling(target.whole, block);
    Parallelization.runSingleThreaded(
        () -> {
          for (long i = blocks.count() * task / tasks;
              i < blocks.count() * (task + 1) / tasks;
              i++) {
            made.add(maker.make(blocks.get(i)));
            finished.add(Intervals.numElements(blocks.get(i)));
          }
        });
    withHalos.add(maker.voxelsWithHalos());
    chunksFound.add(maker.source.chunksFound());
  }

  /** On a node that cannot see the input, every chunk would pass for missing. */
  private void requireSharedStores(ZarrArray source, ZarrArray target) {
    Checks.require(
        OutputStore.belongsTo(target.store, job),
        "An executor does not find this job's output in %s: every node must see that folder.",
        target.store.name(""));
    // A level of the output has no metadata yet.
    Checks.require(
        source.store.contains(target.store) || source.store.has(source.metadataKey()),
        "An executor does not find %s: every node must see that folder.",
        source.store.name(source.metadataKey()));
  }
}
