package radialfilters.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import radialfilters.internal.Checks;

/** Runs a macro in a real ImageJ with no display, and saves the image that it leaves active. */
public final class RunMacro {
  private RunMacro() {}

  /**
   * The arguments: the macro, the output (TIFF or else PNG), and an image to open first, if any.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    try {
      Path image = args.length > 2 && !args[2].isEmpty() ? Path.of(args[2]) : null;
      System.out.print(run(Path.of(args[0]), image, Path.of(args[1])));
      System.out.println("Wrote " + args[1]);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** Returns what the macro printed. */
  public static String run(Path macro, Path image, Path out)
      throws IOException, InterruptedException {
    for (Path input : image == null ? List.of(macro) : List.of(macro, image)) {
      Checks.require(Files.isRegularFile(input), "There is no file %s.", input);
    }
    boolean tiff = out.toString().matches("(?i).*\\.tiff?");
    Checks.require(
        tiff || out.toString().matches("(?i).*\\.png"),
        "The output must end in .png or .tif, and %s does not.",
        out);
    try (Installation imagej = new Installation()) {
      Path result = imagej.folder.resolve(tiff ? "result.tif" : "result.png");
      String open =
          image == null
              ? ""
              : "open("
                  + Installation.quoted(image)
                  + "); if (nImages == 0) exit(\"That is no image that ImageJ can open.\"); ";
      // The macro's own text runs here, so that an error in it also stops the saving.
      String printed =
          imagej.batch(
              open
                  + Files.readString(macro)
                  + "\nsaveAs(\""
                  + (tiff ? "Tiff" : "PNG")
                  + "\", "
                  + Installation.quoted(result)
                  + ");\n");
      // ImageJ exits with 0 even after an error.
      Checks.require(Files.exists(result), "%sThe macro left no image.", printed);
      Files.createDirectories(out.toAbsolutePath().getParent());
      Files.copy(result, out, StandardCopyOption.REPLACE_EXISTING);
      return printed;
    }
  }
}
