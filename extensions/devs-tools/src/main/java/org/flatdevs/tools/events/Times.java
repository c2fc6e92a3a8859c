package org.flatdevs.tools.events;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.Numerals;

/** Reads the time of a row. A time with colons is in seconds. */
final class Times {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9}):([0-5]?\\d):([0-5]?\\d)(?::(\\d{1,3})|[.,](\\d{1,18}))?");

  private Times() {}

  static double parse(String text, Numerals numerals) {
    if (text.isEmpty()) {
      throw new Mistake("the row has no time.");
    }
    double time = text.contains(":") ? ofClock(text) : numerals.real(text);
    if (time < 0 || Double.isInfinite(time)) {
      throw new Mistake("the time " + Mistake.quote(text) + " must be finite and not negative.");
    }
    return time;
  }

  private static double ofClock(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      throw new Mistake(
          Mistake.quote(text) + " is not a time. Write a number, hh:mm:ss or hh:mm:ss:mmm.");
    }
    long seconds =
        (Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2))) * 60
            + Long.parseLong(clock.group(3));
    BigDecimal fraction =
        clock.group(4) != null
            ? new BigDecimal(clock.group(4)).movePointLeft(3)
            : new BigDecimal("0." + requireNonNullElse(clock.group(5), "0"));
    return fraction.add(BigDecimal.valueOf(seconds)).doubleValue();
  }
}
