package org.flatdevs.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.util.Locale;
import java.util.stream.IntStream;
import org.flatdevs.processor.model.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  @Test
  void anErrorPointsAtTheValueAtFaultEvenInARepeatedAnnotation() {
    String line = "@Couple(from = \"a.out\", to = {\"b.in\", \"c.ni\"})";
    Compilation compilation =
        Sources.compile(
            "@Coupled\n@Couple(from = \"b.out\", to = \"a.in\")\n"
                + line
                + "\nrecord Top(Pipe a, Pipe b, Pipe c) {}");
    assertThat(compilation.errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.getLineNumber()).isEqualTo(4);
              assertThat(error.getColumnNumber()).isEqualTo(line.indexOf("\"c.ni\"") + 1);
              assertThat(error.getMessage(Locale.ROOT))
                  .isEqualTo("[UnknownPort] Pipe has no input port \"ni\". Did you mean \"in\"?");
            });
  }

  @Test
  void errorsAreNotBuriedUnderMissingGeneratedClasses() {
    Compilation compilation =
        Sources.compiler()
            .compile(
                Sources.file(
                    "a.Inner",
                    "package a;"
                        + Sources.IMPORTS
                        + "@Atomic public class Inner { @TimeAdvance int sigma; @Output void"
                        + " f(@OutPort Out<String> out) {} }"),
                Sources.file(
                    "a.Outer",
                    "package a;"
                        + Sources.IMPORTS
                        + "@Coupled @OutPort(\"out\") @Couple(from = \"inner.out\", to = \"out\")"
                        + " public record Outer(Inner inner) {}"),
                Sources.file(
                    "b.Main",
                    """
                    package b;
                    import static a.OuterPorts.out;
                    import a.InnerSimulator;
                    import a.OuterSimulator;
                    class Main {
                      void run(a.Outer outer) {
                        OuterSimulator.of(outer).observe(out(outer), (time, text) -> text.length());
                        InnerSimulator.of(outer.inner()).run();
                      }
                    }
                    """));
    assertThat(Sources.tags(compilation)).containsExactly("BadSignature");
  }

  @Test
  void aNameThatIsNearNoneIsAnsweredWithTheList() {
    assertThat(
            Sources.messages(
                Sources.compile(
                    "@Coupled @Couple(from = \"zebra.out\", to = \"b.in\") record Top(Pipe a, Pipe"
                        + " b) {}")))
        .containsExactly(
            "[UnknownComponent] Top has no component \"zebra\". Its components are \"a\", \"b\".");
  }

  @Test
  void aModelPastTheSizeLimitIsRefused() {
    String fields =
        IntStream.range(0, 15_000).mapToObj(i -> "Router r" + i + ";").collect(joining());
    assertThat(Sources.tags(Sources.compile("@Coupled class Top {" + fields + "}")))
        .containsExactly("TooLarge");
  }

  @Test
  void theProcessorKnowsItsOwnRelease() {
    assertThat(Api.RELEASE).isEqualTo(System.getProperty("flatdevs.version"));
    assertThat(Api.LEVEL).isEqualTo(org.flatdevs.generated.model.Linkage.LEVEL);
  }

  @Test
  void aSealedTypeThatPermitsItselfIsLeftToTheCompiler() {
    Compilation compilation =
        Sources.compile(
            """
            sealed interface Stage permits Stage, Idle {}
            @Atomic final class Idle implements Stage {}
            @Coupled record Top(Stage stage) {}
            """);
    assertThat(Sources.messages(compilation)).singleElement().asString().contains("permits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          notes++;                | true
          notes += in.size();     | true
          sigma = 3;              | false
          this.sigma -= elapsed;  | false
          ring();                 | false
          """)
  void inputThatLeavesTheTimeAdvanceAloneGetsANoteAndNoWarning(String body, boolean noted) {
    Compilation compilation =
        Sources.compile(
            "@Atomic class Alarm { int notes; @TimeAdvance double sigma = 10; @DeltaInt void ring()"
                + " {} @DeltaExt void note(double elapsed, @InPort Bag<Job> in) {"
                + body
                + "} }");

    assertThat(Sources.messages(compilation)).isEmpty();
    assertThat(compilation.notes().stream().map(note -> note.getMessage(Locale.ROOT)))
        .filteredOn(
            note -> note.startsWith("[RestartedDelay] @DeltaExt note leaves sigma as it is"))
        .hasSize(noted ? 1 : 0);
  }

  @Test
  void aPlainHolderOfModelsOnlyWarnsSinceItMayPointToComponents() {
    Compilation compilation =
        Sources.compile("class Wing { Router hidden; } @Coupled record Top(Wing wing) {}");

    assertThat(compilation.errors()).isEmpty();
    assertThat(Sources.messages(compilation))
        .containsExactly(
            "[UnsupportedContainer] The field wing holds models inside Wing, where they would never"
                + " run. Mark that class @Coupled.");
  }
}
