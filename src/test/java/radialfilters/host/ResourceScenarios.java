package radialfilters.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.Prefs;
import ij.VirtualStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Memory, threads and cancelling, in a heap of 96 MB. */
public final class ResourceScenarios {
  private ResourceScenarios() {}

  public static void aVirtualStackOfTwiceTheHeapIsFilteredIn3dAndSaved() throws IOException {
    // 200 MB, in which each plane is constant: a parabola along z.
    ImagePlus source =
        new ImagePlus(
            "large",
            new VirtualStack(512, 512, 200) {
              @Override
              public ImageProcessor getProcessor(int n) {
                FloatProcessor plane = new FloatProcessor(512, 512);
                plane.set((n - 100.0) * (n - 100));
                return plane;
              }
            });
    String in = Path.of("large.tif").toAbsolutePath().toString();
    String out = Path.of("filtered.tif").toAbsolutePath().toString();
    IJ.saveAsTiff(source, in);
    Host.macro(
        null,
        "run('TIFF Virtual Stack...', 'open=["
            + in
            + "]');"
            + Host.call("Radial Gaussian", "sigma=2 dims=3D")
            + "saveAs('Tiff', '"
            + out
            + "');");
    ImageStack saved = IJ.openVirtual(out).getStack();
    // A Gaussian adds its variance to a parabola.
    for (int n = 11; n <= 190; n++) {
      assertEquals((n - 100.0) * (n - 100) + 4, saved.getProcessor(n).getf(n, 511), 0.005);
    }
    Files.delete(Path.of(in));
    Files.delete(Path.of(out));
  }

  public static void aStackThatFillsMostOfTheHeapIsFilteredInPlace() {
    ImagePlus image = IJ.createImage("deep", "32-bit black", 128, 128, 900);
    for (String options :
        List.of(
            "radius=4 stack",
            "radius=4 dims=3D edge=Periodic",
            "radius=40 dims=3D edge=Mirror",
            "radius=4 dims=3D edge=Ignore")) {
      image.getStack().setVoxel(64, 64, 450, 1e6);
      Host.run(image, "Disc Blur", options);
      assertTrue(
          image.getStack().getVoxel(64, 64, 450) < 1e5
              && image.getStack().getVoxel(65, 64, 450) > 1,
          options);
    }
  }

  public static void aJobThatCannotFitIsRefusedWithAdvice() {
    Host.assertRefused(
        Host.noise(8, 1000, 1000, 1, 30, 1),
        "Disc Blur",
        "stack output=Float",
        "MB",
        "output=Virtual");
    Host.assertRefused(
        Host.noise(8, 1000, 1000, 1, 30, 1), "Disc Blur", "dims=3D", "MB", "Memory & Threads");
    Host.assertRefused(
        Host.noise(8, 4000, 4000, 1, 1, 1),
        "Lens Blur",
        "radius=72 highlights=2",
        "MB",
        "Memory & Threads");
  }

  public static void aSmallLensBlurNeedsNoPlaneOfFloats() {
    ImagePlus image = IJ.createImage("large", "8-bit black", 4500, 4500, 1);
    image.getProcessor().set(77);
    image.getProcessor().set(2000, 2000, 78);
    assertEquals(
        77, Host.run(image, "Lens Blur", "radius=20 highlights=2").getPixel(2000, 2000)[0]);
  }

  public static void thousandsOfCallsStartNoMoreThreads() {
    var threads = ManagementFactory.getThreadMXBean();
    long before = threads.getTotalStartedThreadCount();
    Host.macro(
        Host.noise(8, 40, 40, 1, 1, 1),
        "for (i = 0; i < 3000; i++) " + Host.call("Disc Blur", "radius=2"));
    assertTrue(threads.getTotalStartedThreadCount() - before <= 2L * Prefs.getThreads());
  }

  public static void theProgressBarMovesThroughAJobAndEndsFull() {
    for (String options : List.of("radius=5", "radius=5 stack", "radius=4 dims=3D output=New")) {
      Set<Integer> fifths = ConcurrentHashMap.newKeySet();
      Host.withProgressBar(
          fraction -> fifths.add((int) (5 * fraction)),
          () -> Host.run(Host.noise(8, 400, 400, 1, 20, 1), "Disc Blur", options));
      assertEquals(Set.of(0, 1, 2, 3, 4, 5), fifths, options);
    }
  }

  public static void afterEscTheMessageNamesExactlyTheSlicesThatChanged() {
    for (String options : List.of("radius=20 stack", "radius=8 dims=3D")) {
      ImagePlus image = Host.noise(8, 256, 256, 1, 400, 1);
      int[] before =
          IntStream.rangeClosed(1, 400)
              .map(n -> Arrays.hashCode((byte[]) image.getStack().getPixels(n)))
              .toArray();
      Host.withProgressBar(
          fraction -> {
            if (fraction > 0.1 && fraction < 1) {
              IJ.setKeyDown(KeyEvent.VK_ESCAPE);
            }
          },
          () -> assertNull(Host.attempt(image, Host.call("Disc Blur", options))));
      Matcher message =
          Pattern.compile("Cancelled. Stack slices ([-0-9, ]+) were changed")
              .matcher(Host.printed());
      assertTrue(message.find(), Host.printed());
      Set<Integer> named =
          Arrays.stream(message.group(1).split(", "))
              .map(range -> range.split("-"))
              .flatMap(
                  ends ->
                      IntStream.rangeClosed(
                              Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
                          .boxed())
              .collect(Collectors.toSet());
      assertEquals(
          IntStream.rangeClosed(1, 400)
              .filter(n -> Arrays.hashCode((byte[]) image.getStack().getPixels(n)) != before[n - 1])
              .boxed()
              .collect(Collectors.toSet()),
          named);
      assertFalse(image.isLocked());
    }
  }

  public static void longJobsOnTwoImagesEachKeepTheirOwnUndo() {
    int threads = Prefs.getThreads();
    Prefs.setThreads(1);
    try {
      ImagePlus[] images = {Host.noise(32, 900, 900, 1, 1, 1), Host.noise(32, 900, 900, 1, 1, 1)};
      for (int which : new int[] {0, 0, 0, 1, 1, 0}) {
        ImagePlus image = images[which];
        float[] before = Host.values(image);
        ImageProcessor other = images[1 - which].getProcessor();
        int othersUndo = Arrays.hashCode((float[]) other.getSnapshotPixels());
        Host.run(image, "Disc Blur", "radius=200 transition=0");
        assertArrayEquals(before, (float[]) image.getProcessor().getSnapshotPixels());
        assertEquals(othersUndo, Arrays.hashCode((float[]) other.getSnapshotPixels()));
      }
    } finally {
      Prefs.setThreads(threads);
    }
  }
}
