package radialfilters.command;

import ij.measure.ResultsTable;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.scijava.Initializable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.Fitting;
import radialfilters.command.internal.OptionalRadius;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.command.internal.Presets;
import radialfilters.command.internal.RadialCommand;
import radialfilters.design.Method;
import radialfilters.image.KernelViews;
import radialfilters.image.PixelGrid;
import radialfilters.image.ResultWindows;
import radialfilters.image.UserLog;
import radialfilters.internal.Checks;
import radialfilters.profile.Table;

/** Designs a kernel without an image, and gives its components as a table. */
@Plugin(
    type = Command.class,
    label = "Design Radial Kernel...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description =
        "Finds the components of a kernel, shows them as a table and logs their error. A saved"
            + " table can be loaded by Custom Radial Filter.")
public final class DesignRadialKernel extends RadialCommand implements Initializable {
  private static final String TABLE_TITLE = "Radial Kernel Components";
  private static final List<String> CUSTOM_KEYS =
      Arrays.asList("formula", "file", "stretch", "normalize", "sampling");

  @Parameter(
      label = "Shape",
      persist = false,
      required = false,
      choices = {"Disc", "Ring", "Custom"},
      description = "Which filter's kernel to design. Each takes that filter's own keys.")
  private String shape = "Disc";

  @Parameter(
      label = "Radius (disc: 10 if empty)",
      persist = false,
      required = false,
      style = LENGTH,
      description = "A disc's radius (10 if omitted), or the cut-off of a custom profile.")
  private double radius = Double.NaN;

  @Parameter(
      label = "Inner radius",
      persist = false,
      required = false,
      style = LENGTH,
      description = Fitting.INNER)
  private double inner = 10;

  @Parameter(
      label = "Outer radius",
      persist = false,
      required = false,
      style = LENGTH,
      description = Fitting.OUTER)
  private double outer = 20;

  @Parameter(
      label = "Formula in r",
      persist = false,
      required = false,
      description = Fitting.FORMULA)
  private String formula = "";

  @Parameter(label = "or table file", persist = false, required = false, description = Fitting.FILE)
  private File file;

  @Parameter(
      label = "Save components to",
      persist = false,
      required = false,
      style = "save",
      description = "Writes the components table to this file.")
  private File save;

  @Parameter(
      label = "Show kernel and plot",
      persist = false,
      required = false,
      description = "Also opens the kernel as an image, and a plot of target, fit and error.")
  private boolean show;

  @Parameter(
      label = "Edge softness",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.TRANSITION)
  private double transition = 0.2;

  @Parameter(
      label = "Tolerance",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.TOLERANCE)
  private double tolerance = 0.004;

  @Parameter(
      label = "Components (0 = automatic)",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.COMPONENTS)
  private int components;

  @Parameter(
      label = "Method",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Equiripple", "Fourier"},
      description =
          "Equiripple optimises everything. Fourier takes harmonics in r² under one envelope, and"
              + " needs more components.")
  private String method = "Equiripple";

  @Parameter(
      label = "Stretch radii by",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.STRETCH)
  private double stretch = 1;

  @Parameter(
      label = "Normalize",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Sum", "None", "Zero"},
      description =
          "As in the filter. It affects the error and the kernel's image; the table is never"
              + " normalised.")
  private String normalize = "Sum";

  @Parameter(
      label = "Sampling",
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Area", "Point"},
      description = Fitting.SAMPLING)
  private String sampling = "Area";

  @Parameter(
      label = "Use the article's disc",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.PUBLISHED)
  private boolean published;

  @Parameter(type = ItemIO.OUTPUT, persist = false, label = TABLE_TITLE)
  ResultsTable table;

  private final OptionalRadius optionalRadius = new OptionalRadius();

  /** Whether SciJava asks for the inputs and shows the outputs, which it cannot for the table. */
  private boolean presentedBySciJava;

  private enum Shape {
    DISC,
    RING,
    CUSTOM
  }

  /** SciJava calls this before its own dialog. */
  @Override
  public void initialize() {
    radius = optionalRadius.forDialog(radius);
    presentedBySciJava = true;
  }

  @Override
  public boolean applies(String key) {
    Shape chosen = choice("shape", shape, Shape.class);
    switch (key) {
      case "radius":
        return chosen != Shape.RING;
      case "inner":
      case "outer":
        return chosen == Shape.RING;
      case "published":
        return chosen == Shape.DISC;
      case "formula":
        return chosen == Shape.CUSTOM && file == null;
      case "transition":
      case "method":
        return !(published && chosen == Shape.DISC);
      case "tolerance":
        return components == 0 && applies("transition");
      default:
        return chosen == Shape.CUSTOM || !CUSTOM_KEYS.contains(key);
    }
  }

  @Override
  public Map<String, Map<String, String>> presets() {
    Map<String, Map<String, String>> presets = Presets.formulas();
    presets.values().forEach(values -> values.put("shape", "Custom"));
    return presets;
  }

  @Override
  public PreparedKernel prepare(Monitor monitor) {
    Shape chosen = choice("shape", shape, Shape.class);
    double given = optionalRadius.meant(radius);
    // A key of another shape would otherwise be ignored in silence, and the wrong kernel saved.
    Checks.require(
        chosen == Shape.CUSTOM || (!Fitting.isGiven(formula) && file == null && stretch == 1),
        "'formula', 'file' and 'stretch' need shape=Custom.");
    Checks.require(
        chosen == Shape.RING || (inner == 10 && outer == 20),
        "'inner' and 'outer' need shape=Ring.");
    Checks.require(
        chosen != Shape.RING || Double.isNaN(given),
        "shape=Ring takes 'inner' and 'outer', not 'radius'.");
    Checks.require(chosen == Shape.DISC || !published, "'published' needs shape=Disc.");
    Checks.require(
        Double.isNaN(given) || given > 0,
        "'radius' must be above 0 to design a kernel, not %s.",
        given);
    Fitting fitting =
        new Fitting(
            transition,
            tolerance,
            components,
            choice("method", method, Method.class),
            new PixelGrid(),
            monitor);
    PreparedKernel recipe =
        chosen == Shape.RING
            ? fitting.ring(inner, outer)
            : chosen == Shape.CUSTOM
                ? fitting.custom(formula, file, given, stretch, normalize, sampling)
                : fitting.disc(Double.isNaN(given) ? 10 : given, published);
    if (show) {
      // A design needs no pixels, but its picture does: refuse now, before anything is saved.
      recipe.taps();
    }
    return recipe;
  }

  @Override
  protected void run(Monitor monitor) {
    PreparedKernel recipe = prepare(monitor);

    if (save != null) {
      Table.write(recipe.kernel(), Fitting.path("save", save));
    }
    UserLog.say(recipe.report());
    recipe.logWarnings();
    table = KernelViews.table(recipe.kernel());
    if (presentedBySciJava) {
      ResultWindows.show(table, TABLE_TITLE);
    }
    if (show) {
      recipe.show(1);
    }
  }
}
