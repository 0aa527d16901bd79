package radialfilters.convolve.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import radialfilters.convolve.internal.form.SeparableWeights;

/**
 * The taps on a coarse lattice that best reproduce a kernel along one axis, and the error that
 * remains.
 *
 * <p>Shrinking, filtering and expanding is linear in the coarse taps, so they come from least
 * squares over the positions of the impulse and the offsets from it. Their sum is held to that of
 * the fine taps, so a constant image stays exact. Outside the kernel's box the true response is 0,
 * but a smooth one cannot jump there: it may fade out at the level of the kernel's own ripple.
 */
final class CoarseTaps {
  private static final int PHASES = 12;

  /** The fourth difference, scaled to be 1 for alternating taps. It is nearly 0 for smooth ones. */
  private static final double[] ROUGHNESS = {1 / 16.0, -4 / 16.0, 6 / 16.0, -4 / 16.0, 1 / 16.0};

  final Lattice lattice;

  /** [component][k]. */
  final Complex[][] factors;

  private final boolean accurate;

  private final List<Sample> samples = new ArrayList<>();
  private final int fineWidth;

  /** [k][real factor]. */
  private final double[][] coarse;

  private final int size;

  /**
   * Nodes beyond the box. The higher the ripple stands above the allowance, the longer the fade.
   */
  private final int margin;

  /** The response at one offset from one impulse: Σ shares[i] · taps[first + i]. */
  private static final class Sample {
    int offset;
    int first;
    double[] shares;

    /** The real factors that the response should have. */
    double[] wanted;
  }

  /** The allowances are in the units of the weights: one inside the box, and one outside. */
  private CoarseTaps(
      SeparableWeights terms,
      int axis,
      IntFunction<double[]> uncut,
      Lattice lattice,
      double inside,
      double outside,
      double ridge) {
    this.lattice = lattice;
    fineWidth = terms.halfWidth(axis);
    margin = margin(inside, outside);
    size = (int) Math.ceil(fineWidth / lattice.step()) + margin + 1;
    sample(uncut);

    double[][] fine = terms.realFactors(axis);
    coarse = solve(fine, 2 * outside / inside, ridge);
    factors = new Complex[terms.weights.length][size];
    for (int c = 0; c < factors.length; c++) {
      for (int k = 0; k < size; k++) {
        factors[c][k] = new Complex(coarse[k][2 * c], coarse[k][2 * c + 1]);
      }
    }
    accurate = keepsWithin(crossSections(terms, axis), inside, outside);
  }

  private static int margin(double inside, double outside) {
    return (int) Math.max(1, Math.round(1.45 * Math.log(outside / inside) - 0.7));
  }

  /**
   * The coarsest lattice that keeps within the allowances, or null if none does.
   *
   * @param uncut the real factors at an offset, as if the kernel had no box
   * @param ridge what alternating taps of height 1 count as, beside errors of the response
   * @param reach how many pixels away a weight may lie
   * @param finest the smallest step that is of use
   * @param tooCoarse a step that is known to fail
   */
  static CoarseTaps coarsest(
      SeparableWeights terms,
      int axis,
      IntFunction<double[]> uncut,
      int bump,
      double inside,
      double outside,
      double ridge,
      int reach,
      double finest,
      double tooCoarse) {
    List<Integer> sixteenths = new ArrayList<>();
    int halfWidth = terms.halfWidth(axis);
    // Steps 3 to 6% apart, from 9/8 to a quarter of the half-width, with at most 500 coarse taps.
    for (int step = 18; step <= 4 * halfWidth; step += Integer.highestOneBit(step) / 16) {
      int nodes = (16 * halfWidth + step - 1) / step;
      if (step >= 16 * finest
          && step < 16 * tooCoarse
          && nodes <= 500
          && (nodes + margin(inside, outside) + bump) * step / 16 <= reach) {
        sixteenths.add(step);
      }
    }
    CoarseTaps best = null;
    int low = 0;
    int high = sixteenths.size() - 1;
    // On a coarse lattice, the last few percent save less than their trials take.
    while (low + (best != null && best.lattice.step() >= 2.5 ? 2 : 0) <= high) {
      // If only a few steps could do, there is usually none, and one trial shows that.
      int middle = best == null && finest > 1 && high < 8 ? low : (low + high) / 2;
      Lattice lattice = Lattice.inParts(sixteenths.get(middle), 16, bump);
      CoarseTaps fit = new CoarseTaps(terms, axis, uncut, lattice, inside, outside, ridge);
      if (fit.accurate) {
        best = fit;
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return best;
  }

  /** How many pixels away the response can be other than 0. */
  int reach() {
    return lattice.reach(size - 1);
  }

  private void sample(IntFunction<double[]> uncut) {
    int reach = reach();
    int stride = Math.max(1, (int) (lattice.step() / 4));
    // The lattice is symmetric, so impulses in half of its period stand for all.
    int phases = Math.min(PHASES, lattice.p / 2);
    for (int phase = 0; phase <= phases; phase++) {
      int impulse = phase * (lattice.p / 2) / phases;
      long firstNode = lattice.firstNode(impulse);
      double[] shrunk = new double[lattice.up(impulse).length];
      for (int i = 0; i < shrunk.length; i++) {
        shrunk[i] =
            lattice.down(firstNode + i)[(int) (impulse - lattice.firstPixel(firstNode + i))];
      }
      for (int offset = -reach; offset <= reach; offset++) {
        if ((offset + phase) % stride == 0
            || Math.abs(offset) == fineWidth
            || Math.abs(offset) == fineWidth + 1) {
          float[] up = lattice.up(impulse + offset);
          Sample sample = new Sample();
          sample.offset = Math.abs(offset);
          sample.wanted = uncut.apply(sample.offset);
          int first = (int) (lattice.firstNode(impulse + offset) - firstNode) - (shrunk.length - 1);
          share(sample, first, up, shrunk);
          samples.add(sample);
        }
      }
    }
  }

  /**
   * The taps are even, and 0 from their size on. So a sample needs only those from 0 up to that.
   */
  private void share(Sample sample, int first, float[] up, double[] shrunk) {
    int last = first + up.length + shrunk.length - 2;
    sample.first = Math.max(0, Math.max(first, -last));
    int end = Math.min(size, Math.max(last, -first) + 1);
    sample.shares = new double[Math.max(0, end - sample.first)];
    for (int i = 0; i < up.length; i++) {
      for (int j = 0; j < shrunk.length; j++) {
        int k = Math.abs(first + i + shrunk.length - 1 - j);
        if (k < end) {
          sample.shares[k - sample.first] += up[i] * shrunk[j];
        }
      }
    }
  }

  /**
   * Errors where the kernel has faded count less than those inside the box, by the discount. The
   * bump nearly silences alternating taps, so without a ridge they could grow huge and cancel.
   */
  private double[][] solve(double[][] fine, double discount, double ridge) {
    double[][] normal = new double[size][size];
    double[][] sides = new double[size][fine.length];
    for (Sample s : samples) {
      double beyond = Math.max(0, s.offset - fineWidth) / lattice.step() / (margin + 1);
      double fade = beyond == 0 ? 1 : beyond >= 1 ? 0 : Math.pow(Math.cos(Math.PI / 2 * beyond), 2);
      double weight = 1 / Math.pow(fade + (1 - fade) * discount, 2);
      for (int i = 0; i < s.shares.length; i++) {
        double share = s.shares[i] * weight;
        double[] row = normal[s.first + i];
        for (int j = 0; j < s.shares.length; j++) {
          row[s.first + j] += share * s.shares[j];
        }
        add(sides[s.first + i], share * fade, s.wanted);
      }
    }
    penalizeRoughness(normal, ridge * ridge * Arrays.stream(normal[1]).sum());
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false), 0).getSolver();
    // A Lagrange multiplier holds the sum, in which every tap but the centre counts twice.
    RealVector counts = new ArrayRealVector(size, 2);
    counts.setEntry(0, 1);
    RealVector direction = solver.solve(counts);
    RealMatrix taps = solver.solve(new Array2DRowRealMatrix(sides, false));
    for (int f = 0; f < fine.length; f++) {
      RealVector free = taps.getColumnVector(f);
      double missing = 2 * Arrays.stream(fine[f]).sum() - fine[f][0] - counts.dotProduct(free);
      taps.setColumnVector(f, free.combine(1, missing / counts.dotProduct(direction), direction));
    }
    return taps.getData();
  }

  private void penalizeRoughness(double[][] normal, double weight) {
    for (int first = -2; first < size; first++) {
      for (int i = 0; i < ROUGHNESS.length && first + i < size; i++) {
        for (int j = 0; j < ROUGHNESS.length && first + j < size; j++) {
          normal[Math.abs(first + i)][Math.abs(first + j)] += weight * ROUGHNESS[i] * ROUGHNESS[j];
        }
      }
    }
  }

  /**
   * What multiplies each real factor, on lines through the kernel parallel to the axis. The kernel
   * is round, so lines that cross one of the other two axes stand for all.
   */
  private static List<double[]> crossSections(SeparableWeights terms, int axis) {
    List<double[]> sections = new ArrayList<>();
    for (int turn = 1; turn <= 2; turn++) {
      int moving = (axis + turn) % 3;
      int halfWidth = terms.halfWidth(moving);
      for (int k = 0; k <= halfWidth; k += 1 + Math.min(k / 4, halfWidth / 64)) {
        sections.add(
            terms.across(terms.realFactors(moving, k), terms.realFactors(3 - axis - moving, 0)));
      }
    }
    return sections;
  }

  private int side(Sample s) {
    return Integer.signum(s.offset - fineWidth);
  }

  private double[] response(Sample s) {
    return combined(coarse, s.first, s.shares);
  }

  /** Σ weights[i] · rows[first + i]. */
  private static double[] combined(double[][] rows, int first, double[] weights) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < weights.length; i++) {
      add(sum, weights[i], rows[first + i]);
    }
    return sum;
  }

  private static void add(double[] sum, double weight, double[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * row[i];
    }
  }

  /** The responses at about so many offsets, from impulses in many positions. */
  List<ResamplingAudit.Probe> probes(int count) {
    List<Sample> sorted = new ArrayList<>(samples);
    sorted.sort(Comparator.comparingInt(s -> s.offset));
    return ResamplingAudit.spread(sorted.size(), count)
        .mapToObj(sorted::get)
        .map(s -> new ResamplingAudit.Probe(response(s), s.wanted, side(s)))
        .collect(Collectors.toList());
  }

  private boolean keepsWithin(List<double[]> sections, double inside, double outside) {
    // By factor, so that the long loops go across the sections and vectorise.
    double[][] factorsAcross =
        new Array2DRowRealMatrix(sections.toArray(new double[0][]), false).transpose().getData();
    double[][] wantedByOffset = new double[reach() + 1][];
    for (Sample s : samples) {
      if (wantedByOffset[s.offset] == null) {
        wantedByOffset[s.offset] = combined(factorsAcross, 0, s.wanted);
      }
      double[] wanted = wantedByOffset[s.offset];
      double[] actual = combined(factorsAcross, 0, response(s));
      for (int i = 0; i < actual.length; i++) {
        if (!ResamplingAudit.isWithin(actual[i], wanted[i], side(s), inside, outside)) {
          return false;
        }
      }
    }
    return true;
  }
}
