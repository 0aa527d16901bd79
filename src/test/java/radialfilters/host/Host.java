package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.Macro;
import ij.Prefs;
import ij.VirtualStack;
import ij.WindowManager;
import ij.gui.ProgressBar;
import ij.macro.Interpreter;
import ij.process.ImageProcessor;
import ij.text.TextWindow;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The running ImageJ, as a scenario sees it. */
final class Host {
  private static final ByteArrayOutputStream PRINTED = new ByteArrayOutputStream();

  private Host() {}

  static void start() {
    System.setOut(new PrintStream(PRINTED, true, StandardCharsets.UTF_8));
    System.setErr(System.out);
    if (!GraphicsEnvironment.isHeadless()) {
      new ImageJ(null, ImageJ.EMBEDDED);
    }
  }

  static void reset() {
    PRINTED.reset();
    if (!GraphicsEnvironment.isHeadless()) {
      Arrays.stream(Window.getWindows()).filter(Dialog.class::isInstance).forEach(Window::dispose);
      for (Frame frame : WindowManager.getNonImageWindows()) {
        if (frame instanceof TextWindow tableOrLog) {
          tableOrLog.close(false);
        }
      }
      Prefs.set("recorder.mode", "Macro");
    }
    for (int id : Objects.requireNonNullElse(WindowManager.getIDList(), new int[0])) {
      ImagePlus image = WindowManager.getImage(id);
      image.changes = false;
      image.close();
    }
    WindowManager.setTempCurrentImage(null);
  }

  /** The Log and all error messages since the last macro began, when there is no display. */
  static String printed() {
    return PRINTED.toString(StandardCharsets.UTF_8);
  }

  /**
   * Runs a macro on an image, or on none. Returns the image that it left active, or null if it
   * stopped.
   */
  static ImagePlus attempt(ImagePlus image, String macro) {
    PRINTED.reset();
    Interpreter interpreter = new Interpreter();
    try {
      ImagePlus result = interpreter.runBatchMacro(macro + "\nprint('<end>');", image);
      return printed().contains("<end>")
          ? Objects.requireNonNullElseGet(result, ImagePlus::new)
          : null;
    } catch (RuntimeException e) {
      assertEquals(Macro.MACRO_CANCELED, e.getMessage());
      return null;
    }
  }

  static ImagePlus macro(ImagePlus image, String macro) {
    ImagePlus result = attempt(image, macro);
    assertNotNull(result, macro);
    return result;
  }

  static ImagePlus run(ImagePlus image, String label, String options) {
    return macro(image, call(label, options));
  }

  static String call(String label, String options) {
    return "run(\"" + label + "...\", \"" + options + "\");";
  }

  /** The macro stops, the image is untouched, and one line holds all these pieces. */
  static void assertRefused(ImagePlus image, String label, String options, String... pieces) {
    int before = image == null ? 0 : checksum(image);
    assertNull(attempt(image, call(label, options)), label + ": " + options);
    assertEquals(before, image == null ? 0 : checksum(image));
    assertTrue(
        printed().lines().anyMatch(line -> Arrays.stream(pieces).allMatch(line::contains)),
        label + ": " + options + " gave " + printed());
    assertFalse(printed().contains("Exception"), printed());
  }

  /** Runs with a listener in the place of ImageJ's progress bar, which has no public setter. */
  static void withProgressBar(DoubleConsumer listener, Runnable action) {
    try {
      Field bar = IJ.class.getDeclaredField("progressBar");
      bar.setAccessible(true);
      Object own = bar.get(null);
      bar.set(
          null,
          new ProgressBar(1, 1) {
            @Override
            public void show(double fraction, boolean inBatchMode) {
              // The macro interpreter sends -1 as it ends.
              if (fraction >= 0) {
                listener.accept(fraction);
              }
            }
          });
      try {
        action.run();
      } finally {
        bar.set(null, own);
      }
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  static int checksum(ImagePlus image) {
    return Arrays.deepHashCode(
        IntStream.rangeClosed(1, image.getStackSize())
            .mapToObj(image.getStack()::getPixels)
            .toArray());
  }

  /** Seeded noise over the type's range, or 0 to 1 for floats. */
  static ImagePlus noise(int bits, int width, int height, int channels, int slices, int frames) {
    ImageStack stack = ImageStack.create(width, height, channels * slices * frames, bits);
    Random random = new Random(bits);
    for (int n = 1; n <= stack.getSize(); n++) {
      ImageProcessor plane = stack.getProcessor(n);
      for (int i = 0; i < width * height; i++) {
        if (bits == 32) {
          plane.setf(i, random.nextFloat());
        } else {
          plane.set(i, random.nextInt(1 << bits));
        }
      }
    }
    ImagePlus image = new ImagePlus("noise", stack);
    image.setDimensions(channels, slices, frames);
    return image;
  }

  static ImagePlus impulse(int size, int slices) {
    ImagePlus image = IJ.createImage("impulse", "32-bit black", size, size, slices);
    image.getStack().setVoxel(size / 2, size / 2, slices / 2, 1);
    return image;
  }

  /** The same planes as one of ImageJ's own virtual stacks, of a file each. */
  static ImagePlus onDisk(ImagePlus image) {
    try {
      Path folder = Files.createTempDirectory(Path.of("").toAbsolutePath(), "planes");
      VirtualStack stack =
          new VirtualStack(image.getWidth(), image.getHeight(), null, folder + "/");
      for (int n = 1; n <= image.getStackSize(); n++) {
        ImagePlus plane = new ImagePlus("", image.getStack().getProcessor(n));
        IJ.saveAsTiff(plane, folder.resolve(n + ".tif").toString());
        stack.addSlice(n + ".tif");
      }
      return new ImagePlus("on disk", stack);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The raw values of all planes, in order. */
  static float[] values(ImagePlus image) {
    int n = image.getWidth() * image.getHeight();
    float[] values = new float[n * image.getStackSize()];
    for (int plane = 0; plane < image.getStackSize(); plane++) {
      ImageProcessor processor = image.getStack().getProcessor(plane + 1);
      for (int i = 0; i < n; i++) {
        values[plane * n + i] =
            image.getBitDepth() == 24 ? processor.get(i) & 0xffffff : processor.getf(i);
      }
    }
    return values;
  }
}
