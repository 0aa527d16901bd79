package radialfilters.convolve.internal.stream;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * Planes that are computed once, when first needed, and recycled after their last announced use.
 *
 * <p>This is what bounds memory, and what makes filtering in place safe: a source plane is read
 * before the result at its position is written, and never again.
 */
final class PlaneStore<P> {
  private final Supplier<P> allocate;
  private final BiConsumer<Long, P> fill;
  private final Map<Long, Integer> uses = new HashMap<>();
  private final Map<Long, P> held = new HashMap<>();
  private final Deque<P> spare = new ArrayDeque<>();

  PlaneStore(Supplier<P> allocate, BiConsumer<Long, P> fill) {
    this.allocate = allocate;
    this.fill = fill;
  }

  /** Announces a use, and returns whether it is the plane's first. */
  boolean expect(long index) {
    return uses.merge(index, 1, Integer::sum) == 1;
  }

  boolean holds(long index) {
    return held.containsKey(index);
  }

  P get(long index) {
    P plane = held.get(index);
    if (plane == null) {
      plane = spare.isEmpty() ? allocate.get() : spare.pop();
      fill.accept(index, plane);
      held.put(index, plane);
    }
    return plane;
  }

  /** Ends one announced use. */
  void release(long index) {
    if (uses.merge(index, -1, Integer::sum) == 0) {
      uses.remove(index);
      spare.push(held.remove(index));
    }
  }
}
