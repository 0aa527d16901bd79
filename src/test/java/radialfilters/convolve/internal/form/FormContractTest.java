package radialfilters.convolve.internal.form;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.parallel.Parallelization;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import radialfilters.BruteForce;
import radialfilters.Monitor;
import radialfilters.Samples;
import radialfilters.convolve.Edge;
import radialfilters.convolve.NanMode;
import radialfilters.convolve.RadialConvolution;
import radialfilters.convolve.internal.plan.Plan;
import radialfilters.convolve.internal.stream.ConvolutionJob;
import radialfilters.internal.raster.ImgRows;
import radialfilters.internal.raster.RowImage;
import radialfilters.kernel.Kernel;
import radialfilters.kernel.Sampling;
import radialfilters.profile.Profile;

/** What every kind of form must do, when it is the only one that the planner has. */
class FormContractTest {
  private static final int[][] PLANES = {{1, 1, 1}, {3, 310, 1}, {2300, 5, 1}, {70, 53, 2}};
  private static final int[][] VOLUMES = {{1, 2, 3}, {19, 23, 21}, {700, 3, 4}};

  private record Case(Plan plan, BruteForce truth, int[] size) {}

  static IntStream kinds() {
    return IntStream.range(0, Forms.KINDS.size());
  }

  private static Kernel kernel(int shape) {
    return switch (shape) {
      case 0 -> Samples.disc(0.4);
      case 1 -> Samples.disc(6.3);
      case 2 -> Kernel.gaussian(1.4);
      case 3 -> Samples.hard(0, 5.2, Sampling.POINT);
      case 4 -> Samples.hard(4.1, 8.7, Sampling.POINT);
      default ->
          Kernel.of(Profile.formula("(r<3)+0.3*(r>5)", 7.1, 0), 0.001).withSampling(Sampling.POINT);
    };
  }

  private static List<Case> cases(int kind) {
    List<Case> cases = new ArrayList<>();
    for (int shape = 0; shape < 6; shape++) {
      for (double[] spacing : new double[][] {{1, 1}, {0.5, 1.3}, {1, 1, 1}, {1.2, 1, 2.5}}) {
        Kernel kernel = kernel(shape);
        Plan plan;
        try {
          plan = new Plan(kernel, Arrays.copyOf(spacing, 3), List.of(Forms.KINDS.get(kind)));
        } catch (IllegalArgumentException e) {
          assertEquals("No form can apply this kernel.", e.getMessage());
          continue;
        }
        BruteForce truth =
            kernel.components().isEmpty()
                ? new BruteForce(
                    BruteForce.sampled(kernel::valueAt, 1, spacing), kernel.support(), spacing)
                : new BruteForce(kernel, spacing);
        for (int[] size : spacing.length == 2 ? PLANES : VOLUMES) {
          cases.add(new Case(plan, truth, size));
        }
      }
    }
    assertTrue(cases.size() >= 6, "This kind of form needs a kernel here that it applies to.");
    return cases;
  }

  private static void run(
      Plan plan, Edge edge, Img<FloatType> image, Img<FloatType> target, Interval region) {
    RowImage from = ImgRows.of(image);
    RowImage to = image == target ? from : ImgRows.of(target);
    new ConvolutionJob(plan, edge, NanMode.KEEP, from, to, region).run(Monitor.NONE, from);
  }

  private static RandomAccessibleInterval<FloatType> filtered(
      Plan plan, Edge edge, Img<FloatType> image, Interval region) {
    Img<FloatType> target = image.factory().create(image);
    run(plan, edge, image, target, region);
    return Views.interval(target, region);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void itGivesWhatBruteForceGives(int kind) {
    int trial = 0;
    for (Case each : cases(kind)) {
      Edge edge = Edge.values()[trial++ % Edge.values().length];
      float[] pixels = Samples.noise(trial, each.size);
      Img<FloatType> image = Samples.wrap(pixels, each.size);
      float[] result = Samples.flat(filtered(each.plan, edge, image, image));
      each.truth.assertMean(
          pixels, each.size, edge, NanMode.KEEP, result, 1e-5, 1 + pixels.length / 499);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void neitherThreadsNorTilesNorWorkingInPlaceChangeABit(int kind) {
    Random random = new Random(kind);
    for (Case each : cases(kind)) {
      Edge edge = Edge.values()[random.nextInt(Edge.values().length)];
      Img<FloatType> image = Samples.wrap(Samples.noise(kind, each.size), each.size);
      RandomAccessibleInterval<FloatType> whole =
          Parallelization.runSingleThreaded(() -> filtered(each.plan, edge, image, image));
      long[] corners = new long[6];
      for (int d = 0; d < 3; d++) {
        corners[d] = random.nextInt(each.size[d]);
        corners[d + 3] = corners[d] + random.nextInt(each.size[d] - (int) corners[d]);
      }
      Interval part = Intervals.createMinMax(corners);
      assertArrayEquals(
          Samples.flat(Views.interval(whole, part)),
          Samples.flat(filtered(each.plan, edge, image, part)),
          each.plan.describe());
      Parallelization.runWithNumThreads(
          2 + random.nextInt(4), () -> run(each.plan, edge, image, image, image));
      assertArrayEquals(Samples.flat(whole), Samples.flat(image), each.plan.describe());
    }
  }

  @Test
  void aPlanDescribesItselfInOneLine() {
    String line = RadialConvolution.of(Kernel.gaussian(20)).describe();
    assertTrue(
        line.matches("real passes of 1 term on a lattice of [\\d.]+ × [\\d.]+ × 1; about \\d+ .*"),
        line);
  }
}
