package radialfilters.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import radialfilters.kernel.Kernel;
import radialfilters.profile.Profile;
import radialfilters.profile.Table;

/** The own weights of a noisy table change sign where its profile does, and not by its noise. */
class NoisySignTest {
  @ParameterizedTest
  @CsvSource({"1, 0.04", "-1, 0.04", "1, 0.3", "-1, 0.3"})
  void onlyATroughThatIsDeeperThanTheNoiseCounts(double height, double trough, @TempDir Path folder)
      throws Exception {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i <= 200; i++) {
      double r = i / 10.0;
      double value = Math.exp(-r * r / 8) - trough * Math.exp(-(r - 9) * (r - 9) / 4);
      rows.append(r + "," + height * (value + 0.02 * random.nextGaussian()) + "\n");
    }
    Profile profile = Table.read(Files.writeString(folder.resolve("t.csv"), rows)).profile(20, 0.2);
    assertTrue(profile.noise() > 0 && Kernel.of(profile, 0).changesSign());
    assertEquals(
        trough > 0.1, Designer.of(profile).withTolerance(0).design().kernel().changesSign());
  }
}
