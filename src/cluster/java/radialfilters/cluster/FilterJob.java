package radialfilters.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.util.Intervals;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import radialfilters.cluster.zarr.DataType;
import radialfilters.cluster.zarr.ImageAxes;
import radialfilters.cluster.zarr.Store;
import radialfilters.cluster.zarr.ZarrArray;
import radialfilters.cluster.zarr.ZarrException;
import radialfilters.cluster.zarr.ZarrImage;
import radialfilters.command.internal.MacroOperator;
import radialfilters.convolve.Edge;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;

/** The driver's part: it checks a job and designs its kernel, then has Spark make each level. */
final class FilterJob {
  private static final int SECONDS_BETWEEN_LINES = 2;

  private final Arguments arguments;
  private final Configuration hadoop;
  private final Consumer<String> log;
  private final Store in;
  private final Store out;
  private final ZarrImage image;
  private final ChunkedVolume source;
  private final List<ChunkedVolume> levels = new ArrayList<>();
  private final BoxOperation filter;
  private final Map<String, byte[]> metadata;
  private final String digest;
  private final OutputStore output;

  /** Whatever is wrong with the job is thrown here, before anything is written. */
  FilterJob(Arguments arguments, Configuration hadoop, Consumer<String> log) {
    this.arguments = arguments;
    this.hadoop = hadoop;
    this.log = log;
    in = Store.at(arguments.in, hadoop);
    out = Store.at(arguments.out, hadoop);
    image = ZarrImage.open(in);
    requireApart(in);
    // A level may be a link to somewhere else.
    image.levels().forEach(level -> requireApart(Store.at(level.location(), hadoop)));
    source = new ChunkedVolume(image.levels().get(0), image.axes().order());
    List<String> notes = new ArrayList<>(image.notes());
    MacroOperator macro = design(notes);
    filter =
        macro.kernel.support() == 0
            ? Binning.copy(source.whole.dimensionsAsLongArray())
            : new Convolving(macro.operator, source.whole, macro.edge == Edge.PERIODIC);
    List<ZarrArray> results = new ArrayList<>();
    for (ZarrArray level : image.levels()) {
      results.add(level.resultIn(out, macro.asFloat ? DataType.FLOAT32 : level.metadata.type()));
    }
    results.forEach(result -> levels.add(new ChunkedVolume(result, source.order)));
    metadata = image.metadataWith(results);
    digest = JobDigest.of(source.array, filter, metadata);
    output = new OutputStore(out, arguments, digest);
    notes.forEach(log);
  }

  private void requireApart(Store input) {
    Checks.require(
        !input.contains(out),
        "The output %s is within the input %s, which is never written to.",
        out.name(""),
        input.name(""));
    Checks.require(
        !out.contains(input),
        "The output %s holds the input %s, which is never written to.",
        out.name(""),
        input.name(""));
  }

  private MacroOperator design(List<String> notes) {
    ImageAxes axes = image.axes();
    int count = axes.hasZ() && source.whole.dimension(2) > 1 ? 3 : 2;
    double[] sizes = IntStream.range(0, count).mapToDouble(axes::size).toArray();
    String[] units =
        IntStream.range(0, count)
            .mapToObj(
                d -> axes.unit(d).isEmpty() || axes.unit(0).isEmpty() ? axes.unit(0) : axes.unit(d))
            .toArray(String[]::new);
    DataType type = source.array.metadata.type();
    notes.add(
        String.format(
            "Input: %s voxels of %s (x, y%s), each %s.",
            times(Arrays.stream(source.whole.dimensionsAsLongArray()).boxed()),
            type.label(),
            (axes.hasZ() ? ", z" : "")
                + (source.order.length > (axes.hasZ() ? 3 : 2) ? ", others" : ""),
            times(
                    IntStream.range(0, count)
                        .mapToObj(d -> (Numbers.rounded(sizes[d], 6) + " " + units[d]).trim()))
                + (units[0].isEmpty() ? " with no unit" : "")));
    MacroOperator macro =
        new MacroOperator(
            arguments.command,
            arguments.options,
            IntStream.range(0, count).toArray(),
            sizes,
            units);
    macro.summary.forEach(line -> notes.add(line.replace('×', 'x')));
    if (!type.fitsFloat()) {
      notes.add(
          "Values pass through 32-bit floats, which hold fewer digits than " + type.label() + ".");
    }
    if (type.isFloat() && macro.kernel.changesSign()) {
      notes.add("This profile changes sign and has no weighted mean, so any NaN pixels spread.");
    }
    return macro;
  }

  private static String times(Stream<?> factors) {
    return factors.map(Object::toString).collect(Collectors.joining(" x "));
  }

  void run(JavaSparkContext spark) {
    long start = System.nanoTime();
    output.begin(in);
    Broadcast<SerializableConfiguration> settings =
        spark.broadcast(new SerializableConfiguration(hadoop));
    ChunkedVolume first = levels.get(0);
    long[] block =
        arguments.block.length > 0
            ? BlockShape.given(first, arguments.block)
            : BlockShape.forFilter(first, filter, spark.defaultParallelism());
    log.accept(
        String.format(
            "Blocks: %s of %s voxels.",
            new Tiling(first.whole, block).count(), times(Arrays.stream(block).boxed())));
    LevelTask filtering = new LevelTask(spark, settings, digest, source, first, filter, block);
    await(spark, filtering, "Filtering", first);
    for (int i = 1; i < levels.size(); i++) {
      ChunkedVolume level = levels.get(i);
      await(
          spark,
          new LevelTask(
              spark,
              settings,
              digest,
              levels.get(i - 1),
              level,
              binning(i),
              BlockShape.small(level)),
          "Pyramid level " + i,
          level);
    }
    output.finish(metadata);
    report(filtering, (System.nanoTime() - start) / 1e9);
  }

  private Binning binning(int level) {
    return new Binning(
        levels.get(level - 1).whole.dimensionsAsLongArray(),
        levels.get(level).whole.dimensionsAsLongArray(),
        Arrays.stream(source.order).mapToDouble(axis -> image.statedFactor(level, axis)).toArray());
  }

  private void await(JavaSparkContext spark, LevelTask task, String name, ChunkedVolume level) {
    List<Integer> numbers = IntStream.range(0, task.tasks).boxed().collect(Collectors.toList());
    Future<Void> running = spark.parallelize(numbers, task.tasks).foreachAsync(task);
    long shown = -1;
    for (boolean done = false; !done; ) {
      done = endsSoon(running);
      double share = (double) task.finished.sum() / (double) Intervals.numElements(level.whole);
      long percent = done ? 100 : Math.min(99, (long) (100 * share));
      if (percent != shown) {
        log.accept(name + ": " + percent + "%");
      }
      shown = percent;
    }
  }

  /** A task's own sentence is thrown as it is. */
  private static boolean endsSoon(Future<Void> running) {
    try {
      running.get(SECONDS_BETWEEN_LINES, TimeUnit.SECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      running.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted.");
    } catch (ExecutionException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof ZarrException || cause instanceof IllegalArgumentException) {
          throw (RuntimeException) cause;
        }
      }
      throw new IllegalStateException(
          "Spark gave up, and --resume goes on from here.", e.getCause());
    }
  }

  private void report(LevelTask filtering, double seconds) {
    long made = filtering.made.sum();
    long all = source.array.metadata.voxels();
    if (output.isResumed()) {
      log.accept(
          String.format(
              Locale.ROOT, "Resumed: %,d of %,d voxels were there already.", all - made, all));
    } else if (filtering.chunksFound.sum() == 0) {
      log.accept("No chunk of the input is stored, so all of it was taken as its fill value.");
    }
    if (made > 0) {
      log.accept(
          String.format(
              Locale.ROOT,
              "With their halos, the blocks covered %.2f times their own voxels.",
              (double) filtering.withHalos.sum() / (double) made));
    }
    long filtered = output.isResumed() ? made : all;
    log.accept(
        String.format(
            Locale.ROOT,
            "Wrote %s in %.1f s: %,.0f voxels a second.",
            out.name(""),
            seconds,
            (double) filtered / seconds));
  }
}
