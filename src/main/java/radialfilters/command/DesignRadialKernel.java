package radialfilters.command;

import ij.measure.ResultsTable;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.Borrows;
import radialfilters.command.internal.CommandKeys;
import radialfilters.command.internal.FittedCommand;
import radialfilters.command.internal.KernelMaker;
import radialfilters.command.internal.MacroKey;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.command.internal.Presets;
import radialfilters.command.internal.RadialCommand;
import radialfilters.design.Method;
import radialfilters.image.KernelViews;
import radialfilters.image.ResultWindows;
import radialfilters.image.UserLog;
import radialfilters.internal.Checks;
import radialfilters.kernel.Sampling;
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
@Borrows({DiscBlur.class, RingFilter.class, CustomRadialFilter.class})
public final class DesignRadialKernel extends RadialCommand implements KernelMaker {
  private static final String TABLE_TITLE = "Radial Kernel Components";

  /** In the order of the lenders. */
  private static final List<String> SHAPES = Arrays.asList("Disc", "Ring", "Custom");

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

  @Parameter(persist = false, required = false)
  double inner, outer;
  @Parameter(persist = false, required = false)
  String formula, radius_column, column;

  @Parameter(
      persist = false,
      required = false,
      choices = {"Auto", "Profile", "Encircled"})
  String quantity;

  @Parameter(
      persist = false,
      required = false,
      choices = {"Auto", "None"})
  String smooth;

  @Parameter(persist = false, required = false)
  File file;

  @Parameter(persist = false, required = false)
  String psf;

  @Parameter(
      label = "Save components to",
      persist = false,
      required = false,
      style = "save",
      description = "Writes the components table to this file.")
  private File save;

  @Parameter(persist = false, required = false, style = "common")
  boolean show;

  @Parameter(persist = false, required = false)
  double transition, tolerance, stretch, origin;

  @Parameter(persist = false, required = false)
  int components;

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
      persist = false,
      required = false,
      style = EXPERT,
      choices = {"Sum", "None", "Zero"})
  String normalize;

  @Parameter(
      persist = false,
      required = false,
      choices = {"Area", "Point"})
  String sampling;

  @Parameter(persist = false, required = false)
  boolean published;

  @Parameter(type = ItemIO.OUTPUT, persist = false, label = TABLE_TITLE)
  ResultsTable table;

  private CommandKeys lender(String ofShape) {
    return new CommandKeys(CommandKeys.lenders(getClass()).get(SHAPES.indexOf(ofShape)));
  }

  /** The chosen shape's filter, with these values. */
  private FittedCommand filter() {
    return (FittedCommand) lender(shape).createLike(this);
  }

  /** The shapes whose filters have a key. */
  private List<String> shapesOf(String key) {
    return SHAPES.stream().filter(each -> lender(each).has(key)).collect(Collectors.toList());
  }

  @Override
  public boolean applies(String key) {
    String decisive = key.equals("method") ? "transition" : key;
    List<String> shapes = shapesOf(decisive);
    return shapes.isEmpty() || (shapes.contains(shape) && filter().applies(decisive));
  }

  @Override
  public Map<String, Map<String, String>> presets() {
    Map<String, Map<String, String>> presets = Presets.formulas();
    presets.values().forEach(values -> values.put("shape", "Custom"));
    return presets;
  }

  @Override
  public List<String> headings() {
    return filter().headings();
  }

  @Override
  public PreparedKernel prepare(Monitor monitor) {
    checkKeys();
    for (MacroKey key : new CommandKeys(getClass()).all()) {
      // A key of another shape would otherwise be ignored in silence, and the wrong kernel saved.
      // These two do not change the components of a disc or a ring.
      if (key.isGiven(this) && !key.name.matches("normalize|sampling")) {
        List<String> shapes = shapesOf(key.name);
        Checks.require(
            shapes.isEmpty() || shapes.contains(shape),
            "'%s' needs shape=%s.",
            key.name,
            String.join(" or shape=", shapes));
      }
    }
    Checks.require(radius != 0, "'radius' must be above 0 to design a kernel, not 0.");
    PreparedKernel prepared = filter().design(constant(method, Method.class), monitor);
    Checks.require(
        tolerance > 0 && !prepared.kernel.components().isEmpty(),
        "%s=0 asks for an exact kernel, which has no components for Design Radial Kernel to give:"
            + " use it in the filter itself.",
        tolerance == 0 ? "tolerance" : "transition");
    if (show) {
      // A design needs no pixels, but its picture does: refuse now, before anything is saved.
      prepared.weights();
    }
    return prepared;
  }

  @Override
  protected void run(Monitor monitor) {
    PreparedKernel prepared = prepare(monitor);
    if (save != null) {
      Table.write(prepared.kernel, path("save", save));
    }
    prepared.logNotes();
    UserLog.say(prepared.report());
    if (prepared.isMeasured() && prepared.kernel.sampling() == Sampling.POINT) {
      UserLog.say(
          "These components stand for averages over pixels: load them with sampling=Point.");
    }
    table = KernelViews.table(prepared.kernel);
    if (presented) {
      // SciJava shows an image, but not a table.
      ResultWindows.show(table, TABLE_TITLE);
    }
    if (show) {
      prepared.show(1);
    }
  }
}
