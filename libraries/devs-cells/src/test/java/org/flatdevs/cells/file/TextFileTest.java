package org.flatdevs.cells.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest extends FileFixture {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void everyReaderTakesTheUsualEncodings(String encoding, boolean hasMark) {
    Charset charset = Charset.forName(encoding);
    String mark = hasMark ? "\ufeff" : "";
    Path json =
        write(
            "json",
            (mark + row(1, "'default': {'state': 'forêt'}").replace('\'', '"')).getBytes(charset));
    assertThat(statesOf(ScenarioFile.of(Listener.class).read(json))).containsExactly("forêt");
    for (String text : List.of("4,5\n", "ncols 2\nnrows 1\n4 5\n")) {
      CellValues values = CellValues.read(write("map", (mark + text).getBytes(charset)));
      assertThat(picture(values, values.grid())).isEqualTo("4 5");
    }
  }

  @Test
  void refusesWhatIsNoTextFile() {
    assertRefusal(() -> CellValues.read(folder.resolve("lost")))
        .isEqualTo("Cannot read lost: there is no such file.");
    assertRefusal(() -> CellValues.read(folder)).endsWith("it is not a plain file.");
    assertRefusal(() -> CellValues.read(write("book", new byte[] {'P', 'K', 3, 4})))
        .contains("workbook");
  }
}
