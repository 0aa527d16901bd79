package radialfilters.design;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import radialfilters.kernel.internal.Quadrature;

/**
 * The rows of the least-squares problem for a custom profile: its integral in each dimension that
 * counts, and then its values at ascending radii, each with the volume that it stands for.
 */
final class FitRows {
  /** A resampled kernel fades out beyond its box, so the volume there counts a little. */
  private static final double OUTSIDE = 0.1;

  /** At this a·r² a component is left out. */
  private static final double DEAD = 40;

  final TargetProfile target;
  final int[] dimensions;

  /** The first row that is a value, not an integral. */
  final int first;

  final double[] wanted;
  final double[] leeway;

  /** For each dimension that counts, each row's volume over Σ|profile|. */
  final double[][] volumes;

  /** The radius beyond which the profile has neither height nor weight. */
  final double reach;

  private final double[] squares;

  /** The widest step in r² up to each row. */
  private final double[] gaps;

  /** Rows that are dense enough for so many components. */
  FitRows(TargetProfile target, int[] dimensions, int components) {
    this.target = target;
    this.dimensions = dimensions;
    first = dimensions.length;
    double tail = BoxQuadrature.radiusOfTail(target.inBox, dimensions[first - 1], 1e-4);
    reach = Math.min(1, Math.max(target.extent, 1.1 * tail));
    double[] r = DoubleStream.concat(Arrays.stream(new double[first]), radii(components)).toArray();
    squares = Arrays.stream(r).map(x -> x * x).toArray();
    wanted = Arrays.stream(r).map(target::valueAt).toArray();
    leeway = Arrays.stream(r).map(target::leewayAt).toArray();
    volumes = new double[first][r.length];
    for (int k = 0; k < first; k++) {
      int d = dimensions[k];
      wanted[k] = target.boxMass[d];
      for (int i = first; i < r.length - 1; i++) {
        double size =
            (1 - OUTSIDE) * BoxQuadrature.shell(r[i], d) + OUTSIDE * BoxQuadrature.surface(r[i], d);
        volumes[k][i] = size * (r[i + 1] - r[i - 1]) / 2 / target.boxMagnitude[d];
      }
    }
    gaps = new double[r.length];
    for (int i = first; i < r.length; i++) {
      gaps[i] = Math.max(gaps[i - 1], squares[i] - squares[i - 1]);
    }
  }

  /** Ripple is even in r², and a ladder of widths is even in log r. */
  private DoubleStream radii(int components) {
    double core = target.extent;
    double u = reach * reach;
    return Stream.of(
            TargetProfile.even(0, u, 7 * components + 20).map(Math::sqrt),
            TargetProfile.even(u, 2.2 * u, 5 * components + 12).map(Math::sqrt),
            TargetProfile.geometric(core * 1e-5, core / 100, 24 + components),
            TargetProfile.geometric(
                core / 100, reach, (int) (12 * FastMath.log(100 * reach / core))),
            core < 0.7 * reach
                ? TargetProfile.even(0, core, 3 * components + 10)
                : DoubleStream.empty(),
            TargetProfile.geometric(1.5 * reach, 4, components + 16),
            target.landmarks(),
            features())
        .flatMapToDouble(radii -> radii)
        .sorted()
        .distinct();
  }

  /** Radii at even steps of the profile's logarithm, which find its rings, spikes and steps. */
  private DoubleStream features() {
    int d = dimensions[first - 1];
    double faint = 0.05 * target.boxMagnitude[d] / FastMath.pow(2 * reach, d);
    double[] level = Arrays.stream(target.value).map(v -> FastMath.asinh(v / faint)).toArray();
    double[] path = new double[level.length];
    for (int i = 1; i < path.length; i++) {
      path[i] = path[i - 1] + Math.abs(level[i] - level[i - 1]);
    }
    double stride = Math.max(0.5, path[path.length - 1] / 300);
    DoubleStream.Builder radii = DoubleStream.builder();
    for (int i = 1; i < path.length; i++) {
      if (Math.floor(path[i] / stride) > Math.floor(path[i - 1] / stride)) {
        radii.add(target.r[i]);
      }
      if (path[i] - path[i - 1] > 2 * stride) {
        radii.add(target.r[i - 1]);
      }
    }
    return radii.build();
  }

  int size() {
    return wanted.length;
  }

  /** The number of rows within a radius, given as its square. */
  private int within(double square) {
    int found = Arrays.binarySearch(squares, first, squares.length, square);
    return found >= 0 ? found : -found - 1;
  }

  /** The largest b with this a that cannot hide between the rows. */
  double fastest(double a) {
    return Math.max(a, 1.6 / gaps[within(Math.min(6 / a, 2 * reach * reach))]);
  }

  /** How much a weight of 1 on a component of this width adds, to the peak or to the sum. */
  double bulk(double a) {
    int d = dimensions[first - 1];
    return Math.hypot(
        1, FastMath.pow(Math.min(2, Math.sqrt(Math.PI / a)), d) / target.boxMagnitude[d]);
  }

  /**
   * A component's cosine, its sine if b is not 0, and then each times r², with every row scaled.
   * The columns end where the component has died out.
   */
  double[][] columns(double a, double b, double[] scales) {
    int parts = b == 0 ? 1 : 2;
    double[][] columns = new double[2 * parts][within(DEAD / a)];
    Complex rate = new Complex(a, -b);
    Complex line = Quadrature.gaussian(a, b, 0, 1).multiply(2);
    // ∫ x²·exp(−s·x²) dx, by parts.
    Complex moment = line.divide(2).subtract(rate.negate().exp()).divide(rate);
    for (int k = 0; k < first; k++) {
      Complex value = Fit.power(line, dimensions[k]).multiply(scales[k]);
      Complex slope = value.divide(line).multiply(moment).multiply(dimensions[k]);
      columns[0][k] = value.getReal();
      columns[parts][k] = slope.getReal();
      if (b != 0) {
        columns[1][k] = value.getImaginary();
        columns[3][k] = slope.getImaginary();
      }
    }
    for (int i = first; i < columns[0].length; i++) {
      double u = squares[i];
      double size = scales[i] * FastMath.exp(-a * u);
      columns[0][i] = b == 0 ? size : size * FastMath.cos(b * u);
      columns[parts][i] = u * columns[0][i];
      if (b != 0) {
        columns[1][i] = size * FastMath.sin(b * u);
        columns[3][i] = u * columns[1][i];
      }
    }
    return columns;
  }

  /** The fit minus the profile, in each row. */
  double[] errors(Fit fit) {
    double[] errors = new double[size()];
    Arrays.setAll(
        errors,
        i ->
            (i < first ? fit.mass(dimensions[i]) : fit.valueAt(Math.sqrt(squares[i]))) - wanted[i]);
    return errors;
  }
}
