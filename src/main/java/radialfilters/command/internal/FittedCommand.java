package radialfilters.command.internal;

import org.scijava.plugin.Parameter;
import radialfilters.Monitor;
import radialfilters.design.Method;
import radialfilters.image.PixelGrid;

/** A filter whose kernel is fitted to a profile. */
public abstract class FittedCommand extends ConvolutionCommand {
  @Parameter(
      label = "Edge softness",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.TRANSITION)
  protected double transition = 0.2;

  @Parameter(
      label = "Tolerance",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.TOLERANCE)
  protected double tolerance = 0.004;

  @Parameter(
      label = "Components (0 = automatic)",
      persist = false,
      required = false,
      style = EXPERT,
      description = Fitting.COMPONENTS)
  protected int components;

  /** The kernel that the command's own keys ask for. */
  protected abstract PreparedKernel recipe(Fitting fitting);

  @Override
  protected final PreparedKernel recipe(PixelGrid grid, Monitor monitor) {
    return recipe(new Fitting(transition, tolerance, components, Method.EQUIRIPPLE, grid, monitor));
  }

  @Override
  public boolean applies(String key) {
    return key.equals("tolerance") ? components == 0 : super.applies(key);
  }
}
