package radialfilters.cluster;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import radialfilters.cluster.zarr.Store;
import radialfilters.cluster.zarr.ZarrImage;

/** What {@code mvn -Pcluster} starts. With no input, it filters a sample. */
public final class MavenLauncher {
  private MavenLauncher() {}

  /** Takes the build's folder, and then every property as name=value, empty if it is not set. */
  public static void main(String[] words) {
    Map<String, String> given = new LinkedHashMap<>();
    for (String word : Arrays.copyOfRange(words, 1, words.length)) {
      String[] pair = word.split("=", 2);
      if (!pair[1].isEmpty()) {
        given.put(pair[0], pair[1]);
      }
    }
    if (!given.containsKey("in")) {
      useSample(words[0], given);
    }
    ClusterRunner.main(
        given.entrySet().stream()
            .map(e -> "--" + e.getKey() + "=" + e.getValue())
            .toArray(String[]::new));
  }

  private static void useSample(String build, Map<String, String> given) {
    given.put("in", build + "/sample.zarr");
    Store sample = Store.at(given.get("in"), new Configuration());
    if (!ZarrImage.isZarr(sample)) {
      SampleImage.write(sample, new int[] {192, 512, 512}, 3);
    }
    if (given.putIfAbsent("out", build + "/filtered.zarr") == null
        && !given.containsKey("resume")) {
      given.put("overwrite", "true");
    }
    if (given.putIfAbsent("command", "Disc Blur") == null) {
      given.putIfAbsent("options", "radius=2 scaled dims=3D");
    }
  }
}
