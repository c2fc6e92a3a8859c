package org.flatdevs.tools.internal.cli;

import java.math.BigDecimal;
import java.util.Optional;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.Numerals;
import org.flatdevs.tools.internal.value.TimeText;
import picocli.CommandLine;

/** The value of an option that takes a time, with every digit that was typed. */
record TimeOption(String text, Optional<BigDecimal> exact) {
  static final TimeOption ZERO = parse("0");
  static final TimeOption INFINITY = parse("Infinity");

  /** Is named in an option's {@code converter}. */
  static final class Converter implements CommandLine.ITypeConverter<TimeOption> {
    @Override
    public TimeOption convert(String text) {
      try {
        return parse(text.strip());
      } catch (Mistake mistake) {
        throw new CommandLine.TypeConversionException(String.valueOf(mistake.getMessage()));
      }
    }
  }

  static TimeOption parse(String text) {
    if (text.matches("(?i)\\+?inf(inity)?")) {
      return new TimeOption(text, Optional.empty());
    }
    if (text.matches("(?i)\\+?0x(\\p{XDigit}+\\.?\\p{XDigit}*|\\.\\p{XDigit}+)p[+-]?\\d{1,3}")) {
      return new TimeOption(text, Optional.of(new BigDecimal(Double.parseDouble(text))));
    }
    if (!text.matches("[+-]?[\\d.:/]+([eE][+-]?\\d+)?")) {
      throw TimeText.notATime(text);
    }
    return new TimeOption(text, Optional.of(TimeText.parse(text, new Numerals('.'))));
  }

  double value() {
    return exact.map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
  }

  /** The nearest tick, or {@link Clock#BEYOND} for infinity. */
  long tick(Clock clock) {
    return exact.map(clock::nearest).orElse(Clock.BEYOND);
  }

  void requireInRange(String option, Clock clock) {
    if (exact.isPresent() && tick(clock) == Clock.BEYOND) {
      throw new Mistake(option + " " + text + " is " + clock.pastRange());
    }
  }
}
