package radialfilters.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static radialfilters.Samples.assertRefused;
import static radialfilters.profile.Tables.assertBell;
import static radialfilters.profile.Tables.assertCurve;
import static radialfilters.profile.Tables.assertNoted;
import static radialfilters.profile.Tables.radii;
import static radialfilters.profile.Tables.read;
import static radialfilters.profile.Tables.rows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns are taken as the radius and the value. */
class TableColumnsTest {
  private static final TableOptions AUTO = TableOptions.defaults();

  /** In the text above the rows, ¶ ends a line. */
  private static String table(String above, String row) {
    return (above == null ? "" : above.replace('¶', '\n') + "\n") + rows(row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          radius,psf,weight => {r},{v},{pixels}
          radius,weight => {r},{v}
          radius,weight,z => {r},{v},{other}
          radius,GFP,weight => {r},{v},{other}
          radius,dark-field intensity,z => {r},{v},{other}
          radius,weight,error => {r},{v},{error}
          radius,mean_background,flux => {r},0.02,{v}
          radius,flux_err,flux => {r},{error},{v}
          r,sky,bkg_subtracted => {r},0.3,{v}
          r,npix,median,mad => {r},{pixels},{v},{error}
          r,count,mean,std,min,max => {r},{pixels},{v},{error},{error},{other}
          Radius,Model,Data,Residual => {r},{other},{v},{error}
          Radius,Gaussian fit,Measured => {r},{other},{v}
          Radius,Moffat,Measured => {r},{other},{v}
          Radius,Gaussian,Intensity => {r},{other},{v}
          radius,GFP,GFP_sem => {r},{v},{error}
          radius,GFP,n => {r},{v},{pixels}
          radius,counts,area => {r},{v},{pixels}
          radius,flux,sigma => {r},{v},{error}
          radius,flux,dflux => {r},{v},{error}
          radius,flux,eflux => {r},{v},{error}
          radius,flux,fluxerr => {r},{v},{error}
          radius,value,+/- => {r},{v},{error}
          radius,value,spread,encircled => {r},{v},{error},{encircled}
          radius,EE,PSF => {r},{encircled},{v}
          intensity,error,distance => {v},{error},{r}
          ,radius,intensity => {index},{r},{v}
          bin,r_mid,mean => {row},{r},{v}
          Slice,Radius,Mean,Area => 1,{r},{v},{pixels}
          X,Y,Fit: Gaussian => {r},{v},{other}
          X0,Y0,X1,Fit => {r},{v},{r},{other}
          x,y,dy => {r},{v},{error}
          diameter,intensity => {diameter},{v}
          Abstand;Grauwert;Fehler => {r};{v};{error}
          sma intens intens_err ellipticity pa => {r} {v} {error} 0.1 45
          RMID COUNTS AREA SUR_BRI SUR_BRI_ERR => {r} {pixels} {pixels} {v} {error}
          Radius,Inters.,Inters. (Polyn. fit) => {r},{v},{other}
          theta [deg],beam,sigma => {r},{v},{error}
          radius  surf.brightness  error => {r}  {v}  {error}
          `# radius value error` => {r} {v} {error}
          `# error, radius, value` => {error},{r},{v}
          `#    r   errdens  fluxdens¶#` => {r} {error} {v}
          `# Bead 4¶# r [um]  sd [a.u.]  I [a.u.]` => {r} {error} {v}
          `# r(arcsec) I(Jy/beam) dI(Jy/beam)` => {r} {v} {error}
          `# Column 1: pixels in ring¶# Column 2: radius¶# Column 3: flux` => {pixels} {r} {v}
          `# %ECSV 1.0¶# ---¶# datatype:¶# - {name: r, datatype: float64}¶r err psf` => {r} {error} {v}
          `# PSF radius` => {r} {v}
          `# Gaussian profile, radius 12` => {r},{v}
          Radial profile A¶# err r I => {error} {r} {v}
          Grid of 32 by 32¶Std dev\tRadial position\tRelative value => {error}\t{r}\t{v}
          % r err I => {r} {error} {v}
          \\band = 2¶|radius|  error|  flux|¶|double| double|double|¶|arcsec|     Jy|    Jy| => {r} {error} {v}
          | radius | error | value |¶|---|---|---| => | {r} | {error} | {v} |
          READ SERR 1 2¶!  r  flux => {r} 0.25 {v} {error}
          Radius\tSD\tMean¶µm\ta.u.\ta.u. => {r}\t{error}\t{v}
          Wavelength 0.55 0.65¶¶Radius Value => {r} {v}
          => {r} {fortran}
          => {r} {v} {error}
          => {r} {v} {error} {pixels}
          => {row} {r} {v}
          => {row} {r} {v} {error}
          => {r} 0.25 {v} {error}
          => {r} {v} ± {error}
          r value => {r} {v} +/- {error}
          r,value => {r},{v} ± {error}
          r,value => {r},{v} +/- {error}
          r,value => {r},{v}+-{error}
          r value => {r} {v}(12)
          => {r} {v} 1.0
          radius,weight,beam => {r},{pixels},{v}
          radius,GFP,ivar => {r},{v},{pixels}
          radius,GFP,yfit => {r},{v},{other}
          0,1 => {r},{v}
          ,0,1 => {index},{r},{v}
          25 => {r} {v}
          25 0.5 => {r} {v}
          25 2 => {r} {v}
          0.5 25 => {r} {v}
          25¶0.5 => {r} {v}
          25 0.5 532 => {r} {v}
          `# r.mm j ej` => {r} {v} {error}
          radius,e_flux,GFP => {r},{error},{v}
          radius,GFP,e_GFP => {r},{v},{error}
          R,SB,SB_e => {r},{v},{error}
          `# rcentre(deg) rhalfwidth(deg) counts area surf_bri` => {r} 0.25 {pixels} {pixels} {v}
          r value => {r} {v}(  0.25)
          ROW R[2] RMID SUR_BRI => {row}  [ {inner}  {outer}] {r} {v}
          Bead:  size= 0.1 um  Slide: 3 => {r} {v} {error}
          `@ xaxis  label "Radius"` => {r} {v} {error}
          A bright bead  ¶Counts per s   Diameter of ring   SD => {v} {diameter} {error}
          Bead profile¶GFP   Diameter of ring => {v} {diameter}
          """)
  void theProfileIsFoundAmongOtherNumbers(String above, String row) {
    assertBell(read(table(above, row)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r_in,r_out,flux,error\n",
        "# rmin rmax sb err\n",
        "radius1,radius2,flux,sd\n",
        ""
      })
  void aBinLiesBetweenItsEdges(String header) {
    assertBell(read(header + rows(radii(0.25, 0.5, 24), "{inner},{outer},{v},{error}")));
  }

  @Test
  void aBinsInnerEdgeStandsForThePair() {
    String text =
        "r_in_um,r_out_um,r_in_px,r_out_px,flux\n"
            + rows(radii(0.25, 0.5, 24), "{index},{row},{inner},{outer},{v}");
    assertRefused(() -> read(text), "'radius_column'");
    assertBell(read(text, AUTO.withRadiusColumn("r_in_px")));
  }

  @Test
  void aPositionAngleInAWrappedHeaderIsNoRadius() {
    String text =
        table("# Long  Ring  Position  Data¶# axis  mean  angle", "{r} {v} 45.0 {pixels}");
    assertBell(read(text, AUTO.withColumn("2")));
  }

  @Test
  void tabsMayOnlyAlignTheCells() {
    assertBell(
        read(
            "r\t\tvalue\terror\n"
                + rows(radii(0, 0.5, 10), "{r}\t\t{v}\t{error}")
                + rows(radii(5, 0.5, 15), "{r}\t{v}\t{error}")));
  }

  @Test
  void aLastBinOfNoPixelsIsEmptyThoughItHoldsZero() {
    String rows = rows(radii(0, 0.5, 13), "{r},{v},{pixels}");
    Table empty = read("radius,mean,npix\n" + rows + "6.5,0,0\n");
    assertEquals(6, empty.radius());
    Tables.assertNoted(empty, "Line 15 has no value");
    assertEquals(6.5, read("radius,mean,npix\n" + rows + "6.5,0,21\n").radius());
  }

  @Test
  void anAbbreviatedHeadingNamesAnEncircledWeight() {
    Table table = read("radius,enc_energy\n" + rows("{r},{encircled}"));
    assertCurve(r -> Tables.bell(r) / (32 * Math.PI), table, 1e-5);
  }

  @Test
  void radialProfileExtendedHasSixColumnsAndNoCentre() {
    Table table =
        read(
            "Radius_[pixels],Normalized_Integrated_Intensity,Minima_from_Integrated_Intensity,"
                + "Maxima_from_Integrated_Intensity,Stdev_from_Integrated_Intensity,"
                + "Number_of_counted_pixels_within_a_bin\n"
                + rows(radii(1, 1, 12), "{r},{v},{error},1.2,{error},{pixels}"));
    assertCurve(Tables::bell, table, 1e-3);
    assertEquals(List.of(), table.notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {",,", "\"\",\"\",", "NaN,NaN,"})
  void aPlotsFitHasItsOwnRadiiAndMoreRows(String padding) {
    String text =
        "Radius_[pixels],Normalized_Integrated_Intensity,X_Fit:_Gaussian,Fit:_Gaussian\n"
            + rows("{r},{v},{index},{other}")
            + rows(radii(25, 1, 975), padding + "{r},0.001");
    assertBell(read(text));
    Table fit = read(text, AUTO.withColumn("Fit: Gaussian"));
    assertEquals(999, fit.radius());
    assertEquals(0.8 * Math.exp(-1), Tables.curve(fit).applyAsDouble(6), 1e-3);
  }

  @Test
  void wholeRadiiAreNoRowNumbers() {
    for (int first = 0; first <= 1; first++) {
      double[] radii = radii(first, 1, 13 - first);
      assertCurve(Tables::bell, read(rows(radii, "{r} {v} {error}")), 1e-3);
      Table rising = read(rows(radii, "{r} {encircled} 0.02"));
      assertEquals(12, rising.radius());
      assertEquals(Tables.encircled(5), Tables.curve(rising).applyAsDouble(5), 1e-6);
    }
  }

  @Test
  void aLineOfWavelengthsIsNoRow() {
    String rows = rows(radii(0.5, 0.5, 24), "{r} {encircled} {encircled} {encircled} {encircled}");
    for (String header : List.of("0 0.6 0.8 1.0 1.2\n", "radius 0.6 0.8 1.0 1.2\n")) {
      Table table = read("# Encircled energy\n" + header + rows, AUTO.withColumn("3"));
      assertCurve(r -> Tables.bell(r) / (32 * Math.PI), table, 2e-5);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Distance [Pixels],Channel_1,Channel_2 => Channel_2
          Radius,DAPI,GFP => gfp
          Radius,Mean (C1),Mean (C2) => mean c2
          Radius,Red intensity,Green intensity => 3
          radius,488,561 => 561
          X,Y0,Y1 => Y1
          radius,texp,counts => counts
          Distance,R,G => G
          Radius,mCherry,eGFP => eGFP
          Radius,GFP,eGFP => eGFP
          Radius,DAPI,dTomato => dTomato
          Radius,Intensity,GFP (intensity) => GFP
          """)
  void channelsAreAmbiguousUntilOneIsNamed(String header, String key) {
    String text = table(header, "{r},{other},{v}");
    String[] headings = header.split(",", -1);
    assertRefused(() -> read(text), "'column'", headings[1], headings[2]);
    assertBell(read(text, AUTO.withColumn(key)));
    assertEquals(
        List.of(headings), Tables.withFile(text.getBytes(StandardCharsets.UTF_8), Table::headings));
  }

  @Test
  void unnamedColumnsAreChosenByNumber() {
    String text = rows("{other} {v} {r}");
    assertRefused(() -> read(text), "'column'");
    assertBell(read(text, AUTO.withRadiusColumn("3").withColumn("2")));
  }

  @Test
  void radiiInTwoUnitsAreAmbiguous() {
    String text = table("radius_um,radius_px,value", "{diameter},{r},{v}");
    assertRefused(() -> read(text), "'radius_column'", "radius_um", "radius_px");
    assertBell(read(text, AUTO.withRadiusColumn("radius_px")));
  }

  @Test
  void anImageListedByPixelIsNoProfile() {
    for (String header : List.of("X,Y,Value", "x,y,flux")) {
      assertRefused(() -> read(header + "\n0,0,1\n1,0,2\n0,1,3\n1,1,4\n0,2,5\n"), "not clear");
    }
  }

  @Test
  void aKeyThatFitsNoColumnListsThem() {
    String text = table("radius,flux,flux", "{r},{v},{other}");
    assertRefused(() -> read(text, AUTO.withColumn("blue")), "'column'", "'blue'", "'radius'");
    assertRefused(() -> read(text, AUTO.withRadiusColumn("4")), "'radius_column'", "'4'");
    assertRefused(() -> read(text, AUTO.withColumn("flux")), "more than one");
    assertRefused(() -> read(text, AUTO.withColumn("1").withRadiusColumn("radius")), "different");
  }

  @Test
  void whatWasAssumedIsSaid() {
    String summary = read(table("sd,r,flux", "{error},{r},{v}")).summary();
    assertTrue(
        summary.endsWith(
            ": radius from column 2 'r', value from column 3 'flux', 25 rows, not smoothed."),
        summary);
    assertNoted(read(table("25 0.5", "{r} {v}")), "Line 1");
    assertNoted(read(rows("{r} {v} {error}")), "'column'");
    assertNoted(read(table("radius,mean,median", "{r},{v},{other}")), "'median'");
    assertNoted(read(table("radius,counts,area", "{r},{v},{pixels}")), "sums over rings");
    assertNoted(
        read(table("r,netcounts,ringarea", "{r},{v},{pixels}"), AUTO.withColumn("2")),
        "sums over rings");
    assertNoted(read(table("arcsec,mag¶R,SB", "{r},{v}")), "magnitudes");
    assertNoted(read(table("radius,SB (mag)", "{r},{v}")), "magnitudes");
  }

  @Test
  void aTableMayRunAlongItsLines() {
    String lines = (rows("{r}").replace('\n', ' ') + "\n" + rows("{v}").replace('\n', ' '));
    assertBell(read(lines));
    assertNoted(read(lines), "along its lines");
  }
}
