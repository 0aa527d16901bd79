package radialfilters.profile.internal.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import radialfilters.Samples;
import radialfilters.profile.Profile;

/** Reading and checking formulas. */
class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "-r^2: -9",
        "-2^2: -4",
        "2^-r: 0.125",
        "2^r^2: 512",
        "2^-r*4: 0.5",
        "1/2: 0.5",
        "010: 10",
        ".5e1+r: 8",
        "r--1: 4",
        "r-1-1: 1",
        "12/r/2: 2",
        "-r*-r: 9",
        "(r<=3)+(r<3)+(r>2)+(r>=4)+(r==3)+(r!=3): 3",
        "1+r<5: 1",
        "min(r,2)+max(r,2)+pow(r,2): 14",
        "cos(pi)+sin(0)+abs(-r): 2",
        "log(exp(r))*sqrt(4): 6",
        "exp(-r)^2*exp(6): 1",
        "EXP( R − 3 ): 1",
        "erf(1): 0.8427007929",
        "j0(r): -0.2600519549",
        "j1(-r): -0.3390589585",
        "jinc(r): 0.2260393057",
        "jinc(0): 1",
        "j0(100): 0.0199858503",
        "j1(100): -0.0771453520"
      })
  void valuesAtThree(String formula, double expected) {
    assertEquals(expected, new Formula(formula).applyAsDouble(3), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "sin(r)/r: 1",
        "(1-cos(r))/r^2: 0.5",
        "(2*j1(r)/r)^2: 1",
        "r*log(r): 0",
        "(exp(-r)-1)/r: -1",
        "(sin(r)-r*cos(r))*3/r^3: 1",
        "sin(40*r)/r: 40"
      })
  void limitsAtZero(String formula, double limit) {
    assertEquals(limit, Profile.formula(formula, 10, 0.2).valueAt(0), 1e-4 * Math.max(1, limit));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(1-r^2/100)",
        "1/(1e-6+(r-pi)^2)",
        "(r>3)*(r<4)",
        "exp(-1/r^2)",
        "1-sqrt(abs(r-pi))",
        "exp(-((r-3.3)/0.001)^2)+1"
      })
  void finiteFormulasAreAccepted(String formula) {
    assertEquals(
        new Formula(formula).applyAsDouble(3.5),
        Profile.formula(formula, 10, 0.2).valueAt(3.5),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      quoteCharacter = '`',
      value = {
        "1/r: no limit at r = 0",
        "log(r): no limit at r = 0",
        "sin(1/r): no limit",
        "1/(r-pi): r = 3.14159",
        "log(abs(r-pi)): r = 3.14159",
        "1/(10-r): r = 10",
        "sqrt(4-r): undefined at r = 4.0",
        "sin(r-2.2222)/(r-2.2222): r = 2.2222",
        "0*r: largest value",
        "x+1: unknown name 'x'",
        "2r: character 2",
        "2(r): needs a *",
        "r(2): no function",
        "tan(r): 'tan'",
        "min(r): two values",
        "exp: brackets",
        "r+: incomplete",
        "(r: never closes",
        "r): never opened",
        "2<r<5: chains",
        "0,5*r: cannot be read",
        "r;1: cannot be read",
        "exec(\"ls\"): cannot be read",
        "exp(): cannot be read",
        "(r+)2: cannot be read"
      })
  void faultsAreExplained(String formula, String message) {
    Samples.assertRefused(() -> Profile.formula(formula, 10, 0.2), message);
  }

  @Test
  void lengthAndDepthAreLimited() {
    assertEquals(3000, new Formula("r+".repeat(999) + "r ").applyAsDouble(3));
    assertEquals(-3, new Formula("-".repeat(1999) + "r").applyAsDouble(3));
    assertEquals(3, new Formula("(".repeat(50) + "r" + ")".repeat(50)).applyAsDouble(3));
    Samples.assertRefused(() -> new Formula("r+".repeat(1000) + "r"), "2,000");
    Samples.assertRefused(() -> new Formula("(".repeat(51) + "r" + ")".repeat(51)), "50");
  }
}
