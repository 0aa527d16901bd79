package radialfilters.convolve.internal.rows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import radialfilters.Samples;

class RowHartleyTest {
  @ParameterizedTest
  @ValueSource(ints = {32, 40, 48, 56, 64, 72, 224, 288, 320, 384, 448})
  void itGivesTheSumsOfItsDefinition(int size) {
    float[] values = Samples.noise(size, size);
    float[][] rows = RowLoops.newRows(size + RowHartley.SPARE, 1);
    for (int i = 0; i < size; i++) {
      rows[i][0] = values[i];
    }
    new RowHartley(size).run(rows, 1);
    for (int k = 0; k < size; k++) {
      double sum = 0;
      for (int i = 0; i < size; i++) {
        double angle = 2 * Math.PI * i * k / size;
        sum += values[i] * (Math.cos(angle) + Math.sin(angle));
      }
      assertEquals(sum, rows[k][0], 2e-7 * size);
    }
  }
}
