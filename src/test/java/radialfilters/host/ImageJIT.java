package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import radialfilters.tools.Installation;
import radialfilters.tools.RunMacro;

/** The packaged plugin in a real ImageJ, outside the checkout. */
class ImageJIT {
  @AfterAll
  static void stopImageJ() throws Exception {
    Scenarios.stop();
  }

  @TestFactory
  Stream<DynamicTest> pixels() throws Exception {
    return Scenarios.run(PixelScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> frozen() throws Exception {
    return Scenarios.run(FrozenScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> stacks() throws Exception {
    return Scenarios.run(StackScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> kernels() throws Exception {
    return Scenarios.run(KernelScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> exactKernels() throws Exception {
    return Scenarios.run(ExactScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> maps() throws Exception {
    return Scenarios.run(MapScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> mapDialogs() throws Exception {
    return Scenarios.run(MapDialogScenarios.class, true);
  }

  @TestFactory
  Stream<DynamicTest> tableKeys() throws Exception {
    return Scenarios.run(TableKeyScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> tableDialogs() throws Exception {
    return Scenarios.run(TableDialogScenarios.class, true);
  }

  @TestFactory
  Stream<DynamicTest> measuring() throws Exception {
    return Scenarios.run(MeasureScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> kernelDialogs() throws Exception {
    return Scenarios.run(KernelDialogScenarios.class, true);
  }

  @TestFactory
  Stream<DynamicTest> macroRules() throws Exception {
    return Scenarios.run(
        MacroRuleScenarios.class, false, "-Xmx96m", "-Duser.language=de", "-Duser.country=DE");
  }

  @TestFactory
  Stream<DynamicTest> resources() throws Exception {
    return Scenarios.run(ResourceScenarios.class, false, "-Xmx96m");
  }

  @TestFactory
  Stream<DynamicTest> shippedMacros() throws Exception {
    return Scenarios.run(ShippedMacroScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> windows() throws Exception {
    return Scenarios.run(WindowScenarios.class, true);
  }

  @TestFactory
  Stream<DynamicTest> calibrations() throws Exception {
    return Scenarios.run(CalibrationScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> virtualStacks() throws Exception {
    return Scenarios.run(VirtualStackScenarios.class, false);
  }

  @TestFactory
  Stream<DynamicTest> imageState() throws Exception {
    return Scenarios.run(ImageStateScenarios.class, true);
  }

  @TestFactory
  Stream<DynamicTest> scripts() throws Exception {
    return Scenarios.run(ScriptScenarios.class, true);
  }

  @Test
  void aBatchRunFiltersTheDuplicateAndExits() throws Exception {
    try (Installation imagej = new Installation()) {
      String printed =
          imagej.batch(
              """
              newImage("original", "32-bit black", 600, 600, 1); setPixel(50, 50, 1);
              setBatchMode(true); run("Duplicate...", "title=copy");
              run("Radial Gaussian...", "sigma=2"); print(getTitle(), round(1 / getPixel(50, 50)));
              selectImage("original"); print(getPixel(50, 50));
              """);
      // 2πσ² is 25.1.
      assertEquals(List.of("copy 25", "1"), printed.lines().toList());
    }
  }

  @Test
  void missingLibrariesAreNamed() throws Exception {
    try (Installation imagej = new Installation()) {
      for (Path jar : Installation.list(imagej.folder.resolve("plugins/jars"))) {
        Files.delete(jar);
      }
      String printed =
          imagej.batch(
              "newImage('a', '8-bit black', 9, 9, 1); run('Disc Blur...', 'radius=2'); print('went"
                  + " on');");
      assertTrue(
          printed.contains("imglib2, scijava-common, parsington, commons-math3")
              && printed.contains("zip")
              && printed.lines().noneMatch("went on"::equals),
          printed);
    }
  }

  @Test
  void theJarIsThin() throws Exception {
    try (Installation imagej = new Installation();
        ZipFile jar = new ZipFile(imagej.jars().get(0).toFile())) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> !name.matches("(radialfilters|META-INF)/.*|plugins.config|LICENSE"))
              .toList());
      assertEquals(5, imagej.jars().size());
    }
  }

  @Test
  void theReadmeCommandFiltersANamedImage(@TempDir Path folder) throws Exception {
    ImagePlus image = IJ.createImage("dot", "8-bit black", 60, 60, 1);
    image.getProcessor().setColor(255);
    image.getProcessor().fillRect(28, 28, 5, 5);
    ImageIO.write(image.getBufferedImage(), "png", folder.resolve("my dot.png").toFile());
    RunMacro.run(
        Path.of("macros/Disc_Blur.ijm"), folder.resolve("my dot.png"), folder.resolve("out.png"));
    assertEquals(
        25 * 255 / (Math.PI * 100),
        IJ.openImage(folder.resolve("out.png").toString()).getProcessor().get(30, 30),
        0.6);
  }
}
