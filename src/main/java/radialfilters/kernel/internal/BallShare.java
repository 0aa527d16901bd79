package radialfilters.kernel.internal;

/** How much of a box lies within a radius of the origin, in closed form, for one to three axes. */
final class BallShare {
  private BallShare() {}

  /** The length, area or volume. The box has no coordinate below 0. */
  static double within(double radius, double[] from, double[] to) {
    if (from.length == 1) {
      return Math.max(0, Math.min(radius, to[0]) - from[0]);
    }
    double sum = 0;
    for (int corner = 0; corner < 1 << from.length; corner++) {
      double a = (corner & 1) == 0 ? from[0] : to[0];
      double b = (corner & 2) == 0 ? from[1] : to[1];
      double beyond =
          from.length == 2
              ? areaBeyond(radius, a, b)
              : volumeBeyond(radius, a, b, (corner & 4) == 0 ? from[2] : to[2]);
      sum += Integer.bitCount(corner) % 2 == 0 ? beyond : -beyond;
    }
    return sum;
  }

  /** The part of a disc with x ≥ a and y ≥ b: a sector less two triangles. */
  private static double areaBeyond(double r, double a, double b) {
    if (a * a + b * b >= r * r) {
      return 0;
    }
    double x = Math.sqrt((r - b) * (r + b));
    double y = Math.sqrt((r - a) * (r + a));
    return (r * r * Math.atan2(x * y - a * b, a * x + b * y) - a * (y - b) - b * (x - a)) / 2;
  }

  /**
   * The part of a ball with x ≥ a, y ≥ b and z ≥ c. By the divergence theorem it is the cone on its
   * curved face less those on its flat faces. Gauss–Bonnet gives the curved face's solid angle from
   * the angles at its corners and the turning of its arcs.
   */
  private static double volumeBeyond(double r, double a, double b, double c) {
    if (a * a + b * b + c * c >= r * r) {
      return 0;
    }
    double[] cut = {a, b, c};
    double[] end = new double[3];
    for (int i = 0; i < 3; i++) {
      double p = cut[(i + 1) % 3];
      double q = cut[(i + 2) % 3];
      end[i] = Math.sqrt(Math.max(0, r * r - p * p - q * q));
    }
    double solidAngle = -Math.PI;
    double flat = 0;
    for (int i = 0; i < 3; i++) {
      double p = cut[(i + 1) % 3];
      double q = cut[(i + 2) % 3];
      double x = end[(i + 1) % 3];
      double y = end[(i + 2) % 3];
      double arc = Math.atan2(x * y - p * q, p * x + q * y);
      solidAngle += Math.atan2(r * end[i], p * q) - cut[i] * arc / r;
      flat += cut[i] * ((r - cut[i]) * (r + cut[i]) * arc - p * (y - q) - q * (x - p)) / 2;
    }
    return (r * r * r * solidAngle - flat) / 3;
  }
}
