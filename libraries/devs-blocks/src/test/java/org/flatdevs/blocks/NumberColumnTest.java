package org.flatdevs.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberColumnTest {
  @TempDir Path folder;

  private Path saved(String lines, String charset) throws IOException {
    return Files.write(folder.resolve("times.csv"), lines.replace("/", "\r\n").getBytes(charset));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '~',
      value = {
        "2.5/1/3e1 ! ! UTF-8",
        "\uFEFFminutes/ 2.5 //\"1\"/30/ ! ! UTF-16LE",
        "Dur\u00e9es//minutes/2,5/1/30 ! ! windows-1252",
        "~# a remark/2.5/1/# another/30~ ! ! UTF-16BE",
        "Calls in May/id,Handle time (min),name/1,2.5,\"a,b\"/2,1,c/,,/3,30,d ! handle_time !"
            + " UTF-8",
        "id;time/1;2,5/2;1/3;30 ! time ! UTF-32BE",
        "id,t (s),t (min)/#1,150,2.5/2,60,1/#3,1800,30 ! t (min) ! UTF-8",
        "id\ttime/1\t2.5/2\t1/3\t30 ! time ! UTF-8"
      })
  void aFileIsReadAsPeopleSaveIt(String lines, String column, String charset) throws IOException {
    assertThat(NumberColumn.read(saved(lines, charset), column)).containsExactly(1.0, 2.5, 30.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "minutes ! ! it has no numbers",
        "minutes/about 2.5/3 ! ! :2: \"about 2.5\" is not a finite number",
        "id,t/1,2/Total,2 ! t ! :3: this row sums up the others",
        "minutes/<1/2 ! ! :2: \"<1\" is not a finite number",
        "1/#NUM/2 ! ! :2: \"#NUM\" is not a finite number",
        "id,t,note/1,2,\"open/2,100,x ! t ! nclosed quote",
        "wait (s)/60 ! wait (min) ! has a column \"wait (min)\"",
        "1/two/3 ! ! :2: \"two\" is not a finite number",
        "1 min/2 ! ! :1: \"1 min\" is not a finite number",
        "NaN/2 ! ! :1: \"NaN\" is not a finite number",
        "1,5/2,7 ! ! :1: \"1,5\" has a comma that may part decimals, thousands or columns",
        "minutes/1,234/7 ! ! :2: \"1,234\" has a comma",
        "minutes/1,5/2.5 ! ! :2: \"1,5\" has a comma",
        "id,time/1,2 ! ! :1: it has several columns",
        "ann,2/bob,3 ! ! :1: it has several columns",
        "id,time/1,2 ! wait ! none of its first 100 lines has a column \"wait\"",
        "id,time/1,2,5 ! time ! :2: it has more cells than the header",
        "id,time/1, ! time ! :2: \"\" is not a finite number"
      })
  void whatCouldBeMisreadIsRefused(String lines, String column, String cause) throws IOException {
    Path file = saved(lines, "UTF-8");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NumberColumn.read(file, column))
        .withMessageStartingWith(file.toString())
        .withMessageContaining(cause);
  }

  @Test
  void anEmpiricalDistributionGivesEachNumberAlike() throws IOException {
    Distribution times =
        Distribution.parse("empirical(" + saved("id,t/1,2/2,8/3,2", "UTF-8") + ", column=t)");
    SideStream random = new SideStream(0);
    assertThat(
            DoubleStream.generate(() -> times.draw(random)).limit(40_000).average().orElseThrow())
        .isCloseTo(4, within(0.05));
    assertThat(times.least()).isEqualTo(2);
  }

  @Test
  void tooManyNumbersAreRefused() throws IOException {
    Path file = saved("1\n".repeat(1_000_001), "UTF-8");
    assertThatThrownBy(() -> Distribution.empirical(file))
        .hasMessageEndingWith(":1000001: it has more than a million numbers.");
  }
}
