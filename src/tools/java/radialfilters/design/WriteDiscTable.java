package radialfilters.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import radialfilters.Monitor;
import radialfilters.internal.Checks;
import radialfilters.kernel.Component;
import radialfilters.profile.Profile;

/**
 * Regenerates the table of common discs, with far more optimiser steps than a dialog can wait for.
 */
public final class WriteDiscTable {
  static final double[] TRANSITIONS = {0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 1};

  private WriteDiscTable() {}

  /** The better of two starts: the draft, and the finished design with one component less. */
  static Fit design(FitsByCount fits, int count, Fit smaller) {
    double level = smaller == null ? 0.2 : FitErrors.of(fits.target, smaller).peakError / 2;
    List<double[]> starts = new ArrayList<>(List.of(fits.draftRates(count, Monitor.NONE)));
    if (count > 3) {
      starts.add(FitsByCount.continued(smaller));
    }
    return starts.stream()
        .map(rates -> fits.polish(rates, level, 4096, 30, Monitor.NONE))
        .min(Comparator.comparingDouble(fit -> FitErrors.of(fits.target, fit).peakError))
        .orElseThrow();
  }

  public static void main(String[] args) throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "# Equiripple discs at a support of 1. Regenerate with: mvn -Pdiscs",
                "transition,components,a,b,A,B,ripple"));
    lines.addAll(
        Arrays.stream(TRANSITIONS)
            .parallel()
            .mapToObj(WriteDiscTable::rows)
            .flatMap(List::stream)
            .toList());
    Files.write(Path.of("src/main/resources/radialfilters/design/designed-discs.csv"), lines);
  }

  /** Every count, until the tightest tolerance is met. */
  private static List<String> rows(double transition) {
    List<String> rows = new ArrayList<>();
    FitsByCount fits =
        new FitsByCount(new TargetProfile(Profile.disc(1, transition)), Method.EQUIRIPPLE);
    double error = 1;
    Fit fit = null;
    for (int count = 1; count <= Checks.MAX_COMPONENTS && error > 8e-6; count++) {
      fit = design(fits, count, fit);
      error = FitErrors.of(fits.target, fit).peakError;
      System.out.printf(
          Locale.ROOT, "transition %.2f, %2d components: ripple %.4g%n", transition, count, error);
      for (Component c : fit.components()) {
        rows.add(
            transition
                + ","
                + count
                + ","
                + c.a()
                + ","
                + c.b()
                + ","
                + c.cosine()
                + ","
                + c.sine()
                + ","
                + error);
      }
    }
    return rows;
  }
}
