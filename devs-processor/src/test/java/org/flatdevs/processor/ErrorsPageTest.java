package org.flatdevs.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flatdevs.processor.report.Tag;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Keeps {@code docs/errors.md} true. */
class ErrorsPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```diff\n([^`]*)```\n\n```text\n(\\[(\\w+)\\] .*?)\n```", Pattern.DOTALL);

  private final String page = Files.readString(Path.of("../docs/errors.md"));

  ErrorsPageTest() throws IOException {}

  @Test
  void listsEveryTag() {
    assertThat(
            Pattern.compile("(?m)^### (\\w+)$")
                .matcher(page)
                .results()
                .map(heading -> heading.group(1)))
        .containsExactlyInAnyOrderElementsOf(Arrays.stream(Tag.values()).map(Tag::label).toList());
  }

  @Test
  void onlyMistakesOfTheBuildLackAnExampleThatIsCompiled() {
    List<String> shown = EXAMPLE.matcher(page).results().map(example -> example.group(3)).toList();
    assertThat(Arrays.stream(Tag.values()).filter(tag -> !shown.contains(tag.label())))
        .containsExactlyInAnyOrder(
            Tag.NOT_PROCESSED, Tag.RUNTIME_MISMATCH, Tag.TOO_LARGE, Tag.PROCESSOR_FAILURE);
  }

  @Test
  void everyExampleIsCompiledAndStandsUnderItsOwnTag() {
    for (String section : page.split("(?m)^### ", -1)) {
      String heading = section.lines().findFirst().orElseThrow();
      assertThat(EXAMPLE.matcher(section).results().map(example -> example.group(3)))
          .as(heading)
          .hasSize(section.split("```diff", -1).length - 1)
          .allMatch(heading::equals);
    }
  }

  @TestFactory
  Stream<DynamicTest> eachMistakeGivesItsMessageAndEachCureIsClean() {
    return EXAMPLE
        .matcher(page)
        .results()
        .map(
            example ->
                DynamicTest.dynamicTest(
                    example.group(3),
                    () -> check(example.group(3), example.group(1), example.group(2))));
  }

  private void check(String tag, String diff, String message) {
    assertThat(Sources.messagesAndNotes(compileWithout(diff, "+")))
        .filteredOn(
            text -> !(tag.equals("UnresolvedType") && text.startsWith("cannot find symbol")))
        .containsExactly(message.replace('\n', ' '));
    assertThat(Sources.messagesAndNotes(compileWithout(diff, "-"))).isEmpty();
  }

  private Compilation compileWithout(String diff, String mark) {
    int start = page.indexOf("```java\n") + "```java\n".length();
    String stock = page.substring(start, page.indexOf("```", start));
    return Sources.compileAlone(
        stock
            + diff.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith(mark))
                .map(line -> line.substring(1))
                .collect(joining("\n")));
  }
}
