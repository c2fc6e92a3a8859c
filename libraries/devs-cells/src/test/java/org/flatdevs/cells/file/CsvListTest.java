package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.flatdevs.cells.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvListTest extends FileFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,fuel\n1,0,2.5\n0,1,7\n",
        "Fuel (kg),Y,X\r\n2.5,0,1\r\n7,1,0\r\nNA,1,1\r\n",
        "Fuel by cell\n\nx;y;fuel\n1;0;2,5\n;;\n0;1;7\n",
        "# cell values\nx,y,fuel\n1,0,2.5\n# checked\n0,1,7\n",
        "x,y,2031\n1,0,2.5\n0,1,7\n",
        ",x,y,fuel\n0,1.0,0.0,2.5\n1,0.0,1.0,7.0\n",
        "\"\",\"x\",\"y\",\"fuel\"\n\"1\",1,0,2.5\n\"2\",0,1,7\n",
        "# x y fuel\n1.000e+00 0.000e+00 2.500e+00\n0.000e+00 1.000e+00 7.000e+00\n",
        "# x,y,fuel\n1.000,0.000,2.500\n0.000,1.000,7.000\n",
        "X Y Z\n1 0 2.5\n0 1 7\n",
        "cell;fuel\n(1,0);2.5\n(0,1);7\n",
        "cell,fuel\n\"(1, 0)\",2.5\n\"[0, 1]\",7\n"
      })
  void readsAListAsProgramsSaveIt(String text) {
    assertThat(picture(text, 2, 2)).isEqualTo("_ 2.5 / 7 _");
  }

  @Test
  void coordinatesAreTheGridsOwn() {
    assertThat(
            picture(
                CellValues.read(values("x,y,z,v\n-1,5,9,3")),
                Grid.of(2, 1, 1).withOrigin(-2, 5, 9)))
        .isEqualTo("_ 3");
  }

  @Test
  void oneOfSeveralColumnsMustBeAskedFor() {
    Path file = values("x,note,wind speed\n0,\"calm,\nthen not\",4\n");
    assertThat(picture(CellValues.read(file, "windSpeed"), Grid.of(1))).isEqualTo("4");
    assertRefusal(() -> CellValues.read(file))
        .startsWith("values:1: ")
        .contains("one column of values");
    assertRefusal(() -> CellValues.read(file, "rain")).contains("\"rain\"", "x, note, wind speed");
  }

  @Test
  void refusesABadHeader() {
    assertRefusal(() -> picture("x,x,v\n0,0,1", 2)).startsWith("values:1: the header must have");
    assertRefusal(() -> picture("row,col,v\n0,0,1")).startsWith("values:1: the header must have");
    assertRefusal(() -> picture("x,v\n", 2)).contains("lists no cell");
  }

  @Test
  void refusesABadRowAtItsLine() {
    assertRefusal(() -> picture("x,v\n0,1\n0,2", 2))
        .isEqualTo("values:3: the cell (0) is listed twice.");
    assertRefusal(() -> picture("x,v\n2,1", 2))
        .isEqualTo("values:2: the cell (2) is not in the grid, which runs from (0) to (1).");
    assertRefusal(() -> picture("x,v\n0.5,1", 2))
        .startsWith("values:2: \"0.5\" does not give whole");
    assertRefusal(() -> picture("x;v\n1.000;1", 2))
        .startsWith("values:2: \"1.000\" does not give whole");
    assertRefusal(() -> picture("x,y,v\n0,1", 2, 2)).startsWith("values:2: this row's length is 2");
    assertRefusal(() -> picture("cell,v\n(0,1),5", 2, 2))
        .startsWith("values:2: ")
        .contains("needs quotes");
  }

  @Test
  void aListGivesNoShape() {
    assertRefusal(() -> picture("x,v\n0,1")).contains("gives no shape");
  }
}
