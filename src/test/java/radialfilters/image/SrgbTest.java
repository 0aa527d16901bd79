package radialfilters.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import radialfilters.Samples;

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
      assertEquals(Samples.srgbLevel(x), levels[i], 0.001);
    }
  }
}
