package radialfilters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.script.AdaptedScriptLanguage;
import org.scijava.script.ScriptService;

/** Every example in docs/java.md compiles, runs, and gives the text that is shown below it. */
class ManualExamplesTest {
  private static List<MatchResult> examples(String language) throws IOException {
    String page = Files.readString(Path.of("docs/java.md")).replace("\r", "");
    var examples =
        Pattern.compile("(?s)```" + language + "\n(.*?)```.*?```text\n(.*?)\n```")
            .matcher(page)
            .results()
            .toList();
    assertFalse(examples.isEmpty());
    return examples;
  }

  @Test
  void javaExamples(@TempDir Path folder) throws Exception {
    for (var example : examples("java")) {
      String name = example.group(1).replaceFirst("(?s).*public class (\\w+).*", "$1");
      Path source = Files.writeString(folder.resolve(name + ".java"), example.group(1));
      assertEquals(
          0,
          ToolProvider.getSystemJavaCompiler()
              .run(
                  null,
                  null,
                  null,
                  "-proc:none",
                  "-cp",
                  System.getProperty("java.class.path"),
                  source.toString()));
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Duser.language=en",
                  "-Duser.country=US",
                  "-cp",
                  folder + File.pathSeparator + System.getProperty("java.class.path"),
                  name)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      assertEquals(example.group(2).lines().toList(), process.inputReader().lines().toList());
    }
  }

  @Test
  void scriptExamples() throws Exception {
    try (Context context = new Context()) {
      // Fiji has Groovy as a plugin. Here its plain engine stands in.
      var groovy = new AdaptedScriptLanguage("groovy");
      context.inject(groovy);
      context.service(ScriptService.class).getIndex().add(groovy, false);
      for (var example : examples("groovy")) {
        ImagePlus image = IJ.createImage("spot", "32-bit black", 41, 41, 1);
        image.getProcessor().setf(20, 20, 1000);
        assertEquals(
            example.group(2),
            context
                .service(ScriptService.class)
                .run("example.groovy", example.group(1), true, "image", image)
                .get()
                .getOutput("report"));
      }
    }
  }
}
