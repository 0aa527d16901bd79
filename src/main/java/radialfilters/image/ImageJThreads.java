package radialfilters.image;

import ij.Prefs;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import net.imglib2.parallel.Parallelization;
import net.imglib2.parallel.TaskExecutor;
import net.imglib2.parallel.TaskExecutors;
import radialfilters.internal.Cache;

/** Gives ImgLib2 as many threads as ImageJ's options allow, from a pool that all calls share. */
final class ImageJThreads {
  /** A pool's threads are daemons that end when idle, so one that is dropped needs no shutdown. */
  private static final Cache<Integer, TaskExecutor> POOLS = new Cache<>(2);

  private ImageJThreads() {}

  static <T> T call(Supplier<T> work) {
    int count = Math.max(1, Prefs.getThreads());
    AtomicReference<T> result = new AtomicReference<>();
    Parallelization.runWithExecutor(
        POOLS.get(count, () -> TaskExecutors.forExecutorService(new ForkJoinPool(count))),
        () -> result.set(work.get()));
    return result.get();
  }
}
