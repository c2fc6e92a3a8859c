package org.flatdevs.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compiles each case of {@code rules.txt}, and compares the tags of all its messages. */
class RulesTest {
  @TestFactory
  Stream<DynamicTest> eachCaseGivesExactlyItsTags() throws IOException {
    String cases = Files.readString(Path.of("src/test/resources/rules.txt"));
    return Arrays.stream(cases.split("(?m)^# ", 0))
        .skip(1)
        .map(
            text -> {
              String[] heading = text.lines().findFirst().orElseThrow().split(": ", 2);
              List<String> expected =
                  heading[0].equals("Clean") ? List.of() : List.of(heading[0].split(" ", 0));
              String source = text.substring(text.indexOf('\n'));
              return DynamicTest.dynamicTest(
                  heading[1],
                  () ->
                      assertThat(Sources.tags(Sources.compile(source)))
                          .as(heading[1])
                          .containsExactlyInAnyOrderElementsOf(expected));
            });
  }
}
