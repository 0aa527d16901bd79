package radialfilters.profile.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import radialfilters.internal.Numbers;

/** The quick reader gives what Java's own gives, to the last bit. */
class PlainNumberTest {
  private static void assertSame(String text) {
    assertEquals(Numbers.parse(text), PlainNumber.parse(text, '.'), text);
    assertEquals(Numbers.parse(text), PlainNumber.parse(text.replace('.', ','), ','), text);
  }

  @Test
  void anyTextOfTheCharactersOfNumbers() {
    Random random = new Random(1);
    String characters = "00123456789012345678..eE+-d";
    for (int trial = 0; trial < 50_000; trial++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(trial % 2 == 0 ? 7 : 24), 0, characters.length())
          .forEach(i -> text.append(characters.charAt(i)));
      assertSame(text.toString());
    }
  }

  @Test
  void theLimitsOfExactArithmetic() {
    for (String digits : "9007199254740991 9007199254740993 900719925474099.3 -0 0.1".split(" ")) {
      for (int power = -25; power <= 25; power++) {
        assertSame(digits + "e" + power);
      }
    }
  }
}
