package radialfilters.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import radialfilters.measure.Spot.Status;

/** What only the spots together reveal: one marked twice, close pairs, and pairs that merge. */
final class Crowding {
  /** A spot that is so much more oval than it should be is taken for two. */
  private static final double OVAL = 0.15;

  private Crowding() {}

  static void judge(List<Sighting> all, double radius, double[] spacing) {
    List<Sighting> found = new ArrayList<>(all);
    found.removeIf(spot -> spot.status == Status.NOT_FOUND || spot.values == null);
    found.sort(Comparator.comparingDouble(spot -> spot.center[0]));
    for (int i = 0; i < found.size(); i++) {
      Sighting one = found.get(i);
      for (Sighting other : found.subList(i + 1, found.size())) {
        if ((other.center[0] - one.center[0]) * spacing[0] > radius) {
          break;
        }
        compare(one, other, radius, spacing);
      }
    }
    found.removeIf(spot -> spot.status != Status.USED);
    if (found.size() >= 3) {
      double usual = Sighting.median(found, spot -> spot.ellipticity);
      double scatter = Sighting.median(found, spot -> Math.abs(spot.ellipticity - usual));
      found.stream()
          .filter(spot -> spot.ellipticity > usual + Math.max(OVAL, 7 * scatter) + 3 * spot.noise)
          .forEach(Crowding::crowd);
    }
  }

  private static void compare(Sighting one, Sighting other, double radius, double[] spacing) {
    if (Patch.distance(one.center, other.center, spacing) > radius) {
      return;
    }
    boolean same = Patch.distance(one.center, other.center, new double[] {1, 1, 1}) < 1;
    double marksApart = Math.hypot(one.mark[0] - other.mark[0], one.mark[1] - other.mark[1]);
    if (!same || (marksApart > 1.5 && one.ellipticity > OVAL)) {
      crowd(one);
      crowd(other);
    } else if (other.status == Status.USED) {
      other.status = Status.REPEATED;
    }
  }

  private static void crowd(Sighting spot) {
    if (spot.status == Status.USED) {
      spot.status = Status.HAS_NEIGHBOUR;
      spot.room = 0;
    }
  }
}
