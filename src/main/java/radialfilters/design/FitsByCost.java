package radialfilters.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import radialfilters.Monitor;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;

/**
 * Ever dearer fits to a custom profile, which lower its peak error and its summed error together.
 * Each has one component more than the one before. None depends on the tolerance, or on what was
 * asked for before.
 */
final class FitsByCost {
  private static final Cache<List<Object>, FitsByCost> RECENT = new Cache<>(16);

  /** The multiply-adds after which no further fit is begun. */
  private static final long BUDGET = 900_000_000L;

  /** The gain of so many components predicts that of the rest. */
  private static final int TREND = 5;

  private final TargetProfile target;
  private final int[] dimensions;
  private final Map<Integer, FitRows> rowsBySize = new HashMap<>();
  private final List<ErrorBalance> drafts = new ArrayList<>();
  private final Cache<List<Object>, ErrorBalance> refined = new Cache<>(32);
  private final FitGrowth growth;

  FitsByCost(TargetProfile target, int... dimensions) {
    this.target = target;
    this.dimensions = dimensions;
    growth = new FitGrowth(target);
  }

  /** The summed error counts in these dimensions, which ascend. */
  static FitsByCost of(TargetProfile target, int... dimensions) {
    return RECENT.get(
        Arrays.asList(target, Arrays.toString(dimensions)),
        () -> new FitsByCost(target, dimensions));
  }

  /** Rows for so many components. */
  synchronized FitRows rows(int count) {
    return rowsBySize.computeIfAbsent(
        (count + 5) / 6 * 6, size -> new FitRows(target, dimensions, size));
  }

  /** The quick fit of so many components, or null if the sequence ends before. */
  synchronized ErrorBalance draft(int count, Monitor monitor) {
    while (drafts.size() < count) {
      if (growth.work > BUDGET || drafts.size() == Checks.MAX_COMPONENTS) {
        return null;
      }
      Fit last = drafts.isEmpty() ? Fit.EMPTY : drafts.get(drafts.size() - 1).fit;
      drafts.add(growth.next(new ErrorBalance(rows(last.size() + 1), last), monitor));
      monitor.progress(Math.pow((double) drafts.size() / Checks.MAX_COMPONENTS, 2));
    }
    return drafts.get(count - 1);
  }

  /** Whether an error, over its goal, would stay well above 1 if it fell on as it has lately. */
  boolean isOutOfReach(int count, ToDoubleFunction<ErrorBalance> excess, Monitor monitor) {
    // A wave train gains nothing until there are components for all of it, and then all at once.
    if (count < 2 * TREND || (!target.hasStep() && draft(count, monitor).peak > 0.1)) {
      return false;
    }
    double now = excess.applyAsDouble(draft(count, monitor));
    double fall = Math.min(1, now / excess.applyAsDouble(draft(count - TREND, monitor)));
    return now * FastMath.pow(fall, (Checks.MAX_COMPONENTS - count) / (double) TREND) > 2;
  }

  /** Keeps what is made from these fits, under all that it depends on. */
  ErrorBalance kept(Supplier<ErrorBalance> refinement, Object... key) {
    return refined.get(Arrays.asList(key), refinement);
  }
}
