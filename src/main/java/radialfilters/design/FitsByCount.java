package radialfilters.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import radialfilters.Monitor;
import radialfilters.internal.Cache;
import radialfilters.internal.Checks;
import radialfilters.kernel.Component;
import radialfilters.profile.Profile;

/**
 * The fits of 1, 2, 3… components to one target. Each is computed once, and depends only on the
 * target and its count, not on what was asked for before.
 */
final class FitsByCount {
  private static final Cache<List<Object>, FitsByCount> RECENT = new Cache<>(16);

  final TargetProfile target;
  private final Method method;

  /** A quick fit for each count so far, and its peak error. */
  private final List<Fit> drafts = new ArrayList<>();

  private final List<Double> draftErrors = new ArrayList<>();
  private final Map<Integer, Fit> finished = new HashMap<>();
  private MatrixPencil pencil;

  FitsByCount(TargetProfile target, Method method) {
    this.target = target;
    this.method = method;
  }

  /** A design does not depend on scale, so every size of a shape shares its fits. */
  static FitsByCount of(Profile profile, Method method) {
    return RECENT.get(
        Arrays.asList(profile.withRadius(1), method),
        () -> new FitsByCount(new TargetProfile(profile), method));
  }

  private boolean isStored(int count) {
    return target.profile.isDisc()
        && method == Method.EQUIRIPPLE
        && DiscTable.ripple(target.profile.transition(), count) > 0;
  }

  /** A cheap guess of the error that so many components reach. It is seldom too high. */
  synchronized double promise(int count, Monitor monitor) {
    if (isStored(count)) {
      return DiscTable.ripple(target.profile.transition(), count);
    }
    draft(count, monitor);
    return draftErrors.get(count - 1) / 2;
  }

  synchronized Fit fit(int count, Monitor monitor) {
    Fit fit =
        isStored(count)
            ? DiscTable.designed(target.profile.transition(), count)
            : finished.get(count);
    if (fit == null) {
      fit =
          polish(
              draftRates(count, monitor),
              draftErrors.get(count - 1),
              256,
              count > 12 ? 4 : 6,
              monitor);
      finished.put(count, fit);
    }
    return fit;
  }

  synchronized double[] draftRates(int count, Monitor monitor) {
    draft(count, monitor);
    return drafts.get(count - 1).rates;
  }

  /**
   * From rates and a guess of their error up to a p-norm, with so many steps at each doubling of p.
   */
  Fit polish(double[] rates, double level, int power, int steps, Monitor monitor) {
    MinimaxDescent minimax =
        new MinimaxDescent(target, rates, level, method == Method.EQUIRIPPLE, monitor);
    minimax.descend(2, 1, 0, 0);
    minimax.descend(4, 3, 2, 0.01);
    return minimax.polish(power, steps);
  }

  private void draft(int count, Monitor monitor) {
    while (drafts.size() < count) {
      int next = drafts.size() + 1;
      double level = next == 1 ? 0.2 : draftErrors.get(next - 2) / 2;
      MinimaxDescent best =
          method == Method.FOURIER
              ? FourierSearch.best(target, next, level, monitor)
              : search(next, level, monitor);
      best.descend(4, 2, 2, 0.01);
      best.addPeaks();
      best.descend(8, 2, 2, 0.01);
      draftErrors.add(best.error(Double.POSITIVE_INFINITY));
      drafts.add(best.fit);
      monitor.progress(Math.pow((double) next / Checks.MAX_COMPONENTS, 2));
    }
  }

  /** Least squares from the pencil, and from the last draft with one more component. */
  private MinimaxDescent search(int count, double level, Monitor monitor) {
    if (target.profile.isDisc() && count > 3 && level > 1e-6) {
      MinimaxDescent grown =
          new MinimaxDescent(target, continued(drafts.get(count - 2)), level, true, monitor);
      grown.descend(2, 2, 8, 0.02);
      return grown;
    }
    if (pencil == null) {
      pencil = new MatrixPencil(target);
    }
    Comparator<MinimaxDescent> byError = Comparator.comparingDouble(m -> m.error(4));
    List<MinimaxDescent> starts = new ArrayList<>();
    double[] last = count == 1 ? new double[0] : drafts.get(count - 2).rates;
    additions(last).stream()
        .map(extra -> DoubleStream.concat(Arrays.stream(last), Arrays.stream(extra)).toArray())
        .map(rates -> new MinimaxDescent(target, rates, level, true, monitor))
        .min(byError)
        .ifPresent(starts::add);
    double[] rates = pencil.rates(count);
    if (rates != null) {
      starts.add(new MinimaxDescent(target, rates, level, true, monitor));
    }
    starts.forEach(start -> start.descend(2, 1, count > 12 ? 4 : 10, 0));
    MinimaxDescent best = Collections.min(starts, byError);
    best.descend(2, count > 12 ? 1 : 2, count > 12 ? 6 : 10, 0.02);
    return best;
  }

  /**
   * A disc's rates lie on a smooth arc that grows a little with each component. Following it beats
   * the pencil, which also fits the edge, whose shape is free.
   */
  static double[] continued(Fit draft) {
    List<Component> arc = draft.components();
    int n = arc.size();
    double[] rates = new double[2 * n + 2];
    for (int c = 0; c <= n; c++) {
      double place = c * (n - 1.0) / n;
      Component before = arc.get(Math.min(n - 2, (int) place));
      Component after = arc.get(Math.min(n - 2, (int) place) + 1);
      double share = place - Math.min(n - 2, (int) place);
      rates[2 * c] = (before.a() + share * (after.a() - before.a())) * (n + 0.8) / n;
      rates[2 * c + 1] =
          (before.b() + share * (after.b() - before.b())) * (c == 0 ? 1 : (n + 0.5) / (n - 0.5));
    }
    return rates;
  }

  /**
   * A narrower component for a cusp, a faster one for an edge, a wider one for a tail, or between.
   */
  private List<double[]> additions(double[] rates) {
    double unit = 3 / (target.extent * target.extent);
    double narrowest = rates.length == 0 ? unit : 0;
    double widest = rates.length == 0 ? unit : Double.MAX_VALUE;
    double[] fastest = {unit, 0};
    for (int i = 0; i < rates.length; i += 2) {
      narrowest = Math.max(narrowest, rates[i]);
      widest = Math.min(widest, rates[i]);
      if (Math.abs(rates[i + 1]) > Math.max(rates[i], fastest[1])) {
        fastest = new double[] {rates[i], Math.abs(rates[i + 1])};
      }
    }
    double middle = Math.sqrt(narrowest * widest);
    return Arrays.asList(
        new double[] {6 * narrowest, 3 * narrowest},
        new double[] {fastest[0], fastest[1] + 1.3 * unit},
        new double[] {VariableProjection.SLOWEST + widest / 3, widest / 3},
        new double[] {middle, middle});
  }
}
