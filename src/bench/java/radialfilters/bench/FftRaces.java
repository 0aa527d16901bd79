package radialfilters.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import radialfilters.command.internal.MacroOperator;

/** Every kind of kernel against SciPy's FFT, our worst first. */
final class FftRaces {
  private static final String MOFFAT = "formula=[(1+(r/3)^2)^-1.5] ";

  private static final class Cell {
    final String label;
    final String options;
    final int halfWidth;
    double ours = Double.MAX_VALUE;
    double theirs = Double.MAX_VALUE;

    Cell(String label, String options, double radius, double transition) {
      this.label = label;
      this.options = options;
      halfWidth = (int) Math.ceil(radius * (1 + transition / (2 + transition)) - 0.5);
    }
  }

  private FftRaces() {}

  private static List<Cell> planes() {
    List<Cell> cells = new ArrayList<>();
    for (int radius : new int[] {8, 14, 24, 42, 60, 75}) {
      cells.add(new Cell("Disc Blur", "radius=" + radius, radius, 0.2));
    }
    for (int radius : new int[] {40, 100}) {
      cells.add(new Cell("Disc Blur", "radius=" + radius + " transition=0.05", radius, 0.05));
    }
    for (int radius : new int[] {20, 30}) {
      cells.add(new Cell("Disc Blur", "radius=" + radius + " tolerance=0.001", radius, 0.2));
    }
    cells.add(new Cell("Custom Radial Filter", "formula=jinc(r)^2 radius=60", 60, 0.2));
    cells.add(new Cell("Custom Radial Filter", MOFFAT + "radius=200", 200, 0.2));
    cells.add(new Cell("Custom Radial Filter", "formula=exp(-r/50) radius=500", 500, 0.2));
    return cells;
  }

  private static List<Cell> volumes() {
    List<Cell> cells = new ArrayList<>();
    for (int radius : new int[] {3, 5, 10, 15, 20, 35}) {
      cells.add(new Cell("Disc Blur", "radius=" + radius + " dims=3D", radius, 0.2));
    }
    cells.add(new Cell("Disc Blur", "radius=15 tolerance=0.001 dims=3D", 15, 0.2));
    cells.add(new Cell("Ring Filter", "inner=10 outer=20 dims=3D", 20, 0.2));
    cells.add(new Cell("Custom Radial Filter", MOFFAT + "radius=16 dims=3D", 16, 0.2));
    cells.add(new Cell("Custom Radial Filter", "formula=jinc(r)^2 radius=30 dims=3D", 30, 0.2));
    return cells;
  }

  static void run(Path project) throws IOException, InterruptedException {
    List<Cell> all = new ArrayList<>(race(planes(), new Stopwatch(2048, 2048, 1, 32), project));
    all.addAll(race(volumes(), new Stopwatch(256, 256, 64, 32), project));
    all.sort(Comparator.comparingDouble(cell -> cell.theirs / cell.ours));
    System.out.println("\n| Our speed-up | Call | ms | SciPy, ms | Plan |\n|---|---|---|---|---|");
    for (Cell cell : all) {
      System.out.printf(
          Locale.ROOT,
          "| %.1f× | %s `%s` | %.0f | %.0f | %s |%n",
          cell.theirs / cell.ours,
          cell.label,
          cell.options,
          cell.ours,
          cell.theirs,
          plan(cell));
    }
  }

  private static String plan(Cell cell) {
    return new MacroOperator(
            cell.label,
            cell.options,
            new int[] {0, 1, 2},
            new double[] {1, 1, 1},
            new String[] {"", "", ""})
        .operator.describe();
  }

  private static List<Cell> race(List<Cell> cells, Stopwatch watch, Path project)
      throws IOException, InterruptedException {
    int[] halfWidths = cells.stream().mapToInt(cell -> cell.halfWidth).toArray();
    for (int round = 0; round < Races.ROUNDS; round++) {
      double[] theirs = PythonPeers.times(PythonPeers.SCIPY, project, watch.image(), halfWidths);
      for (int i = 0; i < theirs.length; i++) {
        Cell cell = cells.get(i);
        cell.theirs = Math.min(cell.theirs, theirs[i]);
        cell.ours =
            Math.min(cell.ours, watch.best(Stopwatch.command(cell.label + "...", cell.options)));
      }
    }
    return cells;
  }
}
