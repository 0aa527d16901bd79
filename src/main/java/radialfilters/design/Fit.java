package radialfilters.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import radialfilters.kernel.Component;
import radialfilters.kernel.internal.Quadrature;

/** Components for a {@link TargetProfile}, as plain arrays: two rates and two weights for each. */
final class Fit {
  static final Fit EMPTY = new Fit(new double[0], new double[0]);

  /** a, b of each component in turn. */
  final double[] rates;

  /** A, B of each component in turn. */
  final double[] weights;

  Fit(double[] rates, double[] weights) {
    this.rates = rates;
    this.weights = weights;
  }

  static Fit of(List<Component> components) {
    return new Fit(
        components.stream().flatMapToDouble(c -> DoubleStream.of(c.a(), c.b())).toArray(),
        components.stream().flatMapToDouble(c -> DoubleStream.of(c.cosine(), c.sine())).toArray());
  }

  int size() {
    return rates.length / 2;
  }

  /** The number of real terms: one for a component whose b is 0, and two for any other. */
  int terms() {
    return IntStream.range(0, size()).map(c -> isComplex(c) ? 2 : 1).sum();
  }

  boolean isComplex(int component) {
    return rates[2 * component + 1] != 0;
  }

  /** The fits with one component dropped or made real, or two real ones that cancel made one. */
  List<Fit> simplifications() {
    List<Fit> simpler = new ArrayList<>();
    for (int c = 0; c < size(); c++) {
      if (size() > 1) {
        simpler.add(without(c));
      }
      if (isComplex(c)) {
        simpler.add(withReal(c));
      }
      for (int other = 0; other < c; other++) {
        double a = (rates[2 * c] + rates[2 * other]) / 2;
        double b = Math.abs(rates[2 * c] - a);
        if (!isComplex(c)
            && !isComplex(other)
            && weights[2 * c] * weights[2 * other] < 0
            && b < 0.3 * a) {
          simpler.add(without(c).without(other).plus(a, b));
        }
      }
    }
    return simpler;
  }

  private Fit without(int component) {
    int[] rest = IntStream.range(0, rates.length).filter(i -> i / 2 != component).toArray();
    return new Fit(
        Arrays.stream(rest).mapToDouble(i -> rates[i]).toArray(),
        Arrays.stream(rest).mapToDouble(i -> weights[i]).toArray());
  }

  /** With one more component, of no weight yet. */
  Fit plus(double a, double b) {
    double[] more = Arrays.copyOf(rates, rates.length + 2);
    more[rates.length] = a;
    more[rates.length + 1] = b;
    return new Fit(more, Arrays.copyOf(weights, more.length));
  }

  /** With a component's b and B set to 0. */
  Fit withReal(int component) {
    Fit fit = new Fit(rates.clone(), weights.clone());
    fit.rates[2 * component + 1] = 0;
    fit.weights[2 * component + 1] = 0;
    return fit;
  }

  /** With b ≥ 0 and ascending, as the article lists them. */
  List<Component> components() {
    return IntStream.range(0, size())
        .map(c -> 2 * c)
        .mapToObj(
            i ->
                new Component(
                    rates[i],
                    Math.abs(rates[i + 1]),
                    weights[i],
                    rates[i + 1] < 0 ? -weights[i + 1] : weights[i + 1]))
        .sorted(Comparator.comparingDouble(Component::b))
        .collect(Collectors.toList());
  }

  double valueAt(double r) {
    double u = r * r;
    double sum = 0;
    for (int i = 0; i < rates.length; i += 2) {
      if (rates[i] * u < 50) {
        sum +=
            FastMath.exp(-rates[i] * u)
                * (weights[i] * FastMath.cos(rates[i + 1] * u)
                    + weights[i + 1] * FastMath.sin(rates[i + 1] * u));
      }
    }
    return sum;
  }

  /** The integral over the box. */
  double mass(int dimensions) {
    double sum = 0;
    for (int i = 0; i < rates.length; i += 2) {
      Complex integral =
          power(Quadrature.gaussian(rates[i], rates[i + 1], 0, 1).multiply(2), dimensions);
      sum += weights[i] * integral.getReal() + weights[i + 1] * integral.getImaginary();
    }
    return sum;
  }

  static Complex power(Complex z, int exponent) {
    return exponent == 1 ? z : z.multiply(power(z, exponent - 1));
  }

  /** The fit minus the target, on the target's grid. */
  double[] errors(TargetProfile target) {
    double[] errors = new double[target.r.length];
    Arrays.setAll(errors, i -> valueAt(target.r[i]) - target.value[i]);
    return errors;
  }
}
