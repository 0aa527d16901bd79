package radialfilters.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SrgbTest {
  @Test
  void levelsAreThoseOfTheStandard() {
    float[] light = new float[20_001];
    for (int i = 0; i < light.length; i++) {
      light[i] = (float) Math.pow(i / 19_000.0, 3);
    }
    float[] levels = light.clone();
    Srgb.encode(levels, levels.length);
    for (int i = 0; i < light.length; i++) {
      double x = Math.min(1, light[i]);
      assertEquals(
          255 * (x <= 0.0031308 ? 12.92 * x : 1.055 * Math.pow(x, 1 / 2.4) - 0.055),
          levels[i],
          0.001);
    }
  }
}
