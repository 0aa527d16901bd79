package radialfilters.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerTableTest {
  @ParameterizedTest
  @ValueSource(doubles = {1.0 / 3, 0.4, 0.5, 0.99, 1.01, 2, 2.5, 2.99, 3})
  void itIsAnOddPower(double power) {
    Random random = new Random(1);
    float[] values = new float[20_000];
    for (int i = 1; i < values.length; i++) {
      values[i] = (float) Math.pow(10, random.nextDouble(-11, 1)) * (i % 2 == 0 ? 1 : -1);
    }
    values[1] = Float.NaN;
    float[] raised = values.clone();
    new PowerTable(power).raise(raised, raised.length, 0.5f, 4);
    for (int i = 0; i < values.length; i++) {
      double expected = Math.copySign(4 * Math.pow(Math.abs(0.5 * values[i]), power), values[i]);
      assertEquals(expected, raised[i], i == 1 ? 0 : 2e-6 * Math.abs(expected));
    }
  }
}
