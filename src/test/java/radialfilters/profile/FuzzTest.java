package radialfilters.profile;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import radialfilters.design.Designer;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.internal.Taps;

/**
 * Any input gives a kernel or one sentence: never another exception, and never a hang. For a long
 * run, set {@code -Djqwik.tries.default}.
 */
class FuzzTest {
  /** Fitting is slow, so only one in so many profiles is fitted. */
  private static final int FITTED = 25;

  private static final String[] NUMBERS =
      "0 0 1 2 3 4.5 7 0.25 -1 -0 1e-300 4.9e-324 1e25 1e308 1,5 1.000 -999 1D-3 50%".split(" ");

  private static final String[] MARKS =
      "0~1~5~.~,~,~;~\t~ ~\n~\n~\r~\"~#~-~e~|~%~%s~±~µ~\0~\ufeff~NaN~r~support~\\~(~#N/A~( 0.5)~[~]~@"
          .split("~");

  private static final String[] HEADINGS =
      (",r,radius,x,X_Fit,Y,y1,value,mean,flux,err,sigma,fit,EE,encircled,n,weight,r_in,r_out,"
              + "diameter,pixels,index,log,a,b,A,B,support,488,#,V1")
          .split(",");

  private static Arbitrary<String> pieces(int most, String... from) {
    return Arbitraries.of(from).list().ofMinSize(1).ofMaxSize(most).map(l -> String.join("", l));
  }

  private static String pick(Random random, String... from) {
    return from[random.nextInt(from.length)];
  }

  private static Arbitrary<String> expressions(int depth) {
    Arbitrary<String> leaf =
        Arbitraries.of("r", "r", "r", "2", "0", "0.3", "pi", "1e9", "1e-200", "1e999", "5.999");
    if (depth == 0) {
      return leaf;
    }
    Arbitrary<String> inner = expressions(depth - 1);
    Arbitrary<String> unary =
        Arbitraries.of("exp log sqrt abs sin cos erf j0 j1 jinc - +".split(" "));
    Arbitrary<String> binary =
        Arbitraries.of(
            "%s+%s %s-%s %s*%s %s/%s %s^%s (%s<%s) (%s==%s) min(%s,%s) pow(%s,%s)".split(" "));
    return Arbitraries.oneOf(
        leaf,
        Combinators.combine(unary, inner).as((name, x) -> name + "(" + x + ")"),
        Combinators.combine(binary, inner, inner).as((form, x, y) -> form.formatted(x, y)));
  }

  /** The text with a few characters replaced by marks. */
  private static String damaged(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int count = random.nextInt(6) - 2; count > 0; count--) {
      int at = random.nextInt(result.length() + 1);
      result.replace(at, at + random.nextInt(3), pick(random, MARKS));
    }
    return result.toString();
  }

  @Provide
  Arbitrary<String> formulas() {
    return Arbitraries.oneOf(
        expressions(4),
        Combinators.combine(expressions(3), Arbitraries.randoms()).as(FuzzTest::damaged),
        pieces(12, "r~(~)~(~)~,~+~-~*~^~<~=~!~2~.~e~exp~min~ ~\"~[~é~\0~%s~;".split("~")),
        Combinators.combine(
                pieces(2, "-", "r^", "r+", "(", "abs("), Arbitraries.integers().between(0, 2000))
            .as((start, count) -> start.repeat(count) + "r"),
        Arbitraries.strings().ofMaxLength(20));
  }

  private static double cell(int shape, int row, int rows, Random random) {
    double x = 4.0 * row / rows;
    return switch (shape) {
      case 0, 1, 2 -> row;
      case 3 -> row + 1;
      case 4 -> row - rows / 2.0;
      case 5 -> Math.pow(2, row - rows / 2.0);
      case 6 -> Math.hypot(row % 7 - 3, Math.floorDiv(row, 7) - 3);
      case 7 -> 1e6 + 1e-5 * row;
      case 8 -> Math.exp(-x * x);
      case 9 -> Math.rint(1000 * (1 - Math.exp(-x * x))) / 1000;
      case 10, 11 -> Math.exp(-x * x) + 0.02 * random.nextGaussian();
      case 12 -> random.nextInt(3);
      case 13 -> Math.exp(30 * random.nextGaussian());
      case 14 -> row % 2 - 0.5;
      case 15 -> Math.pow(2, -3.0 * row);
      default -> 0;
    };
  }

  private static String grid(int rows, List<Integer> shapes, Random random) {
    String separator = pick(random, ",", ";", "\t", " ", "|");
    StringBuilder text = new StringBuilder(pick(random, "", "", "", "# ", "|", rows + " 1\n"));
    boolean headed = random.nextBoolean();
    double odd = random.nextBoolean() ? 0 : Math.pow(random.nextDouble(), 4);
    double scale = random.nextInt(4) > 0 ? 1 : Math.pow(10, random.nextInt(360) - 325);
    for (int row = headed ? -1 : 0; row < rows; row++) {
      for (int c = 0; c < shapes.size(); c++) {
        double number = cell(shapes.get(c), row, rows, random) * (c == rows % 2 ? scale : 1);
        text.append(c > 0 ? separator : "")
            .append(
                row < 0
                    ? pick(random, HEADINGS)
                    : random.nextDouble() < odd ? pick(random, NUMBERS) : "" + number);
      }
      text.append('\n');
    }
    return damaged(text.toString(), random);
  }

  @Provide
  Arbitrary<byte[]> files() {
    Arbitrary<Integer> shapes = Arbitraries.integers().between(0, 16);
    Arbitrary<List<Integer>> radiusAndValue =
        Combinators.combine(
                Arbitraries.integers().between(0, 7), Arbitraries.integers().between(8, 15))
            .as(List::of);
    Arbitrary<String> grids =
        Combinators.combine(
                Arbitraries.integers()
                    .between(1, 150)
                    .withDistribution(RandomDistribution.uniform()),
                Arbitraries.oneOf(radiusAndValue, shapes.list().ofMinSize(2).ofMaxSize(9)),
                Arbitraries.randoms())
            .as(FuzzTest::grid);
    Arbitrary<String> components =
        Arbitraries.of(NUMBERS)
            .list()
            .ofSize(5)
            .map(l -> "a;b;A;B;support\n" + String.join(";", l));
    Arbitrary<byte[]> text =
        Arbitraries.frequencyOf(
                Tuple.of(16, grids), Tuple.of(1, components), Tuple.of(2, pieces(40, MARKS)))
            .map(s -> s.getBytes(StandardCharsets.UTF_8));
    return Arbitraries.frequencyOf(
        Tuple.of(19, text), Tuple.of(1, Arbitraries.bytes().array(byte[].class)));
  }

  @Provide
  Arbitrary<TableOptions> options() {
    Arbitrary<String> columns = Arbitraries.of("", "", "", "1", "2", "3", "r", "(");
    Arbitrary<TableOptions> any =
        Combinators.combine(
                columns,
                columns,
                Arbitraries.of(Quantity.class),
                Arbitraries.of(0.0, 0.0, 0.0, 3.0, -2.5, 1e30),
                Arbitraries.of(Smoothing.AUTO, Smoothing.AUTO, Smoothing.NONE))
            .as(
                (radius, value, quantity, origin, smoothing) ->
                    TableOptions.defaults()
                        .withRadiusColumn(radius)
                        .withColumn(value)
                        .withQuantity(quantity)
                        .withOrigin(origin)
                        .withSmoothing(smoothing));
    TableOptions named = TableOptions.defaults().withRadiusColumn("1").withColumn("2");
    return Arbitraries.oneOf(
        any,
        Arbitraries.of(TableOptions.defaults(), named, named.withQuantity(Quantity.ENCIRCLED)));
  }

  private static boolean isFinite(Kernel kernel) {
    return Double.isFinite(new Taps(kernel, 1, 1).at(0, 0));
  }

  private static boolean isFinite(Profile profile, boolean fitted) {
    for (int i = 0; i <= 100; i++) {
      assertTrue(Double.isFinite(profile.valueAt(profile.support() * i / 100)));
    }
    return !fitted
        || isFinite(Designer.of(profile.withRadius(6)).withComponents(2).design().kernel());
  }

  private static void assertFiniteOrRefused(Supplier<Boolean> isFinite) {
    boolean accepted =
        assertTimeoutPreemptively(
            Duration.ofMinutes(1),
            () -> {
              try {
                assertTrue(isFinite.get());
                return true;
              } catch (IllegalArgumentException e) {
                // A library's exception, or a NaN of our own, is no explanation.
                for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                  if (cause.getClass() != IllegalArgumentException.class
                      || !e.getMessage().matches("(?s)[A-Z'].*\\.")
                      || e.getMessage().matches("(?s).*(is|not) (NaN|Infinity).*")
                      || e.getMessage().length() > 1200) {
                    throw e;
                  }
                }
                return false;
              }
            });
    Statistics.collect(accepted);
    Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 10));
  }

  @Property(seed = "11")
  void anyFormula(
      @ForAll("formulas") String text, @ForAll @IntRange(min = 1, max = FITTED) int turn) {
    assertFiniteOrRefused(() -> isFinite(Profile.formula(text, 6, 0.2), turn == FITTED / 2));
  }

  @Property(seed = "12", edgeCases = EdgeCasesMode.NONE)
  void anyFile(
      @ForAll("files") byte[] bytes,
      @ForAll("options") TableOptions options,
      @ForAll @IntRange(min = 1, max = FITTED) int turn) {
    assertFiniteOrRefused(
        () -> {
          Tables.withFile(bytes, Table::headings);
          Table table = Tables.withFile(bytes, file -> Table.read(file, options));
          return table.holdsComponents()
              ? isFinite(table.kernel(table.radius(), 0.004))
              : isFinite(table.profile(table.radius(), 0.2), turn == FITTED / 2);
        });
  }
}
