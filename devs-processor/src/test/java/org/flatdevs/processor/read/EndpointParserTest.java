package org.flatdevs.processor.read;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.flatdevs.processor.read.EndpointParser.Malformed;
import org.flatdevs.processor.read.EndpointParser.Parsed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EndpointParserTest {
  @ParameterizedTest
  @CsvSource({
    "jobs, jobs",
    "a.b, a.b",
    "' cells [ x ] [ y - 1 ] . in ', cells[x][y-1].in",
    "n[*].out[j+0], n[*].out[j]",
    "größe[007].出, größe[7].出",
    "a[2147483647].b, a[2147483647].b"
  })
  void readsAnEndpoint(String text, String normal) {
    assertThat(((Parsed) EndpointParser.parse(text)).endpoint().toString()).isEqualTo(normal);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "a., 2",
    ".a, 0",
    "a[, 2",
    "a[].b, 2",
    "a[-1].b, 2",
    "a[i+].b, 4",
    "a[i*2].b, 3",
    "a[1+i].b, 3",
    "a b, 2",
    "a[2147483648].b, 11"
  })
  void locatesAMistake(String text, int position) {
    assertThat(((Malformed) EndpointParser.parse(text)).position()).isEqualTo(position);
  }

  @Property(seed = "6", tries = 20_000)
  void anyStringGivesAnEndpointOrALocatedError(@ForAll("texts") String text) {
    EndpointParser.Result result = EndpointParser.parse(text);
    if (result instanceof Parsed parsed) {
      assertThat(EndpointParser.parse(parsed.endpoint().toString())).isEqualTo(parsed);
    } else if (result instanceof Malformed malformed) {
      assertThat(malformed.position()).isBetween(0, text.length());
      assertThat(malformed.expected()).isNotBlank();
    } else {
      assertThat(text.chars().filter(c -> c == '.').count()).isGreaterThan(1);
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> token =
        Arbitraries.frequencyOf(
            net.jqwik.api.Tuple.of(
                9,
                Arbitraries.of(
                    "a",
                    "i",
                    ".b",
                    ".",
                    "[",
                    "]",
                    "[*]",
                    "[i+1]",
                    "[0]",
                    "*",
                    "+",
                    "-",
                    "7",
                    "99999999999",
                    " ",
                    "\ud835")),
            net.jqwik.api.Tuple.of(1, Arbitraries.strings().all().ofMaxLength(3)));
    return Arbitraries.oneOf(
        token.list().ofMaxSize(8).map(tokens -> "a" + String.join("", tokens)),
        Arbitraries.strings().all().ofMaxLength(1200));
  }
}
