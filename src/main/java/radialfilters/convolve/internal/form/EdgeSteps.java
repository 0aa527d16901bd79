package radialfilters.convolve.internal.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import radialfilters.kernel.internal.WeightBox;

/**
 * The steps that build a kernel's column sums from one another, with no subtraction.
 *
 * <p>A line of weights along x that rises to a plateau and then falls can be built up from both its
 * ends. Lines whose plateaus share a column, their pivot, share a running sum: one sweep comes in
 * from the outside as far as the pivot, and another goes out from the centre to just before it. A
 * disc needs one sweep and one sum, and a ring a few. Other lines are added weight by weight.
 */
final class EdgeSteps {
  /** A plateau shorter than this does not pay for a running sum. */
  private static final int SHORTEST = 3;

  /** target = Σ sums + Σ weights · (the rows at ±y, ±z). That is a column's sum, or with −1 not. */
  static final class Step {
    int target;
    int[] sums;
    int[] y;
    int[] z;
    float[] weights;
    int column;
  }

  private static final class Line {
    int y;
    int z;
    float[] weights;

    /** The first and the last column of the plateau. */
    int from;

    int to;

    float at(int x) {
      return x < 0 || x >= weights.length ? 0 : weights[x];
    }
  }

  final List<Step> list = new ArrayList<>();

  /** How many rows the steps write to. The first is for what is not kept. */
  final int sums;

  private final TreeMap<Integer, List<Line>> byPivot = new TreeMap<>();
  private final List<Line> loose = new ArrayList<>();

  EdgeSteps(WeightBox box) {
    List<Line> humps = new ArrayList<>();
    for (int z = box.halfWidth(2); z >= 0; z--) {
      for (int y = box.halfWidth(1); y >= 0; y--) {
        Line line = new Line();
        line.y = y;
        line.z = z;
        line.weights = box.line(y, z);
        if (line.weights.length > 0) {
          boolean hump = findPlateau(line) && (line.from == 0 || line.to - line.from >= SHORTEST);
          (hump ? humps : loose).add(line);
        }
      }
    }
    // The fewest pivots that meet every plateau, each as far in as it can be.
    humps.sort(Comparator.comparingInt(line -> -line.from));
    int pivot = Integer.MAX_VALUE;
    for (Line line : humps) {
      pivot = line.to < pivot ? line.from : pivot;
      byPivot.computeIfAbsent(pivot, key -> new ArrayList<>()).add(line);
    }
    sums = byPivot.size() + 1;
    sweep(box.halfWidth(0), -1);
    sweep(0, 1);
  }

  /** Whether so few weights differ from their neighbours that steps are worth working out. */
  static boolean isMostlyFlat(WeightBox box) {
    long weights = 0;
    long changes = 0;
    for (int z = 0; z <= box.halfWidth(2); z++) {
      for (int y = 0; y <= box.halfWidth(1); y++) {
        float[] line = box.line(y, z);
        weights += line.length;
        for (int x = 1; x < line.length; x++) {
          changes += line[x] != line[x - 1] || line[x] < 0 ? 1 : 0;
        }
      }
    }
    return changes <= 0.6 * weights && changes < 2_000_000;
  }

  /** Returns whether the line, which ends at 0, has one hump and no negative weight. */
  private static boolean findPlateau(Line line) {
    int x = 0;
    for (; line.at(x + 1) >= line.at(x) && x + 1 < line.weights.length; x++) {
      line.from = line.at(x + 1) > line.at(x) ? x + 1 : line.from;
    }
    line.to = x;
    while (x < line.weights.length && line.at(x + 1) <= line.at(x)) {
      x++;
    }
    return x == line.weights.length && line.weights[0] >= 0;
  }

  private void sweep(int start, int direction) {
    boolean[] begun = new boolean[sums];
    int end = direction < 0 ? -1 : byPivot.isEmpty() ? 0 : byPivot.lastKey();
    for (int x = start; x != end; x += direction) {
      List<Integer> running = new ArrayList<>();
      int sum = 0;
      for (Map.Entry<Integer, List<Line>> group : byPivot.entrySet()) {
        sum++;
        if ((x >= group.getKey()) == (direction < 0)) {
          Step step = step(sum, group.getValue(), x, x - direction);
          step.sums = begun[sum] ? new int[] {sum} : new int[0];
          if (step.weights.length > 0) {
            list.add(step);
            begun[sum] = true;
          }
          if (begun[sum]) {
            running.add(sum);
          }
        }
      }
      Step total = step(0, direction < 0 ? loose : Collections.emptyList(), x, -1);
      total.sums = running.stream().mapToInt(Integer::intValue).toArray();
      total.column = x;
      if (total.sums.length + total.weights.length > 0) {
        list.add(total);
      }
    }
  }

  /** Adds what these lines have in one column, less what they had in another. */
  private static Step step(int target, List<Line> lines, int x, int before) {
    List<Line> changed = new ArrayList<>();
    for (Line line : lines) {
      if (line.at(x) != line.at(before)) {
        changed.add(line);
      }
    }
    Step step = new Step();
    step.target = target;
    step.column = -1;
    step.y = new int[changed.size()];
    step.z = new int[changed.size()];
    step.weights = new float[changed.size()];
    for (int i = 0; i < changed.size(); i++) {
      step.y[i] = changed.get(i).y;
      step.z[i] = changed.get(i).z;
      step.weights[i] = changed.get(i).at(x) - changed.get(i).at(before);
    }
    return step;
  }
}
