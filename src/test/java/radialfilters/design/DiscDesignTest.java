package radialfilters.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import radialfilters.Monitor;
import radialfilters.internal.Monitors;
import radialfilters.kernel.Component;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** Discs: the published ones, the shipped ones, and those fitted on demand. */
class DiscDesignTest {
  /** On a grid that is finer than the designer's and runs far past the box. */
  static double ripple(Kernel kernel, double radius, double transition) {
    double flat = radius / (1 + transition / 2);
    return IntStream.rangeClosed(0, 10_000)
        .mapToDouble(
            i ->
                Math.max(
                    Math.abs(kernel.valueAt(flat * i / 1e4) - 1),
                    Math.abs(
                        kernel.valueAt(flat * (1 + transition) * (1 + 3 * Math.pow(i / 1e4, 2))))))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"1, 0.2326", "2, 0.0773", "3, 0.0274", "4, 0.0109", "5, 0.00412", "6, 0.00199"})
  void publishedSetsReproduceTheirRipple(int count, double ripple) {
    Design design = Designer.published(7, count);
    assertEquals(ripple, ripple(design.kernel(), 7, 0.2), 0.005 * ripple);
    assertEquals(ripple, design.peakError(), 0.005 * ripple);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0.07593, 1.01",
    "3, 0.02653, 1.01",
    "4, 0.009646, 1.01",
    "5, 0.003592, 1.01",
    "6, 0.001359, 1.01",
    "8, 0.00025, 1",
    "10, 0.00005, 1"
  })
  void ourDiscsReachTheBestKnownRipple(int count, double best, double margin) {
    Design design = Designer.of(Profile.disc(1.1, 0.2)).withComponents(count).design();
    double ripple = ripple(design.kernel(), 1.1, 0.2);
    assertTrue(ripple <= margin * best, "" + ripple);
    assertEquals(ripple, design.peakError(), 0.005 * ripple);
    assertEquals(design.peakError() / 4, design.kernel().slack());
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 0.004, 5",
    "0.2, 0.25, 1",
    "0.2, 0.01, 4",
    "0.1, 0.004, 9",
    "0.05, 0.004, 15",
    "0.5, 0.004, 3",
    "0.17, 0.004, 6",
    "2, 0.00001, 3",
    "0.2, 0.00001, 12"
  })
  void theFewestComponentsMeetTheTolerance(double transition, double tolerance, int count) {
    Designer designer = Designer.of(Profile.disc(9, transition)).withTolerance(tolerance);
    Kernel kernel = designer.design().kernel();
    assertEquals(count, kernel.components().size());
    assertTrue(ripple(kernel, 9, transition) + kernel.slack() <= tolerance * 1.0001);
    assertTrue(
        count == 1
            || ripple(designer.withComponents(count - 1).design().kernel(), 9, transition)
                > 0.98 * tolerance);
    assertEquals(0.5, kernel.valueAt(9), 0.035);
  }

  @Test
  void theShippedTableIsWhatItsCommandWrites() {
    FitsByCount fits = new FitsByCount(new TargetProfile(Profile.disc(1, 0.2)), Method.EQUIRIPPLE);
    Fit fit = null;
    for (int count = 1; count <= 5; count++) {
      fit = WriteDiscTable.design(fits, count, fit);
      for (double r = 0; r < 2; r += 0.01) {
        assertEquals(fit.valueAt(r), DiscTable.designed(0.2, count).valueAt(r), 1e-5);
      }
    }
    for (double transition : WriteDiscTable.TRANSITIONS) {
      double last = 1;
      for (int count = 1; DiscTable.designed(transition, count) != null; count++) {
        double ripple =
            ripple(
                Kernel.of(DiscTable.designed(transition, count).components(), 1),
                (1 + transition / 2) / (1 + transition),
                transition);
        assertEquals(ripple, DiscTable.ripple(transition, count), 0.005 * ripple);
        FitErrors judged =
            FitErrors.of(
                FitsByCount.of(Profile.disc(1, transition), Method.EQUIRIPPLE).target,
                DiscTable.designed(transition, count));
        // A design from the table is taken on trust.
        assertEquals(judged.peakError, DiscTable.ripple(transition, count), 1e-12);
        assertTrue(judged.strain <= Math.max(judged.peakError, FitErrors.MOST_STRAIN));
        assertTrue(ripple < last, transition + " with " + count);
        last = ripple;
      }
      assertTrue(last < (transition < 0.1 ? 3e-4 : 1e-5));
    }
  }

  @Test
  void aNewRadiusNeedsNoNewFit() {
    Designer.of(Profile.disc(5, 0.33)).design();
    // A fit would consult the monitor, and be cancelled.
    Monitor cancelled = Monitors.of(fraction -> {}, () -> true);
    assertTrue(
        Designer.of(Profile.disc(77.7, 0.33)).withMonitor(cancelled).design().peakError() <= 0.004);
    assertThrows(
        CancellationException.class,
        () -> Designer.of(Profile.disc(5, 0.34)).withMonitor(cancelled).design());
    assertTrue(Designer.of(Profile.disc(5, 0.34)).design().peakError() <= 0.004);
  }

  @Test
  void fourierComponentsAreHarmonicsUnderOneEnvelope() {
    Kernel kernel =
        Designer.of(Profile.disc(1.1, 0.2)).withMethod(Method.FOURIER).design().kernel();
    List<Component> parts = kernel.components();
    for (int k = 0; k < parts.size(); k++) {
      assertEquals(parts.get(0).a(), parts.get(k).a());
      assertEquals(k * parts.get(1).b(), parts.get(k).b(), 1e-9);
    }
    assertTrue(ripple(kernel, 1.1, 0.2) <= 0.004);
    assertTrue(parts.size() > 5);
  }
}
