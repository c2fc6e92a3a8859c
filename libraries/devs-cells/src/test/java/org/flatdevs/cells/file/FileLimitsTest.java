package org.flatdevs.cells.file;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.IntStream;
import org.flatdevs.cells.Grid;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FileLimitsTest extends FileFixture {
  /** A sparse file, which takes no room. */
  private Path justOver(long megabytes) throws IOException {
    Path file = folder.resolve("large");
    try (SeekableByteChannel channel =
        Files.newByteChannel(
            file,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE)) {
      channel.position(megabytes << 20).write(ByteBuffer.allocate(1));
    }
    return file;
  }

  @Test
  void aScenarioMayHave256Megabytes() {
    assertRefusal(() -> ScenarioFile.of(Pond.class).read(justOver(256)))
        .isEqualTo("large: it is over 256 MB, which is the limit.");
  }

  @Test
  void aFileOfValuesMayHave512Megabytes() {
    assertRefusal(() -> CellValues.read(justOver(512)))
        .isEqualTo("large: it is over 512 MB, which is the limit.");
  }

  private static String nested(int levels) {
    return "{'scenario': {'shape': [1]}, 'cells': {},\n'notes': "
        + "[".repeat(levels - 1)
        + "]".repeat(levels - 1)
        + "}";
  }

  @Test
  void aScenarioMayHaveAHundredLevels() {
    assertThat(read(Pond.class, nested(100)).cells()).hasSize(1);
    assertRefusal(nested(101)).startsWith("scenario:2:").contains("nested over 100 deep");
  }

  @Test
  void aHugeGridIsRefusedAtItsShape() {
    assertRefusal(grid("'shape': [100000, 100000]", "")).contains("scenario.shape: ", "250");
  }

  @Test
  void warningsStopAfterTwenty() {
    read(
        Pond.class,
        row(1, IntStream.range(0, 50).mapToObj(i -> "'c" + i + "': {}").collect(joining(","))));
    assertThat(warnings).hasSize(21).last().asString().endsWith("further warnings are left out.");
  }

  @Test
  void anEsriGridIsRefusedByItsHeader() {
    assertRefusal(() -> picture("ncols 10000\nnrows 5001\n1")).contains("over 50 million values");
    assertRefusal(() -> picture("ncols 10000\nnrows 5000\n1"))
        .contains("ends after 1 of the 50000000");
  }

  @Test
  void aCsvMapIsRefusedBeforeItsValuesAreRead() {
    assertRefusal(() -> picture("5,".repeat(9999) + "5\n" + "bad\n".repeat(5000)))
        .contains("over 50 million values");
  }

  @Test
  void aCsvMapMayBeWiderThanASpreadsheet() {
    assertThat(CellValues.read(values("5,".repeat(19_999) + "5")).grid())
        .isEqualTo(Grid.of(20_000, 1));
  }

  @Test
  void aCsvMapMayHaveAMillionColumns() {
    assertRefusal(() -> picture("5,".repeat(1_000_000) + "5"))
        .startsWith("values:1: it has over a million columns");
  }

  @Test
  @Tag("slow")
  void aCsvLineMayHave32MillionCharacters() {
    assertRefusal(() -> picture("5".repeat(32_000_001))).contains("over 32 million characters");
  }

  @Test
  void theValuesMustStartWithinAThousandLines() {
    assertThat(picture("note\n".repeat(999) + "5,6")).isEqualTo("5 6");
    assertRefusal(() -> picture("note\n".repeat(1000) + "5,6")).contains("first 1,000 lines");
  }
}
