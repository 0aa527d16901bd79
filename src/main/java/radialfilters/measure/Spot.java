package radialfilters.measure;

import java.util.Arrays;

/** One bead or star that was looked at. Immutable. */
public final class Spot {
  /** Whether a spot was used, or why not. */
  public enum Status {
    USED("was used"),
    NOT_FOUND("is not brighter than its surroundings"),
    SATURATED("is saturated"),
    AT_BORDER("is cut by the border"),
    HAS_NEIGHBOUR("has a neighbour within the radius"),
    MISSING_PIXELS("has too many missing pixels"),
    REPEATED("is marked more than once");

    private final String words;

    Status(String words) {
      this.words = words;
    }

    /** What follows "the spot" in a sentence. */
    public String words() {
      return words;
    }
  }

  private final double[] center;
  private final Status status;
  private final double background;

  Spot(double[] center, int dimensions, Status status, double background) {
    this.center = Arrays.copyOf(center, dimensions);
    this.status = status;
    this.background = background;
  }

  /** In pixels. The centre of a pixel has whole coordinates. */
  public double[] center() {
    return center.clone();
  }

  public Status status() {
    return status;
  }

  /** The level that was subtracted. */
  public double background() {
    return background;
  }
}
