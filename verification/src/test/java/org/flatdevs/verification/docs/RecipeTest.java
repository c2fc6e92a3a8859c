package org.flatdevs.verification.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flatdevs.tools.internal.cli.Cli;
import org.junit.jupiter.api.Test;

class RecipeTest {
  @Test
  void theCallCentreRecipePrintsWhatThePageShows() throws IOException {
    Matcher recipe =
        Pattern.compile("(?s)```sh\n(experiment .*?)```.*?```text\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/blocks.md")));
    assertThat(recipe.find()).isTrue();
    String[] arguments =
        Pattern.compile("'([^']*)'|[^\\s\\\\]+")
            .matcher(recipe.group(1))
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    assertThat(Cli.standard().setOut(new PrintWriter(out)).execute(arguments)).isZero();
    assertThat(out.toString()).isEqualTo(recipe.group(2));
  }
}
