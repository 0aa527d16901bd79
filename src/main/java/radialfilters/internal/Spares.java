package radialfilters.internal;

import java.lang.ref.WeakReference;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Scratch that was handed back, until the garbage collector takes it. Safe on any thread. */
public final class Spares<T> {
  private final Queue<WeakReference<T>> spares = new ConcurrentLinkedQueue<>();

  /** One that was handed back, or else a new one. */
  public T take(Supplier<T> fresh) {
    for (WeakReference<T> next = spares.poll(); next != null; next = spares.poll()) {
      T spare = next.get();
      if (spare != null) {
        return spare;
      }
    }
    return fresh.get();
  }

  public void handBack(T scratch) {
    spares.add(new WeakReference<>(scratch));
  }
}
