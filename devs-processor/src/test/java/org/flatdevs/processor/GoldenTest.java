package org.flatdevs.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares the code generated for the examples with checked-in files. -Dgolden.refresh rewrites
 * them.
 */
class GoldenTest {
  @ParameterizedTest
  @CsvSource({
    "gpt, GptSimulator",
    "gpt, GptPorts",
    "gpt, Processor_Adapter",
    "bank, BankSimulator",
    "bank, Bank_Adapter",
    "traffic, CrossingSimulator"
  })
  void generatedCodeMatches(String example, String name) throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(Path.of("../devs-examples/src/main/java/org/flatdevs/examples", example))) {
      for (Path file : files.toList()) {
        sources.add(
            Sources.file(
                file.getFileName().toString().replace(".java", ""), Files.readString(file)));
      }
    }
    Compilation compilation = Sources.compiler().compile(sources);
    assertThat(Sources.messages(compilation)).isEmpty();
    String actual = Sources.generated(compilation, "org.flatdevs.examples." + example + "." + name);
    Path golden = Path.of("src/test/resources/golden", name + ".java");
    if (System.getProperty("golden.refresh") != null) {
      Files.writeString(golden, actual);
    }
    assertThat(actual).isEqualToNormalizingNewlines(Files.readString(golden));
  }
}
