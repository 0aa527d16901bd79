package radialfilters.command.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import radialfilters.Monitor;
import radialfilters.command.CustomRadialFilter;
import radialfilters.command.DiscBlur;
import radialfilters.command.RadialGaussian;
import radialfilters.command.RingFilter;
import radialfilters.convolve.Edge;
import radialfilters.convolve.RadialConvolution;
import radialfilters.image.PixelSizes;
import radialfilters.internal.Checks;
import radialfilters.kernel.Kernel;

/** The operator that a macro's call asks for, made with no class of ImageJ or AWT. */
public final class MacroOperator {
  public final RadialConvolution operator;

  /** With a support of 0, the command leaves an image as it is. */
  public final Kernel kernel;

  public final Edge edge;

  /** Whether the options ask for a 32-bit result. */
  public final boolean asFloat;

  /** What the user should be told about the kernel, a line each. */
  public final List<String> summary;

  /**
   * Whatever is wrong throws an {@code IllegalArgumentException} in words for the user.
   *
   * @param axes which axes of the image are x, y and, if it has one, z
   * @param sizes a pixel's size along each of these, which counts with {@code scaled}
   * @param units the unit of each size
   */
  public MacroOperator(String label, String options, int[] axes, double[] sizes, String[] units) {
    CommandKeys keys = named(label.trim().replace("...", ""));
    ConvolutionCommand command =
        (ConvolutionCommand) keys.create(MacroOptions.parse(options, keys, variable -> null));
    for (MacroKey key : keys.all()) {
      Checks.require(
          !key.hasStyle(RadialCommand.IMAGE_TITLE) || !key.isGiven(command),
          "'%s' names an open image, and there are none outside ImageJ.",
          key.name);
    }
    Checks.require(
        axes.length >= (command.isThreeD() ? 3 : 2),
        "dims=%s needs more axes in space than this image's %s.",
        command.dims,
        axes.length);
    PreparedKernel prepared = command.prepare(new PixelSizes(sizes, units), units[0], Monitor.NONE);
    operator = command.operator(prepared, axes);
    kernel = prepared.kernel;
    edge = command.edge();
    asFloat = command.output.equals("Float");
    summary = prepared.summary();
  }

  private static CommandKeys named(String title) {
    List<CommandKeys> all =
        Stream.of(RadialGaussian.class, DiscBlur.class, RingFilter.class, CustomRadialFilter.class)
            .map(CommandKeys::new)
            .collect(Collectors.toList());
    String titles = all.stream().map(CommandKeys::title).collect(Collectors.joining(", "));
    return all.stream()
        .filter(keys -> keys.title().equalsIgnoreCase(title))
        .findFirst()
        .orElseThrow(
            () -> Checks.refusal("The command must be one of %s, not '%s'.", titles, title));
  }
}
