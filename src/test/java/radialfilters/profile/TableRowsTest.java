package radialfilters.profile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static radialfilters.Samples.assertRefused;
import static radialfilters.profile.Tables.assertBell;
import static radialfilters.profile.Tables.assertCurve;
import static radialfilters.profile.Tables.assertNoted;
import static radialfilters.profile.Tables.bell;
import static radialfilters.profile.Tables.curve;
import static radialfilters.profile.Tables.encircled;
import static radialfilters.profile.Tables.radii;
import static radialfilters.profile.Tables.read;
import static radialfilters.profile.Tables.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From the rows to the curve: gaps, sides, spacings and encircled weights. */
class TableRowsTest {
  private static final TableOptions AUTO = TableOptions.defaults();

  /** The profile whose weight within r is {@link Tables#encircled}. */
  private static final DoubleUnaryOperator DENSITY = r -> bell(r) / (32 * Math.PI);

  private static final double PEAK = DENSITY.applyAsDouble(0);

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "nan", "NA", "\"\"", "#DIV/0!", "-inf", "--", "INDEF", "-999"})
  void binsWithNoValueAreLeftOut(String mark) {
    String rows = rows("{r},{v}");
    Table last = read("r,value\n" + rows + "12.5," + mark + "\n");
    assertBell(last);
    assertNoted(last, "Line 27");
    assertBell(read("r,value\n" + rows.replaceFirst("(?m)^(0\\.0+),.*", "$1," + mark)));
    assertBell(read("r,value\n" + rows.replaceFirst("(?m)^(4\\.0+),.*", "$1," + mark)));
  }

  @Test
  void zerosThatPadAColumnAreNoRows() {
    assertBell(read(rows("{r},{v}") + "0,0\n0,0\n"));
  }

  @ParameterizedTest
  @CsvSource({"-12, 49, 0", "-11.75, 48, 0", "-3.1, 31, 0", "-12, 30, 0", "88, 49, 100"})
  void bothSidesAreFolded(double first, int count, double origin) {
    String text = "x,value\n" + rows(radii(first, 0.5, count), x -> bell(x - origin));
    assertBell(read(text, AUTO.withOrigin(origin)));
  }

  @Test
  void unequalSidesAreAveragedWithoutAZigzag() {
    Table table = read(rows(radii(-12.1, 0.5, 50), x -> bell(x) * (1 + 0.02 * x)));
    assertCurve(Tables::bell, table, 3e-3);
    assertNoted(table, "differ by up to 9.7%");
  }

  @Test
  void aLineAcrossASpotStaysARingUntilTheOriginIsGiven() {
    DoubleUnaryOperator line = x -> bell(x - 12);
    String text = "Distance_(pixels),Gray_Value\n" + rows(radii(0, 0.5, 49), line);
    assertCurve(line, read(text), 2e-3);
    assertNoted(read(text), "'origin=12'");
    assertBell(read(text, AUTO.withOrigin(12)));
  }

  @ParameterizedTest
  @CsvSource({"8, 0, 0", "8, 0.3, 0", "8, 0, 0.01", "30, 0.3, 0.01", "150, 0.3, 0.01"})
  void aRowForEachPixel(int half, double offCentre, double noise) {
    Random random = new Random(half);
    int side = 2 * half + 1;
    double[] radii =
        IntStream.range(0, side * side)
            .mapToDouble(i -> Math.hypot(i % side - half - offCentre, i / side - half))
            .map(r -> Math.rint(1000 * r) / 1000)
            .toArray();
    Table table = read(rows(radii, r -> bell(r) + noise * random.nextGaussian()));
    assertCurve(Tables::bell, table, 2e-4 + 2 * noise);
    assertTrue(table.summary().contains(side * side + " rows"), table.summary());
  }

  @Test
  void repeatsAreAveragedButDifferentProfilesAreNot() {
    double[] radii = radii(0, 0.5, 25);
    assertBell(read(rows(radii, r -> 1.02 * bell(r)) + rows(radii, r -> 0.98 * bell(r))));
    assertRefused(() -> read(rows("{r},{v}") + rows("{r},{other}")), "line 26", "'column'");
  }

  @Test
  void profilesOneBelowTheOtherNeedNotShareTheirRadii() {
    double[] between = radii(0.25, 0.5, 24);
    assertRefused(() -> read(rows("{r} {v}") + "\n" + rows(between, "{r} {other}")), "line 27");
    Table refined = read(rows(radii(0, 6, 3), "{r} {v}") + rows(between, "{r} {v}"));
    assertBell(refined);
    assertNoted(refined, "start again in line 4");
  }

  @Test
  void wordsBetweenIndentedRowsBeginASecondTable() {
    String scan = "\tBEGIN\n" + rows("\t\t{r}\t{v}") + "\tEND\n";
    assertBell(read(scan));
    assertRefused(() -> read(scan + scan), "line 27", "only one table");
  }

  @Test
  void aFooterMayBeginWithANumber() {
    Table table = read(rows("{r} {v}") + "25 rows were written.\n");
    assertBell(table);
    assertNoted(table, "Line 26");
  }

  @Test
  void howFarAveragedRowsDifferIsSaid() {
    assertNoted(read("0,1\n0,0.8\n1,0.5\n1,0.4\n2,0\n"), "up to 10% of the peak");
  }

  @Test
  void aRadiusGivenTwiceMakesAStep() {
    DoubleUnaryOperator curve = curve(read("0,1\n4,1\n4,0.25\n9,0.25\n"));
    assertEquals(1, curve.applyAsDouble(3.99), 1e-9);
    assertEquals(0.25, curve.applyAsDouble(4.01), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"3, 0.03", "5, 0.03", "20, 0.001"})
  void radiiOverSixDecadesKeepCoreAndWings(int perDecade, double tolerance) {
    DoubleUnaryOperator king = r -> Math.pow(1 + r * r, -1.5);
    double[] radii =
        Arrays.stream(radii(-3, 1.0 / perDecade, 6 * perDecade + 1))
            .map(x -> Math.pow(10, x))
            .toArray();
    DoubleUnaryOperator curve = curve(read(rows(radii, king)));
    for (double r = 1e-4; r < 900; r *= 1.1) {
      assertEquals(1, curve.applyAsDouble(r) / king.applyAsDouble(r), tolerance, "r = " + r);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 1e-7, 1e9})
  void theUnitOfTheRadiiDoesNotMatter(double unit) {
    Table table = read(rows(radii(0, 0.5 * unit, 25), r -> bell(r / unit)));
    assertCurve(r -> bell(r / unit), table, 2e-4);
  }

  @Test
  void rowsThatStartFarOutAreContinuedAndSaySo() {
    Table peak = read(rows(radii(3, 0.5, 19), Tables::bell));
    assertCurve(Tables::bell, peak, 5e-3);
    assertNoted(peak, "start at the radius 3");
    DoubleUnaryOperator ring = r -> bell(r - 50);
    assertCurve(ring, read(rows(radii(30, 0.5, 81), ring)), 2e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "radius,encircled_energy",
        "Radius (arcsec),EE",
        "aperture,Enclosed flux",
        "r,cumulative",
        "r,EEF_500nm",
        "r,EncircledEnergy",
        "r,Curve of growth",
        "# Encircled energy of the camera\nr,fraction"
      })
  void theFileSaysThatAWeightIsEncircled(String header) {
    String text = header + "\n" + rows("{r},{encircled}");
    assertCurve(DENSITY, read(text), 2e-3 * PEAK);
    assertNoted(read(text), "'quantity=Profile'");
    assertCurve(Tables::encircled, read(text, AUTO.withQuantity(Quantity.PROFILE)), 2e-4);
  }

  @Test
  void aRisingShapeAloneOnlyNamesTheKey() {
    String text = "r,value\n" + rows("{r},{encircled}");
    assertCurve(Tables::encircled, read(text), 2e-4);
    assertNoted(read(text), "'quantity=Encircled'");
    assertEquals(List.of(), read(rows(radii(0, 0.5, 25), r -> 0.02 - bell(r))).notes());
    assertCurve(DENSITY, read(text, AUTO.withQuantity(Quantity.ENCIRCLED)), 2e-3 * PEAK);
  }

  @Test
  void theKeyPicksTheEncircledColumn() {
    String text = "radius,value,spread,encircled\n" + rows("{r},{other},{error},{encircled}");
    assertCurve(DENSITY, read(text, AUTO.withQuantity(Quantity.ENCIRCLED)), 2e-3 * PEAK);
  }

  @Test
  void aFewWideCirclesKeepTheirWeights() {
    double[] radii = {1, 1.5, 2, 3, 5, 8, 12, 20, 40};
    DoubleUnaryOperator within = r -> 1 - 1 / Math.sqrt(1 + r * r);
    DoubleUnaryOperator curve = curve(read("r,EE\n" + rows(radii, within)));
    for (double radius : Arrays.copyOf(radii, 8)) {
      double step = radius / 4000;
      double sum =
          Arrays.stream(radii(step / 2, step, 4000))
              .map(r -> 2 * Math.PI * r * step * curve.applyAsDouble(r))
              .sum();
      assertEquals(within.applyAsDouble(radius), sum, 1e-3, "r = " + radius);
    }
  }

  /** Near the centre, a thin ring holds less weight than the last digit shows. */
  @ParameterizedTest
  @CsvSource({"25, 1e3", "60, 1e3", "200, 1e3", "200, 1e4", "1000, 1e4", "5000, 1e5", "30000, 1e6"})
  void roundedEncircledWeightsKeepTheirCore(int count, double scale) {
    String rows = rows(radii(0, 12.0 / count, count), r -> Math.rint(scale * encircled(r)) / scale);
    assertCurve(DENSITY, read("r,EE\n" + rows), 0.02 * PEAK);
  }

  @Test
  void theRowsAreKeptForAPlot() {
    Table table = read("x,value\n7,0.5\n4,1\n2,0.7\n", AUTO.withOrigin(4));
    assertArrayEquals(new double[] {3, 0, 2}, table.rowRadii());
    assertArrayEquals(new double[] {0.5, 1, 0.7}, table.rowValues());
    assertEquals(List.of(), read("r,value\n" + rows("{r},{v}")).notes());
  }

  @Test
  void aMillionRowsLoad() {
    Random random = new Random(5);
    Table table =
        read(rows(radii(0, 12e-6, 1_000_000), r -> bell(r) + 0.02 * random.nextGaussian()));
    assertCurve(Tables::bell, table, 2e-3);
    assertTrue(table.summary().contains("1000000 rows"), table.summary());
    assertEquals(20_000, table.rowRadii().length);
  }
}
