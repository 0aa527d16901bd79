package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.measure.Calibration;
import ij.plugin.Duplicator;
import ij.process.LUT;
import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import radialfilters.BruteForce;
import radialfilters.Samples;
import radialfilters.convolve.Edge;
import radialfilters.kernel.Kernel;

/** Stacks, hyperstacks, calibration and virtual stacks. */
public final class StackScenarios {
  private StackScenarios() {}

  private static float[] volume(ImagePlus image, int channel, int frame) {
    return Host.values(
        new Duplicator().run(image, channel, channel, 1, image.getNSlices(), frame, frame));
  }

  public static void channelsAndTimePointsNeverMixNorPlanesIn2d() {
    for (String options : List.of("stack", "dims=3D")) {
      for (String output : List.of("Replace", "New", "Float", "Virtual")) {
        ImagePlus source = Host.noise(32, 12, 11, 2, 9, 3);
        ImagePlus result =
            Host.run(
                source.duplicate(),
                "Radial Gaussian",
                "sigma=1 edge=Periodic " + options + " output=" + output);
        BruteForce truth =
            options.equals("stack")
                ? new BruteForce(Kernel.gaussian(1), 1, 1)
                : new BruteForce(Kernel.gaussian(1), 1, 1, 1);
        for (int i = 0; i < 6; i++) {
          Samples.assertClose(
              truth.convolve(
                  volume(source, 1 + i % 2, 1 + i / 2), new int[] {12, 11, 9}, Edge.PERIODIC),
              volume(result, 1 + i % 2, 1 + i / 2),
              1e-5);
        }
      }
    }
  }

  public static void theSamePlanesChangeAsWithImageJsFilters() {
    for (int mode : new int[] {0, IJ.COMPOSITE, IJ.COLOR}) {
      for (String options : List.of("sigma=2", "sigma=2 stack", "sigma=2 slice")) {
        List<List<Boolean>> changes = new ArrayList<>();
        for (String label : List.of("Gaussian Blur", "Radial Gaussian")) {
          ImagePlus image =
              mode == 0
                  ? Host.noise(8, 9, 9, 1, 6, 1)
                  : new CompositeImage(Host.noise(8, 9, 9, 2, 3, 1), mode);
          image.setSlice(4);
          float[] before = Host.values(image);
          float[] after = Host.values(Host.run(image, label, options));
          changes.add(
              IntStream.range(0, 6)
                  .mapToObj(
                      n -> !Arrays.equals(before, 81 * n, 81 * n + 81, after, 81 * n, 81 * n + 81))
                  .toList());
        }
        assertEquals(changes.get(0), changes.get(1), mode + " " + options);
      }
    }
  }

  public static void unevenVoxelsGiveAPhysicalSphere() {
    for (String depth : List.of("0.5 micron", "500 nm")) {
      for (int ratio = 1; ratio <= 2; ratio++) {
        ImagePlus image = Host.impulse(51, 21);
        Calibration cal = image.getCalibration();
        cal.setUnit("micron");
        cal.pixelWidth = 0.1;
        cal.pixelHeight = 0.1;
        cal.pixelDepth = Double.parseDouble(depth.split(" ")[0]);
        cal.setZUnit(depth.split(" ")[1]);
        float[] ball =
            Host.values(Host.run(image, "Disc Blur", "radius=2 scaled dims=3D z_ratio=" + ratio));
        double[] moments = new double[2];
        for (int i = 0; i < ball.length; i++) {
          moments[0] += ball[i] * Math.pow(0.1 * (i % 51 - 25), 2);
          moments[1] += ball[i] * Math.pow(0.5 / ratio * (i / 2601 - 10), 2);
        }
        // A ball's variance along an axis is r²/5, and a voxel adds a twelfth of its side squared.
        assertEquals(0.8 + 0.01 / 12, moments[0], 0.02);
        assertEquals(0.8 + 0.25 / ratio / ratio / 12, moments[1], 0.02);
      }
    }
  }

  public static void aBallThinnerThanASliceStaysInIt() {
    ImagePlus image = Host.impulse(15, 3);
    image.getCalibration().pixelDepth = 20;
    float[] result = Host.values(Host.run(image, "Disc Blur", "radius=4 scaled dims=3D"));
    assertEquals(1, IntStream.range(225, 450).mapToDouble(i -> result[i]).sum(), 1e-5);
    // The slice holds the ball's whole depth: a chord of 2r over the volume.
    assertEquals(8 / (4 / 3.0 * Math.PI * 64), result[337], 0.0006);
  }

  public static void aNewImageKeepsTheLookOfItsSource() {
    for (String output : List.of("New", "Float", "Virtual")) {
      CompositeImage source = new CompositeImage(Host.noise(16, 8, 8, 2, 3, 2), IJ.COLOR);
      source.setChannelLut(LUT.createLutFromColor(Color.ORANGE), 2);
      source.setPosition(2, 3, 1);
      source.setDisplayRange(100, 5000);
      source.getCalibration().pixelDepth = 0.7;
      source.getCalibration().frameInterval = 3;
      source.getCalibration().setUnit("nm");
      source.getStack().setSliceLabel("=fifth, 100%", 5);
      int before = Host.checksum(source);
      ImagePlus result =
          Host.run(source, "Ring Filter", "inner=1 outer=3 dims=3D output=" + output);
      assertNotSame(source, result);
      assertEquals(before, Host.checksum(source));
      assertArrayEquals(source.getDimensions(), result.getDimensions());
      assertEquals(
          List.of(
              0.7,
              3.0,
              "nm",
              "=fifth, 100%",
              IJ.COLOR,
              6,
              output.equals("Float") ? 32 : 16,
              output.equals("Virtual")),
          List.of(
              result.getCalibration().pixelDepth,
              result.getCalibration().frameInterval,
              result.getCalibration().getUnit(),
              result.getStack().getSliceLabel(5),
              result.getCompositeMode(),
              result.getCurrentSlice(),
              result.getBitDepth(),
              result.getStack().isVirtual()));
      assertEquals(Color.ORANGE.getRGB(), result.getLuts()[1].getRGB(255));
      assertEquals(5000, result.getLuts()[1].max);
    }
    ImagePlus grey = Host.noise(8, 8, 8, 1, 2, 1);
    grey.setLut(LUT.createLutFromColor(Color.CYAN));
    for (String output : List.of("New", "Float", "Virtual")) {
      ImagePlus result = Host.run(grey, "Disc Blur", "output=" + output);
      result.setSlice(2);
      assertEquals(Color.CYAN.getRGB(), result.getProcessor().getLut().getRGB(255));
    }
  }

  public static void aVirtualResultOutlivesItsSourceAndReadsInAnyOrder() {
    ImagePlus source = Host.noise(32, 20, 20, 1, 30, 1);
    source.getStack().setVoxel(3, 3, 20, Double.NaN);
    ImageStack expected = Host.run(source, "Disc Blur", "radius=3 dims=3D output=New").getStack();
    ImageStack virtual =
        Host.run(source, "Disc Blur", "radius=3 dims=3D output=Virtual").getStack();
    source.flush();
    for (int n : new int[] {30, 1, 2, 3, 4, 17, 16, 17, 18, 19, 20, 21, 5}) {
      assertArrayEquals((float[]) expected.getPixels(n), (float[]) virtual.getPixels(n));
    }
  }

  public static void replaceOnAVirtualStackGivesAVirtualResult() {
    ImagePlus source = Host.noise(16, 20, 20, 1, 5, 1);
    IJ.saveAsTiff(source, Path.of("stack.tif").toAbsolutePath().toString());
    ImagePlus result =
        Host.run(
            IJ.openVirtual(Path.of("stack.tif").toAbsolutePath().toString()),
            "Disc Blur",
            "radius=2 dims=3D");
    assertTrue(result.getStack().isVirtual() && Host.printed().contains("output=Virtual"));
    assertArrayEquals(
        Host.values(Host.run(source, "Disc Blur", "radius=2 dims=3D")), Host.values(result));
  }

  public static void twoMacrosAtOnceDoNotInterfere() throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    AtomicInteger agreed = new AtomicInteger();
    for (String options : List.of("radius=3 stack", "radius=9 dims=3D edge=Zero")) {
      ImagePlus source = Host.noise(32, 60, 60, 1, 9, 1);
      float[] expected = Host.values(Host.run(source.duplicate(), "Disc Blur", options));
      threads.add(
          new Thread(
              () -> {
                for (int i = 0; i < 30; i++) {
                  ImagePlus image = source.duplicate();
                  WindowManager.setTempCurrentImage(image);
                  IJ.runMacro(Host.call("Disc Blur", options));
                  agreed.addAndGet(Arrays.equals(expected, Host.values(image)) ? 1 : 0);
                }
              }));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertEquals(60, agreed.get());
  }
}
