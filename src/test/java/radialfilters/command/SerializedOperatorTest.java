package radialfilters.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import radialfilters.command.internal.MacroOperator;
import radialfilters.convolve.RadialConvolution;
import radialfilters.kernel.Kernel;

/** An operator of any kind of kernel can go to another process. */
class SerializedOperatorTest {
  private static float[] response(RadialConvolution operator) {
    Img<FloatType> impulse = ArrayImgs.floats(15, 15);
    impulse.getAt(5, 7).set(1);
    float[] response = new float[15 * 15];
    operator.apply(impulse, ArrayImgs.floats(response, 15, 15));
    return response;
  }

  private static Object copy(Object original) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(original);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void aCopyGivesTheSameBits(@TempDir Path folder) throws Exception {
    Path table = Files.writeString(folder.resolve("t.csv"), "r,v\n0,1\n1,0.8\n2,0.4\n3,0.1\n4,0\n");
    for (String[] call :
        new String[][] {
          {"Radial Gaussian", "sigma=1.5 edge=Periodic"},
          {"Disc Blur", "radius=4"},
          {"Ring Filter", "inner=2 outer=4"},
          {"Custom Radial Filter", "formula=sin(r)/r radius=5 normalize=Zero stretch=1.1"},
          {"Custom Radial Filter", "formula=1/(1+r) radius=5 transition=0 tolerance=0"},
          {"Custom Radial Filter", "file=[" + table + "]"}
        }) {
      MacroOperator macro =
          new MacroOperator(
              call[0], call[1], new int[] {0, 1}, new double[] {1, 1}, new String[] {"", ""});
      // Plans are cached by kernel, so the copy's own values are checked as well.
      Kernel kernel = (Kernel) copy(macro.kernel);
      assertEquals(macro.kernel, kernel);
      assertEquals(
          macro.kernel.profile().map(p -> p.valueAt(2.3)),
          kernel.profile().map(p -> p.valueAt(2.3)));
      assertArrayEquals(
          response(macro.operator), response((RadialConvolution) copy(macro.operator)));
    }
  }
}
