package radialfilters.command;

import java.util.Collections;
import java.util.Map;
import java.util.function.BiFunction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.Borrows;
import radialfilters.command.internal.FilterCommand;
import radialfilters.command.internal.PreparedKernel;
import radialfilters.convolve.Edge;
import radialfilters.design.Design;
import radialfilters.design.Designer;
import radialfilters.image.Bokeh;
import radialfilters.image.ChannelFilter;
import radialfilters.image.DepthBlur;
import radialfilters.image.OpenImages;
import radialfilters.image.PixelGrid;
import radialfilters.image.SizeMap;
import radialfilters.image.SoftenedDisc;
import radialfilters.internal.Checks;
import radialfilters.internal.Numbers;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;

/** Photographic bokeh: a disc applied in linear light. */
@Plugin(
    type = Command.class,
    label = "Lens Blur...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description =
        "Blurs as a lens out of focus does, so that lights become flat, round discs. RGB and 8-bit"
            + " images are taken as sRGB, and others as linear.")
@Borrows(DiscBlur.class)
public final class LensBlur extends FilterCommand {
  /** Enough for a ripple below 0.00001. */
  private static final int COMPONENTS = 12;

  /** Resampling may add this much: its ripple is far too fine to be seen. */
  private static final double SLACK = 4e-4;

  /** The same for sRGB, whose lights are no brighter than white. It is under 0.1 of a level. */
  private static final double SLACK_IN_LEVELS = 8e-3;

  @Parameter(persist = false, required = false)
  private double radius;

  @Parameter(
      label = "Boost highlights (1 to 3)",
      persist = false,
      required = false,
      min = "1",
      max = "3",
      description =
          "Light is raised to this power before the blur, and to its inverse after. Above 1, bright"
              + " points stand out as if they had not been clipped.")
  private double highlights = 1;

  @Parameter(persist = false, required = false)
  private double transition;

  @Parameter(
      label = "Depth map",
      persist = false,
      required = false,
      style = IMAGE_TITLE,
      description =
          "An open grey image of each pixel's depth. The blur grows with the distance from the"
              + " focus, up to the radius, and nearer things cover farther ones. Without it, the"
              + " blur is even.")
  private String depth = "";

  @Parameter(
      label = "Depth in focus (or click the image)",
      persist = false,
      required = false,
      description = "The depth map's value that stays sharp.")
  private double focus;

  @Parameter(
      label = "Near depths are",
      persist = false,
      required = false,
      choices = {"Low", "High"},
      description = "Which of the depth map's values are close to the camera.")
  private String near = "Low";

  /** Null for an even blur. */
  private SizeMap depths;

  private boolean hasDepth() {
    return depth != null && !depth.trim().isEmpty();
  }

  private SizeMap depthMap() {
    return new SizeMap("depth", OpenImages.titled("depth", depth), image, focus);
  }

  @Override
  protected PreparedKernel kernel(PixelGrid grid, Monitor monitor) {
    Checks.require(
        hasDepth() || (focus == 0 && near.equals("Low")),
        "'%s' needs a 'depth' map.",
        focus != 0 ? "focus" : "near");
    grid.checkReach("radius", Profile.disc(radius, transition).support());
    depths = hasDepth() ? depthMap() : null;
    boolean sharp = radius == 0 || (depths != null && depths.farthest == 0);
    return sharp ? PreparedKernel.identity(grid) : disc(radius, grid, monitor);
  }

  private PreparedKernel disc(double size, PixelGrid grid, Monitor monitor) {
    Designer designer =
        Designer.of(Profile.disc(size, transition))
            .withSpacing(grid.spacing())
            .withMonitor(monitor);
    if (transition != 0.2) {
      Design design = designer.withTolerance(highlights > 1 ? 0 : SLACK / 4).design();
      return new PreparedKernel(design, grid, Double.POSITIVE_INFINITY);
    }
    Design design = designer.withComponents(COMPONENTS).design();
    return highlights > 1
        ? new PreparedKernel(SoftenedDisc.withoutRipple(design), grid)
        : new PreparedKernel(design, grid, Double.POSITIVE_INFINITY);
  }

  @Override
  protected ChannelFilter filter(PreparedKernel prepared) {
    PixelGrid grid = prepared.grid;
    BiFunction<Double, Edge, ChannelFilter> discs =
        (size, beyond) ->
            blur(
                (size == radius ? prepared : disc(size, grid, Monitor.NONE)).kernel,
                size,
                grid,
                beyond);

    return new Bokeh(
        depths == null
            ? discs.apply(radius, edge())
            : new DepthBlur(depths, radius, near.equals("Low"), grid, edge(), discs),
        highlights,
        isSrgb());
  }

  private boolean isSrgb() {
    return image.getBitDepth() == 24
        || (image.getBitDepth() == 8 && !image.getCalibration().calibrated());
  }

  private ChannelFilter blur(Kernel kernel, double size, PixelGrid grid, Edge beyond) {
    // Depth of field divides by small shares, and a softer edge has broader errors, which add up.
    double slack = isSrgb() && depths == null && transition <= 0.2 ? SLACK_IN_LEVELS : SLACK;
    Kernel applied =
        kernel.isExact()
            ? SoftenedDisc.of(kernel, size, depths == null ? slack : 0, grid)
            : kernel.withErrors(kernel.fitError(), Math.max(kernel.slack(), slack));
    return ChannelFilter.mean(applied, grid, beyond);
  }

  @Override
  public boolean applies(String key) {
    return key.matches("focus|near") ? hasDepth() : super.applies(key);
  }

  @Override
  public Map<String, String> clicked(int x, int y) {
    double value = hasDepth() ? depthMap().valueAt(image, x, y) : Double.NaN;
    return Double.isNaN(value)
        ? Collections.emptyMap()
        : Collections.singletonMap(
            "focus", Numbers.exact(Double.parseDouble(Float.toString((float) value))));
  }
}
