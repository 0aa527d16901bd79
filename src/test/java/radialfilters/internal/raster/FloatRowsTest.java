package radialfilters.internal.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import net.imglib2.FinalInterval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatRowsTest {
  @ParameterizedTest
  @CsvSource({"5, 4", "7, 4", "5, 3"})
  void recycledRowsStartAtZeroInAnyShape(int width, int height) {
    FloatRows used = new FloatRows(new FinalInterval(5, 4));
    Arrays.fill(used.row(new long[] {0, 2}), Float.NaN);
    used.recycle();
    FloatRows next = new FloatRows(new FinalInterval(width, height));
    assertArrayEquals(new float[width], next.row(new long[] {0, 2}));
  }
}
