package radialfilters.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.Command;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.module.ModuleException;

/** The commands as scripts and PyImageJ reach them. */
class CommandServiceTest {
  private static final List<Class<? extends Command>> FILTERS =
      List.of(
          RadialGaussian.class,
          DiscBlur.class,
          RingFilter.class,
          CustomRadialFilter.class,
          LensBlur.class);
  private static Context context;
  private static CommandService commands;

  @BeforeAll
  static void start() {
    context = new Context();
    commands = context.service(CommandService.class);
  }

  @AfterAll
  static void stop() {
    context.dispose();
  }

  private static ImagePlus impulse() {
    ImagePlus image = IJ.createImage("impulse", "32-bit black", 61, 61, 1);
    image.getProcessor().setf(30, 30, 1);
    return image;
  }

  @Test
  void aScriptGetsTheMeasuredTable() throws Exception {
    ImagePlus spot = impulse();
    spot.getProcessor().blurGaussian(2);
    ResultsTable table =
        (ResultsTable)
            commands.run(MeasureRadialProfile.class, false, "image", spot).get().getOutput("table");
    assertEquals(2, table.getValue("radius", 8));
    assertEquals(Math.exp(-0.5), table.getValue("value", 8), 0.002);
  }

  @Test
  void everyFilterRunsWithItsDefaults() throws Exception {
    double[] areas = {8, 100, 300, 25, 100};
    for (int i = 0; i < areas.length; i++) {
      Map<String, Object> inputs = new HashMap<>(Map.of("image", impulse(), "output", "new"));
      if (i == 3) {
        inputs.putAll(Map.of("formula", "1", "radius", 5));
      }
      ImagePlus result =
          (ImagePlus) commands.run(FILTERS.get(i), true, inputs).get().getOutput("result");
      assertEquals(
          1,
          Math.PI * areas[i] * result.getProcessor().getf(i == 2 ? 45 : 30, 30),
          0.012,
          FILTERS.get(i).getName());
    }
  }

  @Test
  void aDesignGivesItsTable() throws Exception {
    ResultsTable table =
        (ResultsTable)
            commands
                .run(
                    DesignRadialKernel.class,
                    true,
                    "radius",
                    1.1,
                    "published",
                    true,
                    "components",
                    1)
                .get()
                .getOutput("table");
    assertEquals(0.862325, table.getValue("a", 0), 1e-12);
    assertEquals(0.767583, table.getValue("A", 0), 1e-12);
  }

  @Test
  void aBadValueFailsTheFuture() {
    ImagePlus image = impulse();
    ExecutionException failure =
        assertThrows(
            ExecutionException.class,
            () -> commands.run(DiscBlur.class, true, "image", image, "edge", "Wrap").get());
    assertTrue(
        Stream.iterate((Throwable) failure, Objects::nonNull, Throwable::getCause)
            .anyMatch(e -> e.getMessage().contains("'edge' must be one of")));
    assertEquals(1, image.getProcessor().getf(30, 30));
  }

  /** As far as SciJava takes a command before it builds its own dialog. */
  private static CommandModule initialized(Class<? extends Command> type) throws ModuleException {
    CommandModule module = (CommandModule) commands.getCommand(type).createModule();
    module.initialize();
    return module;
  }

  @Test
  void sciJavasDialogMeetsNoNan() throws Exception {
    for (Class<? extends Command> type :
        Stream.concat(FILTERS.stream(), Stream.of(DesignRadialKernel.class)).toList()) {
      initialized(type)
          .getInputs()
          .forEach((name, value) -> assertNotEquals(Double.NaN, value, type + " " + name));
    }
  }

  @Test
  void aRadiusLeftAloneInThatDialogIsNoneButAGivenZeroIsZero(@TempDir Path folder)
      throws Exception {
    File cone = Files.writeString(folder.resolve("cone.csv"), "0,1\n3,0.5\n6,0\n").toFile();
    ImagePlus image = impulse();
    commands.run(CustomRadialFilter.class, true, "image", image, "file", cone, "radius", 0).get();
    assertEquals(1, image.getProcessor().getf(30, 30));
    commands.run(CustomRadialFilter.class, true, "image", image, "file", cone).get();
    // A cone's volume is πr²/3.
    assertEquals(0.5 / (12 * Math.PI), image.getProcessor().getf(33, 30), 2e-4);
  }

  @Test
  void aScriptLearnsWhyACommandStopped() throws Exception {
    ImagePlus image = impulse();
    CommandModule module = initialized(RadialGaussian.class);
    module.setInput("image", image);
    module.cancel("Out of time.");
    module.run();
    assertEquals("Out of time. Cancelled; no pixel was changed.", module.getCancelReason());
    assertEquals(1, image.getProcessor().getf(30, 30));

    module.setInput("sigma", -1.0);
    assertThrows(IllegalArgumentException.class, module::run);
    assertTrue(module.isCanceled() && module.getCancelReason().contains("'sigma'"));

    module.setInput("sigma", 2.0);
    module.run();
    assertFalse(module.isCanceled());
    assertEquals(1 / (8 * Math.PI), image.getProcessor().getf(30, 30), 1e-5);
  }

  @Test
  void theCommandsAreIndexedButLeaveTheMenusToPluginsConfig() {
    var infos =
        commands.getCommands().stream()
            .filter(info -> info.getDelegateClassName().startsWith("radialfilters."))
            .toList();
    assertEquals(8, infos.size());
    for (var info : infos) {
      assertTrue(
          info.isValid()
              && info.canRunHeadless()
              && !info.isVisible()
              && info.is("no-record")
              && info.getMenuPath().isEmpty(),
          info.toString());
      info.inputs().forEach(input -> assertFalse(input.isPersisted(), input.getName()));
    }
  }
}
