package radialfilters.command;

import ij.measure.ResultsTable;
import java.io.File;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import radialfilters.Monitor;
import radialfilters.command.internal.Borrows;
import radialfilters.command.internal.ImageCommand;
import radialfilters.command.internal.Measurement;
import radialfilters.image.PixelGrid;
import radialfilters.image.ProfileViews;
import radialfilters.image.ResultWindows;
import radialfilters.image.SpotImage;
import radialfilters.image.UserLog;
import radialfilters.internal.Checks;
import radialfilters.measure.RadialProfile;
import radialfilters.measure.SpotMeasurer;
import radialfilters.profile.internal.table.TextFile;

/** The radial profile of beads or stars, as a table. */
@Plugin(
    type = Command.class,
    label = "Measure Radial Profile...",
    headless = true,
    visible = false,
    attrs = @Attr(name = "no-record"),
    description =
        "Measures the radial profile of beads or stars in the current plane or z-stack: one at each"
            + " point of a point selection, else the brightest in the area selection, else the"
            + " brightest in the image. A saved table can be loaded by Custom Radial Filter.")
@Borrows(DiscBlur.class)
public final class MeasureRadialProfile extends ImageCommand {
  private static final String TABLE_TITLE = "Radial Profile";

  @Parameter(
      label = "Measure out to",
      persist = false,
      required = false,
      style = LENGTH + "," + POSITIVE,
      description = "The radius around each spot. About five times its FWHM takes in the wings.")
  private double radius = Measurement.RADIUS;

  @Parameter(
      label = "Centre of a spot",
      persist = false,
      required = false,
      choices = {"Centroid", "Selection"},
      description =
          "Centroid: it is found to a fraction of a pixel. Selection: the points, or the middle of"
              + " the area, are taken as they are.")
  private String center = "Centroid";

  @Parameter(
      label = "Subtract background",
      persist = false,
      required = false,
      choices = {"Ring", "None"},
      description =
          "Ring: the level just beyond the radius, with outliers left out. None: nothing.")
  private String background = "Ring";

  @Parameter(
      persist = false,
      required = false,
      choices = {"2D", "3D"})
  private String dims;

  @Parameter(
      label = "Save table to",
      persist = false,
      required = false,
      style = "save",
      description = "Writes the table to this file.")
  private File save;

  @Parameter(persist = false, required = false)
  private boolean scaled;

  @Parameter(
      label = "Show plots and the spots used",
      persist = false,
      required = false,
      description =
          "Plots the pixels, the profile and the encircled flux, and marks the spots on a copy of"
              + " the image.")
  private boolean show;

  @Parameter(persist = false, required = false)
  private double z_ratio;

  @Parameter(
      label = "Saturated from value",
      persist = false,
      required = false,
      style = EXPERT,
      description =
          "A spot that reaches this value is left out. Without it, one is left out if it reaches"
              + " the largest value of its type or has a top that is cut flat.")
  private double saturation = Double.NaN;

  @Parameter(type = ItemIO.OUTPUT, persist = false, label = TABLE_TITLE)
  ResultsTable table;

  @Override
  public boolean applies(String key) {
    return key.equals("center") ? image.getRoi() != null : super.applies(key);
  }

  @Override
  protected boolean isThreeD() {
    return "3D".equalsIgnoreCase(dims);
  }

  @Override
  public String unit() {
    return scaled ? image.getCalibration().getUnits() : "pixels";
  }

  /** Checks all values and measures, showing nothing. A bad value throws. */
  public Measurement measure(Monitor monitor) {
    Checks.require(image != null, "There is no image to measure: open one first.");
    checkKeys();
    SpotImage source = new SpotImage(image, isThreeD());
    double[] spacing = source.spacing(scaled ? unit() : null, z_ratio);
    SpotMeasurer measurer =
        SpotMeasurer.of(radius)
            .withSpacing(spacing)
            .withBackgroundRing(background.equals("Ring"))
            .withSaturation(saturation)
            .withMonitor(monitor);
    RadialProfile profile = source.measure(measurer, center.equals("Centroid"));
    return new Measurement(profile, new PixelGrid(spacing, unit()), z_ratio, source.notes());
  }

  @Override
  protected void run(Monitor monitor) {
    Measurement measured = measure(monitor);
    ProfileViews views = new ProfileViews(measured.profile);
    if (save != null) {
      TextFile.write(views.text(save.getName()), path("save", save));
    }
    measured.summary().forEach(UserLog::say);
    result = image;
    table = views.table();
    if (presented) {
      // SciJava shows an image, but not a table.
      ResultWindows.show(table, TABLE_TITLE);
    }
    if (show && !ResultWindows.canShow()) {
      UserLog.say("'show' opens nothing, because there is no display.");
    } else if (show) {
      views.marked(image, measured.grid.spacing()).show();
      views.logarithmic(unit()).show();
      views.linear(unit()).show();
      ResultWindows.activate(image);
    }
  }
}
