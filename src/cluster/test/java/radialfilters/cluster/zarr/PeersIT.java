package radialfilters.cluster.zarr;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every kind of array goes both ways between this package and an independent implementation. */
class PeersIT {
  @TempDir Path folder;

  @Test
  void version2AgreesWithZarrPython() throws Exception {
    exchange(Peer.ZARR_PYTHON, 14 * 9);
  }

  @Test
  void version3AgreesWithZarrita() throws Exception {
    exchange(Peer.ZARRITA, 8 * 6 * 2);
  }

  private void exchange(Peer peer, int kinds) throws Exception {
    List<Path> theirs = peer.writeArrays(folder);
    assertEquals(kinds, theirs.size());
    Map<Path, float[]> ours = new LinkedHashMap<>();
    for (Path path : theirs) {
      ZarrImage image = ZarrImage.open(Stores.at(path));
      ZarrArray array = image.levels().get(0);
      float[] values = Peer.valuesOf(path);
      assertArrayEquals(values, Stores.read(array), path.toString());
      for (DataType type : List.of(array.metadata.type(), DataType.FLOAT32)) {
        Path copy = Path.of(path + "." + ours.size());
        Store store = Stores.at(copy);
        ZarrArray result = array.resultIn(store, type);
        Stores.write(result, values);
        image.metadataWith(List.of(result)).forEach(store::write);
        ours.put(copy, values);
      }
    }
    peer.read(List.copyOf(ours.keySet()));
    for (var copy : ours.entrySet()) {
      assertArrayEquals(copy.getValue(), Peer.valuesOf(copy.getKey()), copy.getKey().toString());
    }
  }
}
