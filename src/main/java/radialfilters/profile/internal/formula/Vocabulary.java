package radialfilters.profile.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.special.Erf;
import radialfilters.internal.Checks;

/** The names, functions and operators that a formula may use. */
final class Vocabulary {
  private static final Map<String, DoubleUnaryOperator> UNARY = new HashMap<>();
  private static final Map<String, DoubleBinaryOperator> BINARY = new HashMap<>();
  private static final String KNOWN =
      "r, pi and the functions exp, log, sqrt, abs, sin, cos, min, max, pow, erf, j0, j1 and jinc";

  static {
    UNARY.put("exp", StrictMath::exp);
    UNARY.put("log", StrictMath::log);
    UNARY.put("sqrt", Math::sqrt);
    UNARY.put("abs", Math::abs);
    UNARY.put("sin", StrictMath::sin);
    UNARY.put("cos", StrictMath::cos);
    UNARY.put("erf", x -> Math.abs(x) > 6 ? Math.signum(x) : Erf.erf(x));
    UNARY.put("j0", x -> bessel(0, Math.abs(x)));
    UNARY.put("j1", x -> Math.signum(x) * bessel(1, Math.abs(x)));
    UNARY.put("jinc", x -> Math.abs(x) < 1e-8 ? 1 : 2 * bessel(1, Math.abs(x)) / Math.abs(x));
    BINARY.put("min", Math::min);
    BINARY.put("max", Math::max);
    BINARY.put("pow", StrictMath::pow);
    BINARY.put("^", StrictMath::pow);
    BINARY.put("+", Double::sum);
    BINARY.put("-", (x, y) -> x - y);
    BINARY.put("*", (x, y) -> x * y);
    BINARY.put("/", (x, y) -> x / y);
    BINARY.put("<", (x, y) -> truth(x < y, x, y));
    BINARY.put(">", (x, y) -> truth(x > y, x, y));
    BINARY.put("<=", (x, y) -> truth(x <= y, x, y));
    BINARY.put(">=", (x, y) -> truth(x >= y, x, y));
    BINARY.put("==", (x, y) -> truth(x == y, x, y));
    BINARY.put("!=", (x, y) -> truth(x != y, x, y));
  }

  private Vocabulary() {}

  static DoubleUnaryOperator variable(String name) {
    Checks.require(
        !UNARY.containsKey(name) && !BINARY.containsKey(name),
        "'formula' needs brackets after '%s'.",
        name);
    Checks.require(
        name.equals("r") || name.equals("pi"),
        "'formula' uses the unknown name '%s': it knows %s.",
        name,
        KNOWN);
    return name.equals("r") ? r -> r : r -> Math.PI;
  }

  static DoubleUnaryOperator call(String name, List<DoubleUnaryOperator> arguments) {
    DoubleUnaryOperator unary = UNARY.get(name);
    DoubleBinaryOperator binary = BINARY.get(name);
    Checks.require(
        unary != null || binary != null,
        "'formula' calls '%s', which is no function: it knows %s, and a product needs its *.",
        name,
        KNOWN);
    Checks.require(
        arguments.size() == (unary != null ? 1 : 2),
        "In 'formula', '%s' takes %s, not %s.",
        name,
        unary != null ? "one value" : "two values",
        arguments.size());
    DoubleUnaryOperator first = arguments.get(0);
    if (unary != null) {
      return r -> unary.applyAsDouble(first.applyAsDouble(r));
    }
    DoubleUnaryOperator second = arguments.get(1);
    return r -> binary.applyAsDouble(first.applyAsDouble(r), second.applyAsDouble(r));
  }

  private static double truth(boolean holds, double x, double y) {
    return Double.isNaN(x) || Double.isNaN(y) ? Double.NaN : holds ? 1 : 0;
  }

  private static double bessel(int order, double x) {
    if (x < 1e-8) {
      return order == 0 ? 1 : x / 2;
    }
    if (x < 100) {
      return BesselJ.value(order, x);
    }
    // The library slows down with x and stops at 10,000. Hankel's expansion is good to 1e-10 here.
    double mu = 4.0 * order * order;
    double first = (mu - 1) / (8 * x);
    double second = first * (mu - 9) / (16 * x);
    double third = second * (mu - 25) / (24 * x);
    double phase = x - (2 * order + 1) * Math.PI / 4;
    return Math.sqrt(2 / (Math.PI * x))
        * ((1 - second) * StrictMath.cos(phase) - (first - third) * StrictMath.sin(phase));
  }
}
