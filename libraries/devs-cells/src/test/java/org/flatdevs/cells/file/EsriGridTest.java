package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings(
    "StringConcatToTextBlock") // A text block would hide the tabs and the line endings.
class EsriGridTest extends FileFixture {
  private static final String SHAPE = "ncols 3\nnrows 2\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ncols    3\n"
            + "nrows    2\n"
            + "xllcorner    10.500\n"
            + "yllcorner    -4.000\n"
            + "cellsize    30.000\n"
            + "NODATA_value  -1\n"
            + " 0 1 2\n"
            + " 2.5 -1 6\n",
        "NROWS\t2\r\n"
            + "NCOLS\t3\r\n"
            + "XLLCENTER\t0\r\n"
            + "YLLCENTER\t0\r\n"
            + "DX\t1\r\n"
            + "DY\t2\r\n\r\n"
            + "0 1 2 \r\n"
            + "2.5 -9999 6 \r\n"
            + "\u001a",
        SHAPE + "cellsize 0,5\n0 1 2\n2,5 -9999 6",
        SHAPE + "cellsize 0,5\n0 1 2 2.5 -9999.0 6",
        SHAPE + "0 1\n2\n2.5 -9999\n6\n"
      })
  void readsAGridAsProgramsSaveIt(String text) {
    assertThat(picture(text)).isEqualTo("0 1 2 / 2.5 _ 6");
  }

  @ParameterizedTest
  @CsvSource({
    "nan, nan",
    "-nan, -nan",
    "-inf, -inf",
    "0, 0.0",
    "-3.4028234663852886e+38, -3.402823e+38",
    "-1.79769313486232e+308, -1.79769313486232e+308",
    "-9999.9, -9999.900390625"
  })
  void findsTheMarkForNoDataHoweverItIsRounded(String mark, String value) {
    assertThat(picture("ncols 2\nnrows 1\nNODATA_value " + mark + "\n" + value + " -9999"))
        .isEqualTo("_ -9999");
  }

  @Test
  void refusesABadHeaderAtItsLine() {
    assertRefusal(() -> picture("ncols 3\n5 5 5"))
        .startsWith("values:2: the header above must give nrows");
    assertRefusal(() -> picture("ncols 1.5\nnrows 1\n5")).contains("ncols as a whole number");
    assertRefusal(() -> picture(SHAPE + "ncols 3\n5"))
        .startsWith("values:3: the key ncols must be given once");
    assertRefusal(() -> picture(SHAPE + "cellsize\n5")).startsWith("values:3: the key cellsize");
    assertRefusal(() -> picture(SHAPE + "nodata 0\n5"))
        .startsWith("values:3: \"nodata\" is neither");
    assertRefusal(() -> picture("ncols,2\nnrows,1\n5,5"))
        .startsWith("values:1: \"ncols,2\" is neither");
  }

  @Test
  void refusesValuesThatDoNotFitTheHeader() {
    assertRefusal(() -> picture(SHAPE + "5 5 5\n"))
        .startsWith("values:3: it ends after 3 of the 6");
    assertRefusal(() -> picture(SHAPE + "5 5 5\r\n5 5 5\r\n5"))
        .startsWith("values:5: it has more than the 6");
    assertRefusal(() -> picture(SHAPE + "5 5\n5 5 5 5"))
        .startsWith("values:3: this row does not have the 3");
    assertRefusal(() -> picture(SHAPE + "5 5\n5 5\n5 5")).contains("swapped");
    assertRefusal(() -> picture(SHAPE + "5 5 5\r5 * 5"))
        .isEqualTo("values:4: \"*\" is not a number.");
  }

  @Test
  void aFirstRowThatCountsIsNeverAHeading() {
    assertRefusal(() -> picture(SHAPE + "0 1 2\n5 5 5", 3, 1)).contains("3 wide and 2 high");
  }
}
