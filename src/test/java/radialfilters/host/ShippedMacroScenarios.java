package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import radialfilters.tools.Installation;

/** Each macro of the zip, on its own sample and on an open image, against a known truth. */
public final class ShippedMacroScenarios {
  private ShippedMacroScenarios() {}

  private static ImagePlus run(String name, ImagePlus image) throws IOException {
    return Host.macro(image, Files.readString(Path.of("macros/Radial_Filters", name + ".ijm")));
  }

  private static ImagePlus drawn(String type, int size, int slices, double pixel, String code) {
    ImagePlus image = IJ.createImage("open", type + " black", size, size, slices);
    return Host.macro(
        image,
        "setVoxelSize("
            + pixel
            + ", "
            + pixel
            + ", "
            + 2 * pixel
            + ", 'um'); run('Macro...', 'code=["
            + code
            + "] stack');");
  }

  public static void discBlur() throws IOException {
    // The smallest spot has a radius of 3.
    assertEquals(255 * 9 / 100.0, run("Disc_Blur", null).getProcessor().get(50, 50), 4);
    assertEquals(
        1 / (Math.PI * 100),
        run("Disc_Blur", Host.impulse(41, 1)).getProcessor().getf(20, 20),
        4e-5);
  }

  public static void filterFolder() throws IOException {
    ImagePlus last = run("Filter_Folder", null);
    assertEquals(3000, last.getProcessor().get(50, 50));
    assertEquals(3000, last.getProcessor().get(29, 50) + last.getProcessor().get(30, 50), 1);
    Path folder = Files.createDirectory(Path.of("my images").toAbsolutePath());
    Files.writeString(folder.resolve("notes.txt"), "no image");
    IJ.saveAsTiff(Host.impulse(21, 3), folder.resolve("a.tif").toString());
    IJ.saveAsTiff(Host.impulse(31, 1), folder.resolve("b.tif").toString());
    run("Filter_Folder", IJ.openImage(folder.resolve("a.tif").toString()));
    assertEquals(2, Installation.list(folder.resolve("filtered")).size());
    assertEquals(
        1 / (Math.PI * 25),
        IJ.openImage(folder.resolve("filtered/a.tif.tif").toString())
            .getStack()
            .getVoxel(10, 10, 1),
        2e-4);
    assertEquals(1, IJ.openImage(folder.resolve("b.tif").toString()).getProcessor().getf(15, 15));
  }

  public static void subtractRingBackground() throws IOException {
    ImageProcessor sample = run("Subtract_Ring_Background", null).getProcessor();
    assertEquals(100, sample.getf(125, 75), 0.05);
    assertEquals(0, sample.getf(150, 100), 0.05);
    ImagePlus open =
        run(
            "Subtract_Ring_Background",
            drawn("16-bit", 61, 2, 1, "v = 500 + 7 * x + 40 * (z + 1) * (x == 30 && y == 30)"));
    assertEquals(80, open.getStack().getVoxel(30, 30, 1), 0.01);
  }

  public static void spotDensityMap() throws IOException {
    ImageProcessor sample = run("Spot_Density_Map", null).getProcessor();
    assertEquals(1, sample.getf(100, 100), 0.03);
    assertEquals(0.25, sample.getf(300, 100), 0.02);
    assertEquals(
        1 / 0.5625,
        run(
                "Spot_Density_Map",
                drawn("16-bit", 120, 1, 0.25, "v = 20 + 900 * (x % 3 == 1 && y % 3 == 1)"))
            .getProcessor()
            .getf(60, 60),
        0.015);
  }

  public static void localVolumeFraction() throws IOException {
    ImageStack sample = run("Local_Volume_Fraction", null).getStack();
    assertEquals(0.25, sample.getVoxel(40, 40, 12), 0.005);
    assertEquals(0.5, sample.getVoxel(120, 40, 0), 0.005);
    // A solid ball of radius 2 within the ball of radius 3.
    ImagePlus open =
        drawn(
            "8-bit",
            41,
            21,
            0.2,
            "v = 200 * (pow(x - 20, 2) + pow(y - 20, 2) + 4 * pow(z - 10, 2) <= 100)");
    assertEquals(
        8 / 27.0, run("Local_Volume_Fraction", open).getStack().getVoxel(20, 20, 10), 0.012);
  }

  public static void findRings() throws IOException {
    assertEquals(
        Set.of(new Point(60, 60), new Point(300, 60), new Point(180, 180)),
        Set.of(run("Find_Rings", null).getRoi().getContainedPoints()));
    ImagePlus open =
        drawn(
            "8-bit",
            120,
            1,
            1,
            "v = 30 + 90 * (abs(sqrt(pow(x - 70, 2) + pow(y - 45, 2)) - 15) < 2)");
    assertEquals(
        List.of(new Point(70, 45)), List.of(run("Find_Rings", open).getRoi().getContainedPoints()));
  }

  public static void simulateAiryImaging() throws IOException {
    // The half maximum lies at 0.257 wavelength / NA, and the first dark ring at 0.610.
    ImageProcessor sample = run("Simulate_Airy_Imaging", null).getProcessor();
    assertEquals(
        0.5,
        sample.getInterpolatedValue(200 + 0.257 * 0.52 / 1.4 / 0.02, 50) / sample.getf(200, 50),
        0.01);
    ImageProcessor open =
        run(
                "Simulate_Airy_Imaging",
                drawn("8-bit", 201, 1, 0.61 * 0.52 / 1.4 / 20, "v = 255 * (x == 100 && y == 100)"))
            .getProcessor();
    assertEquals(0, open.getf(112, 116) / open.getf(100, 100), 0.001);
    assertEquals(0.0175, open.getf(127, 100) / open.getf(100, 100), 0.001);
  }

  public static void bokeh() throws IOException {
    // 25 white pixels over a disc of radius 12 are 0.055; its root, 0.235, is level 133 in sRGB.
    ImageProcessor sample = run("Bokeh", null).getProcessor();
    assertArrayEquals(
        new int[] {133, 133, 0},
        new int[] {
          sample.get(60, 250) & 255, sample.get(65, 254) & 255, sample.get(60, 268) & 255
        });
    assertEquals(
        1 / (12 * Math.sqrt(Math.PI)),
        run("Bokeh", Host.impulse(41, 1)).getProcessor().getf(24, 24),
        1e-4);
  }
}
