package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.flatdevs.cells.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvMapTest extends FileFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "7,2.5,-3\n4,0,6",
        "7,2.5,-3\r\n4,0,6\r\n\r\n",
        "7,2.5,-3\r4,0,6\r",
        "7;2,5;-3\n4;0;6\n",
        "sep=;\n7;2,5;-3\n4;0;6\n",
        "7\t2.5\t-3\n4\t0\t6\n",
        "7|2.5|-3\n4|0|6\n",
        "  7  2.5  -3\n  4    0   6\n",
        "7, 2.5, -3,\n4, 0, 6,\n",
        "\"7\",\"2,5\",\"-3\"\n\"4\",\"0\",\"6\"\n",
        "# fuel in each cell\n7.000e+00 2.500e+00 -3.000e+00\n4.000e+00 0.000e+00 6.000e+00\n",
        "Fuel,,\n,,\n7,2.5,-3\n4,0,6\n,,\n",
        ",Fuel,\n7,2.5,-3\n4,0,6\n",
        "First cell values\n7,2.5,-3\n4,0,6\n",
        "2031 survey\n7,2.5,-3\n4,0,6\n",
        "\"V1\",\"V2\",\"V3\"\n7,2.5,-3\n4,0,6\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",7,2.5,-3\n\"2\",4,0,6\n",
        ",a,b,c\nnorth,7,2.5,-3\nsouth,4,0,6\n",
        ",0,1,2\n0,7,2.5,-3\n1,4,0,6\n"
      })
  void readsAMapAsProgramsSaveIt(String text) {
    assertThat(picture(text)).isEqualTo("7 2.5 -3 / 4 0 6");
    assertThat(picture(text, 3, 2)).isEqualTo("7 2.5 -3 / 4 0 6");
  }

  @Test
  void theTopLeftValueIsAtTheOrigin() {
    assertThat(picture(CellValues.read(values("5,6\n7,8")), Grid.of(2, 2).withOrigin(-4, 9)))
        .isEqualTo("5 6 / 7 8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "NaN", "nan", "#N/A", "null", "None"})
  void aCellWithNoDataKeepsItsState(String sign) {
    assertThat(picture(sign + ",5\n6,7")).isEqualTo("_ 5 / 6 7");
  }

  @Test
  void truthValuesAreOneAndZero() {
    assertThat(picture("TRUE,FALSE\nFalse,true")).isEqualTo("1 0 / 0 1");
  }

  @Test
  void aLineOfCellsTakesARowOrAColumn() {
    assertThat(picture("4,5,6", 3)).isEqualTo("4 5 6");
    assertThat(picture("4\n\"\"\n6\n", 3)).isEqualTo("4 _ 6");
  }

  @Test
  void theGridTellsANumberingFromData() {
    String text = "0,1,2\n7,8,9\n";
    assertThat(picture(text, 3, 1)).isEqualTo("7 8 9");
    assertThat(picture(text, 3, 2)).isEqualTo("0 1 2 / 7 8 9");
    assertThat(picture("\"V1\"\n\"1\" 7\n\"2\" 8\n\"3\" 9\n", 1, 3)).isEqualTo("7 / 8 / 9");
    assertRefusal(() -> picture(text)).contains("counts upwards");
    assertRefusal(() -> picture(",2030,2040\n0,5,5\n1,5,5\n2,5,5")).contains("counts upwards");
    assertRefusal(() -> picture(text + ",,\n", 3, 2)).contains("may be a numbering");
  }

  @Test
  void theGridTellsEmptyEdgesFromPadding() {
    String text = ",,\n,5,\n,,\n";
    assertThat(picture(text, 3, 3)).isEqualTo("_ _ _ / _ 5 _ / _ _ _");
    assertRefusal(() -> picture(text)).contains("its first row is empty");
  }

  @Test
  void refusesAMapOfAnotherShape() {
    assertRefusal(() -> picture("5,5,5\n5,5,5", 2, 3))
        .contains("3 wide and 2 high", "2 wide and 3 high", "counts the columns");
    assertRefusal(() -> picture("0,1\n1,0\n1,1", 2, 2)).contains("2 wide and 3 high");
    assertRefusal(() -> picture(",0,1\n0,5,5\n1,5,5", 3, 3)).contains("2 wide and 2 high");
    assertRefusal(() -> picture("5,5", 2, 1, 1)).contains("one or two dimensions");
  }

  @Test
  void refusesABadRowAtItsLine() {
    assertRefusal(() -> picture("Fuel\n\n5,5\n5\n")).startsWith("values:4: this row's length is 1");
    assertRefusal(() -> picture("5,5\n5,5,5\n")).startsWith("values:2: this row's length is 3");
    assertRefusal(() -> picture("5,S\n5,5\n")).isEqualTo("values:1: \"S\" is not a number.");
    assertRefusal(() -> picture("5,5\n5,1e999\n")).isEqualTo("values:2: \"1e999\" is too large.");
    assertRefusal(() -> picture("5,5\n5,\"5\n5,5\n")).startsWith("values:2: this is not valid CSV");
    assertRefusal(() -> picture("")).contains("no row of numbers");
  }

  @Test
  void refusesAMarkThatMayPartThousands() {
    assertRefusal(() -> picture("5;5\n5;1.250"))
        .startsWith("values:2: ")
        .contains("decimals or thousands");
    assertRefusal(() -> picture("5,\"1,250\"")).contains("decimals or thousands");
    assertRefusal(() -> picture("2,5;1.250")).contains("another decimal mark");
    assertThat(picture("5,1.250")).isEqualTo("5 1.25");
    assertThat(picture("0,5;1,250")).isEqualTo("0.5 1.25");
  }
}
