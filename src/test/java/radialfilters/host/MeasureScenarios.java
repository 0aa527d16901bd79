package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.measure.ResultsTable;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import radialfilters.measure.SimulatedSpots;
import radialfilters.measure.SimulatedSpots.Shape;
import radialfilters.tools.Installation;

/** Measure Radial Profile, {@code psf} and the recipes that build on them, without a display. */
public final class MeasureScenarios {
  private static final String MEASURE = "Measure Radial Profile";
  private static final String CUSTOM = "Custom Radial Filter";
  private static final double FWHM_PER_SIGMA = 2.35482;

  private MeasureScenarios() {}

  /** With a point on each spot. */
  static ImagePlus beads(SimulatedSpots field) {
    ImagePlus image =
        new ImagePlus("my beads", new FloatProcessor(field.width, field.height, field.pixels));
    PointRoi points = new PointRoi();
    field.clicks().forEach(click -> points.addPoint(click[0], click[1]));
    image.setRoi(points);
    return image;
  }

  /** The macro's line that opens a copy, with its selection, under the title "my beads.tif". */
  private static String opening(ImagePlus beads) {
    Path file = Path.of("my beads.tif").toAbsolutePath();
    IJ.saveAsTiff(beads, file.toString());
    return "id = getImageID(); open(" + Installation.quoted(file) + "); selectImage(id);";
  }

  /** A Gaussian of height 9000 on 100, in the middle of voxels of 0.1 × 0.1 × 0.2 µm. */
  private static ImagePlus ball(int size, int slices, double sigma, double sigmaZ) {
    ImagePlus image = IJ.createImage("ball", "32-bit black", size, size, slices);
    for (int i = 0; i < size * size * slices; i++) {
      int x = i % size;
      int y = i / size % size;
      int z = i / size / size;
      double across = Math.hypot(x - size / 2.0 + 0.2, y - size / 2.0 + 0.6) / sigma;
      double along = (z - (slices - 1) / 2.0) / sigmaZ;
      image
          .getStack()
          .setVoxel(x, y, z, 100 + 9000 * Math.exp(-(across * across + along * along) / 2));
    }
    return calibrated(image, "um", 0.1);
  }

  private static ImagePlus calibrated(ImagePlus image, String unit, double pixel) {
    image.getCalibration().setUnit(unit);
    image.getCalibration().pixelWidth = pixel;
    image.getCalibration().pixelHeight = pixel;
    image.getCalibration().pixelDepth = 2 * pixel;
    return image;
  }

  private static double logged(String name) {
    return Double.parseDouble(Host.printed().replaceFirst("(?s).*?" + name + "=([0-9.]+).*", "$1"));
  }

  private static double sum(ImagePlus image) {
    float[] values = Host.values(image);
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).sum();
  }

  public static void psfGivesThePixelAveragedTruthAsASavedTableDoes() throws IOException {
    for (Shape shape : Shape.values()) {
      DoubleUnaryOperator truth = shape.withFwhm(2.5);
      ImagePlus beads = beads(SimulatedSpots.row(truth, 5, 30_000, shape.ordinal()));
      int before = Host.checksum(beads);
      Path table = Path.of("my profile" + (shape == Shape.AIRY ? ".txt" : ".csv")).toAbsolutePath();
      Host.run(beads, MEASURE, "save=[" + table + "]");
      assertEquals(1, logged("FWHM") / SimulatedSpots.averagedFwhm(truth), 0.02);
      assertTrue(Host.printed().contains("5 spots"), Host.printed());
      assertTrue(
          Files.readString(table).matches("(?s)radius.value.spread.encircled\n0.1.*\n20.*1\n"));
      assertEquals(before, Host.checksum(beads));
      for (String source : List.of("psf=[my beads.tif]", "file=[" + table + "]")) {
        for (String sampling :
            shape == Shape.GAUSSIAN ? List.of("", " sampling=Area") : List.of("")) {
          ImageProcessor kernel =
              Host.macro(Host.impulse(61, 1), opening(beads) + Host.call(CUSTOM, source + sampling))
                  .getProcessor();
          double[] errors =
              SimulatedSpots.kernelErrors(
                  (x, y) -> kernel.getf(30 + (int) x, 30 + (int) y), truth, 20);
          // Asked for, the pixel's width is applied again, and lowers the peak by 6%.
          assertTrue(
              sampling.isEmpty() ? errors[0] < 0.02 && errors[1] < 0.03 : errors[0] > 0.05,
              shape + " " + source + sampling + Arrays.toString(errors));
        }
      }
    }
  }

  public static void eachImagesOwnCalibrationCounts() {
    String open = opening(calibrated(ball(41, 21, 3, 3), "nm", 50));
    ImagePlus target = calibrated(Host.impulse(21, 21), "um", 0.1);
    Host.macro(
        target, open + Host.call(CUSTOM, "psf=[my beads.tif] scaled dims=3D z_ratio=2 radius=0.6"));
    assertEquals(
        1,
        target.getStack().getVoxel(10, 10, 10) * Math.pow(1.5 * Math.sqrt(2 * Math.PI), 3),
        0.02);
    assertEquals(
        Math.exp(-2),
        target.getStack().getVoxel(10, 10, 13) / target.getStack().getVoxel(10, 10, 10),
        0.005);

    open = opening(ball(25, 1, 2, 1));
    Host.macro(
        Host.impulse(9, 1),
        open + Host.call("Design Radial Kernel", "shape=Custom psf=[my beads.tif] components=1"));
    assertEquals(2 * FWHM_PER_SIGMA, logged("FWHM"), 0.02);
    assertTrue(
        Host.printed().contains("out to 12 pixels") && Host.printed().contains("sampling=Point"),
        Host.printed());
    assertNull(
        Host.attempt(Host.impulse(9, 1), open + Host.call(CUSTOM, "psf=[my beads.tif] scaled")));
    assertTrue(Host.printed().contains("cannot convert"), Host.printed());
  }

  public static void aStackIsMeasuredInItsUnitAndSuggestsItsRatio() {
    ImagePlus stack = ball(41, 31, 2, 2.5);
    Host.run(stack, MEASURE, "radius=1.5 scaled dims=3D");
    assertEquals(2.5, logged("z_ratio"), 0.03);
    assertTrue(Host.printed().contains("round kernel"));
    // This point is on the first slice, far from the bead.
    Host.macro(
        stack, "makePoint(20, 20);" + Host.call(MEASURE, "radius=0.9 scaled dims=3D z_ratio=2.5"));
    assertEquals(0.2 * FWHM_PER_SIGMA, logged("FWHM"), 0.002);
  }

  public static void everyGreyTypeChannelAndSelection() {
    SimulatedSpots field = new SimulatedSpots(128, 64, 10);
    field
        .add(Shape.GAUSSIAN.withFwhm(4), 30.3, 30, 230)
        .add(Shape.GAUSSIAN.withFwhm(6), 90.5, 30, 150);
    double narrow = SimulatedSpots.averagedFwhm(Shape.GAUSSIAN.withFwhm(4));
    double wide = SimulatedSpots.averagedFwhm(Shape.GAUSSIAN.withFwhm(6));
    for (int kind = 0; kind < 4; kind++) {
      ImagePlus image =
          IJ.createHyperStack("spots", 128, 64, 2, 1, 2, new int[] {8, 16, 16, 32}[kind]);
      for (int i = 0; i < 4 * field.pixels.length; i++) {
        float value =
            i < 3 * field.pixels.length ? 10 : Math.round(field.pixels[i % field.pixels.length]);
        image
            .getStack()
            .getProcessor(1 + i / field.pixels.length)
            .setf(i % field.pixels.length, value + (kind == 2 ? 32768 : 0));
      }
      if (kind == 2) {
        image.getCalibration().setSigned16BitCalibration();
      }
      assertTrue(image instanceof CompositeImage);
      Host.assertRefused(image, MEASURE, "radius=20", "no spot");
      image.setPosition(2, 1, 2);
      Host.run(image, MEASURE, "radius=20");
      assertEquals(narrow, logged("FWHM"), 0.03);
      image.setRoi(new OvalRoi(81, 20, 20, 21));
      Host.run(image, MEASURE, kind % 2 == 0 ? "radius=20" : "center=Selection");
      assertEquals(wide, logged("FWHM"), 0.05);
      Host.run(image, MEASURE, "background=None");
      String last =
          Host.printed().lines().filter(line -> line.startsWith("20")).findFirst().orElseThrow();
      assertEquals(10 / 158.0, Double.parseDouble(last.split("\t")[1]), 0.002);
    }
  }

  public static void whatCannotBeMeasuredGetsOneSentence() {
    Host.assertRefused(null, MEASURE, "radius=5", "no image to measure");
    Host.assertRefused(Host.noise(24, 50, 50, 1, 1, 1), MEASURE, "radius=5", "RGB");
    Host.assertRefused(Host.noise(16, 50, 50, 1, 1, 1), MEASURE, "radius=5", "no spot");
    Host.assertRefused(Host.impulse(50, 1), MEASURE, "radius=5", "no spot");
    ImagePlus spot = ball(50, 1, 2, 1);
    for (String[] fault :
        new String[][] {
          {"radius=0", "'radius'"},
          {"radius=1", "2 pixels"},
          {"radius=1e9", "10,000"},
          {"radius=90", "border"},
          {"dims=3D", "z-stack"},
          {"center=Selection", "needs a selection"},
          {"saturation=4095", "saturated"},
          {"save=[no/such/folder.csv]", "'save'"}
        }) {
      Host.assertRefused(spot, MEASURE, fault[0], fault[1]);
    }
    Host.assertRefused(spot, CUSTOM, "psf=[no such]", "'psf'", "no such");
    Host.assertRefused(spot, CUSTOM, "psf=ball formula=r", "not both");
    Host.assertRefused(spot, CUSTOM, "psf=ball column=2", "needs a 'file'");
    Host.assertRefused(Host.impulse(50, 1), CUSTOM, "psf=impulse", "In 'psf' impulse", "no spot");
    Host.assertRefused(spot, "Design Radial Kernel", "psf=ball", "shape=Custom");
    assertNull(
        Host.attempt(spot, "run('Duplicate...', 'title=ball');" + Host.call(CUSTOM, "psf=ball")));
    assertTrue(Host.printed().contains("rename one"), Host.printed());
  }

  /** A shipped macro, with some of the settings in its first lines changed. */
  private static String recipe(String name, String... settings) throws IOException {
    String macro = Files.readString(Path.of("macros/Radial_Filters", name + ".ijm"));
    for (String setting : settings) {
      macro = macro.replaceFirst("(?m)^" + setting.split(" ", -1)[0] + " = [^;]*", setting);
    }
    return macro;
  }

  private static void assertSeparated(ImagePlus sharp, double flux, int x, int y, int z, int gap) {
    float[] values = Host.values(sharp);
    assertTrue(IntStream.range(0, values.length).allMatch(i -> values[i] >= 0));
    assertEquals(1, sum(sharp) / flux, 1e-4);
    double between = sharp.getStack().getVoxel(x, y, z);
    for (int side : new int[] {x - gap, x + gap}) {
      assertTrue(
          between < 0.8 * sharp.getStack().getVoxel(side, y, z),
          between + " " + sharp.getStack().getVoxel(side, y, z));
    }
  }

  public static void deconvolutionSeparatesTwoMergedPoints() throws IOException {
    assertSeparated(Host.macro(null, recipe("Deconvolve")), 2000, 32, 32, 0, 3);

    DoubleUnaryOperator psf = Shape.GAUSSIAN.withFwhm(4.8);
    ImagePlus pair =
        beads(new SimulatedSpots(40, 30, 0).add(psf, 8, 15, 9000).add(psf, 12, 15, 9000));
    assertTrue(pair.getProcessor().getf(10, 15) > pair.getProcessor().getf(9, 15));
    String open = opening(beads(SimulatedSpots.row(psf, 3, 30_000, 1)));
    ImagePlus sharp =
        Host.macro(pair, open + recipe("Deconvolve", "psf = 'my beads.tif'", "radius = 8"));
    assertSeparated(sharp, sum(pair), 10, 15, 0, 2);
    assertEquals(1, Host.printed().lines().filter(line -> line.contains("FWHM=")).count());

    ImagePlus stack = calibrated(IJ.createImage("pair", "32-bit black", 24, 20, 9), "um", 0.1);
    stack.getStack().setVoxel(10, 10, 4, 500);
    stack.getStack().setVoxel(14, 10, 4, 500);
    Host.run(stack, "Radial Gaussian", "sigma=0.2 scaled dims=3D edge=Reflect tolerance=0");
    assertTrue(stack.getStack().getVoxel(12, 10, 4) > stack.getStack().getVoxel(11, 10, 4));
    String macro =
        recipe("Deconvolve", "formula = 'exp(-r^2/0.08)'", "radius = 0.8", "scaled = true");
    assertSeparated(Host.macro(stack, macro), 1000, 12, 10, 4, 2);
  }

  public static void photometryRecoversFluxes() throws IOException {
    ResultsTable results = ResultsTable.getResultsTable();
    results.reset();
    Host.macro(null, recipe("Aperture_Photometry"));
    assertArrayEquals(new double[] {10_000, 20_000, 30_000}, results.getColumn("Flux"), 50);

    results.reset();
    SimulatedSpots field = SimulatedSpots.row(Shape.GAUSSIAN.withFwhm(4), 4, 50_000, 1);
    field.centers.add(new double[] {3, 30});
    ImagePlus stars = beads(field);
    stars.setProcessor(stars.getProcessor().convertToShort(false));
    int before = Host.checksum(stars);
    Host.macro(stars, recipe("Aperture_Photometry"));
    for (int i = 0; i < 4; i++) {
      double flux = 50_000 * (1 - i / 8.0) * 2 * Math.PI * Math.pow(4 / FWHM_PER_SIGMA, 2);
      assertEquals(1, results.getValue("Flux", i) / flux, 0.005);
    }
    assertEquals(Double.NaN, results.getValue("Flux", 4));
    assertEquals(before, Host.checksum(stars));
  }
}
