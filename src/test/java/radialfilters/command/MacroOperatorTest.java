package radialfilters.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import radialfilters.command.internal.MacroOperator;

/** From a macro's label and options to pixels, where there is no ImageJ. */
class MacroOperatorTest {
  /** Loads the product and its libraries anew, and refuses them ImageJ and AWT. */
  private static final class WithoutImageJ extends ClassLoader {
    final List<String> refused = new ArrayList<>();

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (name.matches("(ij|java\\.awt|javax\\.swing)\\..*")) {
        refused.add(name);
        throw new ClassNotFoundException(name);
      }
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null || !name.matches("(radialfilters|org\\.scijava|net\\.imglib2)\\..*")) {
        return loaded != null ? loaded : super.loadClass(name, resolve);
      }
      try (InputStream in =
          MacroOperatorTest.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
        byte[] code = in.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  /** The centre of the response to an impulse, in an XYCZ image with voxels of 0.5 × 0.5 × 1 µm. */
  public static final class CentreWeight implements ToDoubleBiFunction<String, String> {
    @Override
    public double applyAsDouble(String label, String options) {
      Img<FloatType> image = ArrayImgs.floats(41, 41, 2, 21);
      image.getAt(20, 20, 1, 10).set(1);
      MacroOperator macro =
          new MacroOperator(
              label,
              options,
              new int[] {0, 1, 3},
              new double[] {0.5, 0.5, 1000},
              new String[] {"micrometer", "um", "nm"});
      return macro.operator.apply(image).getAt(20, 20, 1, 10).get();
    }
  }

  @Test
  void everyConvolutionRunsWithNoClassOfImageJOrAwt(@TempDir Path folder) throws Exception {
    WithoutImageJ loader = new WithoutImageJ();
    @SuppressWarnings("unchecked")
    var centre =
        (ToDoubleBiFunction<String, String>)
            loader.loadClass(CentreWeight.class.getName()).getConstructor().newInstance();
    Path cone = Files.writeString(folder.resolve("a cone.csv"), "0,1\n3,0.5\n6,0\n");
    // Each is 1 over the kernel's area or volume in pixels.
    assertEquals(1 / (8 * Math.PI), centre.applyAsDouble("Radial Gaussian...", ""), 1e-5);
    assertEquals(
        1 / (Math.pow(2 * Math.PI, 1.5) * 4 * 4 * 2),
        centre.applyAsDouble("Radial Gaussian", "sigma=2 scaled dims=3d stack output=Replace"),
        1e-6);
    assertEquals(1 / (100 * Math.PI), centre.applyAsDouble("Disc Blur", "radius=5 scaled"), 4e-5);
    assertEquals(1, centre.applyAsDouble("disc blur", "radius=0 edge=Ignore"));
    assertEquals(0, centre.applyAsDouble("Ring Filter", "inner=5 outer=10 edge=Reflect"), 2e-5);
    String custom = "Custom Radial Filter";
    assertEquals(
        1 / (12 * Math.PI),
        centre.applyAsDouble(custom, "file=[" + cone + "] sampling=Point"),
        3e-4);
    assertEquals(
        3,
        centre.applyAsDouble(
            custom, "formula=[3*exp(-r^2)] radius=4 normalize=None sampling=Point"),
        0.012);
    assertEquals(List.of(), loader.refused);
  }

  private static MacroOperator onAPlane(String label, String options) {
    return new MacroOperator(
        label, options, new int[] {0, 1}, new double[] {1, 2}, new String[] {"m", "s"});
  }

  @Test
  void itSaysWhatTheCallerMustKnow() {
    assertTrue(onAPlane("Disc Blur", "output=float").asFloat);
    assertFalse(onAPlane("Disc Blur", "output=New").asFloat);
    assertEquals(
        "Kernel: 23 × 23 pixels; error 0.36% of the peak",
        onAPlane("Disc Blur", "").summary.get(0));
  }

  @Test
  void aBadCallGetsOneSentence() {
    for (String[] fault :
        new String[][] {
          {"Lens Blur", "", "one of Radial Gaussian, Disc Blur, Ring Filter, Custom Radial Filter"},
          {"Disc Blur", "sigma=2", "has no key 'sigma'"},
          {"Disc Blur", "radius=&r", "refers to &r"},
          {"Disc Blur", "tolerance=0.5", "'tolerance' must be 0, or from"},
          {"Custom Radial Filter", "psf=beads", "names an open image"},
          {"Disc Blur", "dims=3D", "needs more axes"},
          {"Disc Blur", "scaled", "cannot convert"}
        }) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> onAPlane(fault[0], fault[1]))
              .getMessage();
      assertTrue(message.contains(fault[2]), message);
    }
  }
}
