package radialfilters.command.internal;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import radialfilters.Monitor;
import radialfilters.image.KernelSketch;
import radialfilters.image.OpenImages;
import radialfilters.image.PixelGrid;
import radialfilters.image.SpotImage;
import radialfilters.internal.Numbers;
import radialfilters.measure.RadialProfile;
import radialfilters.measure.Spot;
import radialfilters.measure.SpotMeasurer;
import radialfilters.profile.Profile;

/** A profile that was measured in an image, with what the user should know about it. */
public final class Measurement {
  /** In pixels, where none is given. */
  public static final double RADIUS = 20;

  public final RadialProfile profile;
  public final PixelGrid grid;
  private final double zRatio;
  private final List<String> notes;

  /** The grid has the measured image's spacing, with the ratio applied. */
  public Measurement(RadialProfile profile, PixelGrid grid, double zRatio, List<String> notes) {
    this.profile = profile;
    this.grid = grid;
    this.zRatio = zRatio;
    this.notes = new ArrayList<>(notes);
  }

  /**
   * What {@code psf} asks for, to filter pixels of a grid. Without a radius, it is 20 pixels or as
   * much as the image has room for.
   */
  public static Measurement ofPsf(
      String title,
      double radius,
      PixelGrid target,
      boolean scaled,
      double zRatio,
      Monitor monitor) {
    ImagePlus image = OpenImages.titled("psf", title);
    boolean threeD = target.spacing().length == 3 && image.getNSlices() > 1;
    SpotImage source = new SpotImage(image, threeD);
    double[] spacing = source.spacing(scaled ? target.unit() : null, zRatio);
    int[] size = {image.getWidth(), image.getHeight(), image.getNSlices()};
    double room = RADIUS * spacing[0];
    for (int d = 0; d < spacing.length; d++) {
      room = Math.min(room, Math.max(2 * spacing[0], (size[d] - 1) * spacing[d] / 2));
    }
    SpotMeasurer measurer = SpotMeasurer.of(Double.isNaN(radius) ? room : radius);
    RadialProfile profile;
    try {
      profile = source.measure(measurer.withSpacing(spacing).withMonitor(monitor), true);
    } catch (IllegalArgumentException e) {
      String why = e.getMessage();
      throw new IllegalArgumentException(
          "In 'psf' " + title + ", " + Character.toLowerCase(why.charAt(0)) + why.substring(1), e);
    }
    List<String> notes = new ArrayList<>(source.notes());
    if (Double.isNaN(radius)) {
      notes.add(
          "'psf' was measured out to "
              + Numbers.rounded(room, 4)
              + " "
              + target.unit()
              + ": 'radius' changes that.");
    }
    if (target.spacing().length > spacing.length) {
      notes.add("'psf' has one slice, so its profile in x and y serves along z too.");
    }
    if (!scaled && image.getCalibration().scaled()) {
      notes.add("A pixel of 'psf' counts as one pixel: its calibration is not used.");
    }
    return new Measurement(profile, new PixelGrid(spacing, target.unit()), zRatio, notes);
  }

  public KernelSketch sketch() {
    Profile curve = profile.profile(0);
    return new KernelSketch(
        (x, y) -> curve.valueAt(Math.hypot(x, y)), profile.radius(), grid.unit());
  }

  /** The figures, then the warnings, then a line for each spot that was left out. */
  public List<String> summary() {
    List<Spot> spots = profile.spots();
    long used = spots.stream().filter(spot -> spot.status() == Spot.Status.USED).count();
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            "FWHM=%s %s, half of the flux within %s %2$s, %s, ellipticity %s (0 is round).",
            Numbers.rounded(profile.fwhm(), 4),
            grid.unit(),
            Numbers.rounded(profile.halfFluxRadius(), 4),
            used + (used == 1 ? " spot" : " spots"),
            Numbers.exact(Math.round(100 * profile.ellipticity()) / 100.0)));
    lines.addAll(profile.notes());
    if (Math.abs(Math.log(profile.depthRatio())) > 0.05) {
      lines.add(
          "z_ratio="
              + Numbers.rounded(zRatio * profile.depthRatio(), 3)
              + " would fit their length along z.");
    }
    lines.addAll(notes);
    for (int i = 0; i < spots.size(); i++) {
      Spot spot = spots.get(i);
      if (spot.status() != Spot.Status.USED) {
        lines.add(
            String.format(
                "Spot %s at x=%s, y=%s was left out: it %s.",
                i + 1,
                Math.round(spot.center()[0]),
                Math.round(spot.center()[1]),
                spot.status().words()));
      }
    }
    return lines;
  }
}
