package radialfilters.internal;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Keeps the most recently used values, up to a fixed number and while memory lasts. Safe on any
 * thread.
 */
public final class Cache<K, V> {
  private final int capacity;
  private final Map<K, SoftReference<V>> values = new LinkedHashMap<>(16, 0.75f, true);

  public Cache(int capacity) {
    this.capacity = capacity;
  }

  /** Computes outside the lock, so one slow value does not hold up the others. */
  public V get(K key, Supplier<V> compute) {
    synchronized (values) {
      SoftReference<V> held = values.get(key);
      V known = held == null ? null : held.get();
      if (known != null) {
        return known;
      }
    }
    V value = compute.get();
    synchronized (values) {
      values.put(key, new SoftReference<>(value));
      if (values.size() > capacity) {
        values.remove(values.keySet().iterator().next());
      }
    }
    return value;
  }
}
