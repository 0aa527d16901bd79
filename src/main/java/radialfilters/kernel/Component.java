package radialfilters.kernel;

import java.io.Serializable;
import java.util.Arrays;
import radialfilters.internal.Checks;

/** One complex Gaussian: (A·cos(b·r²) + B·sin(b·r²))·exp(−a·r²). */
public final class Component implements Serializable {
  private static final long serialVersionUID = 1;

  private final double a;
  private final double b;
  private final double cosine;
  private final double sine;

  /**
   * Takes the four numbers in the order of a components table.
   *
   * @param a the rate of decay, 0 or more
   * @param b the rate of oscillation
   * @param cosine the weight A
   * @param sine the weight B
   */
  public Component(double a, double b, double cosine, double sine) {
    this.a = Checks.notNegative("a", a);
    Checks.require(
        Double.isFinite(b) && Double.isFinite(cosine) && Double.isFinite(sine),
        "A component's 'b', 'A' and 'B' must be finite numbers.");
    this.b = b;
    this.cosine = cosine;
    this.sine = sine;
  }

  /** The rate of decay. */
  public double a() {
    return a;
  }

  /** The rate of oscillation. */
  public double b() {
    return b;
  }

  /** The weight A of the cosine. */
  public double cosine() {
    return cosine;
  }

  /** The weight B of the sine. */
  public double sine() {
    return sine;
  }

  /** The component's value at a distance from the centre. */
  public double valueAt(double r) {
    double u = r * r;
    return a * u > 700
        ? 0
        : (cosine * StrictMath.cos(b * u) + sine * StrictMath.sin(b * u)) * StrictMath.exp(-a * u);
  }

  Component scaled(double length, double height) {
    return new Component(a / length / length, b / length / length, cosine * height, sine * height);
  }

  private double[] numbers() {
    return new double[] {a, b, cosine, sine};
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Component && Arrays.equals(numbers(), ((Component) other).numbers());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers());
  }

  @Override
  public String toString() {
    return Arrays.toString(numbers());
  }
}
