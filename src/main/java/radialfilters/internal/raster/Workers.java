package radialfilters.internal.raster;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import net.imglib2.parallel.Parallelization;
import net.imglib2.parallel.TaskExecutor;
import net.imglib2.parallel.TaskExecutors;

/**
 * Runs numbered items on the calling thread and on helpers from ImgLib2's current executor. It
 * starts no thread of its own, and never waits for a helper that has not begun.
 */
public final class Workers {
  /** Runs everything on the calling thread. */
  public static final Workers ALONE = new Workers(null, 1);

  private final ExecutorService executor;
  private final int count;

  /** One piece of work. No two items run at once with the same worker number. */
  public interface Item {
    void run(int item, int worker);
  }

  private Workers(ExecutorService executor, int count) {
    this.executor = executor;
    this.count = count;
  }

  /** The threads that {@code net.imglib2.parallel.Parallelization} gives the calling thread. */
  public static Workers current() {
    TaskExecutor tasks = Parallelization.getTaskExecutor();
    // The common pool leaves one core to its caller, and so reports one too few.
    int count =
        tasks.equals(TaskExecutors.multiThreaded()) && !ForkJoinTask.inForkJoinPool()
            ? Math.min(tasks.getParallelism() + 1, Runtime.getRuntime().availableProcessors())
            : tasks.getParallelism();
    return new Workers(tasks.getExecutorService(), count);
  }

  public int count() {
    return count;
  }

  /** Whether threads do better to take a plane each than to share every plane. */
  public boolean prefersWholePlanes(long pixels, long planes) {
    return pixels <= 1 << 20 && planes >= 4L * count;
  }

  /** Returns, or throws the first failure, only when no item is running any more. */
  public void run(int items, Item item) {
    AtomicInteger next = new AtomicInteger();
    CountDownLatch ended = new CountDownLatch(items);
    AtomicReference<Throwable> failure = new AtomicReference<>();
    IntConsumer loop =
        worker -> {
          for (int i = next.getAndIncrement(); i < items; i = next.getAndIncrement()) {
            try {
              if (failure.get() == null) {
                item.run(i, worker);
              }
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            } finally {
              ended.countDown();
            }
          }
        };
    try {
      for (int w = 1; w < Math.min(count, items); w++) {
        int worker = w;
        executor.execute(() -> loop.accept(worker));
      }
    } finally {
      loop.accept(0);
      await(ended);
    }
    if (failure.get() instanceof Error) {
      throw (Error) failure.get();
    }
    if (failure.get() != null) {
      throw (RuntimeException) failure.get();
    }
  }

  private static void await(CountDownLatch ended) {
    // The last item usually ends sooner than a sleeping thread would wake.
    long until = System.nanoTime() + 200_000;
    boolean interrupted = false;
    while (ended.getCount() > 0) {
      try {
        if (System.nanoTime() - until > 0) {
          ended.await();
        }
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
