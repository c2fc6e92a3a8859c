package org.flatdevs.tools.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a time, in a file or an option, with every digit that it has. It is a decimal number, a
 * fraction such as {@code 31/2}, or a clock reading, which counts seconds.
 */
public final class TimeText {
  /**
   * Hours, minutes and seconds; and then decimals, or up to five fields that each count thousandths
   * of the one before. As in CD++ and Cadmium, a field may overflow into the one before.
   */
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9}):(\\d{1,9}):(\\d{1,9}(?:[.,]\\d{1,18}$)?)((?::\\d{1,9}){0,5})");

  private static final Pattern FRACTION = Pattern.compile("(\\d{1,30})/(\\d{1,30})");

  /**
   * Enough for the 19 digits of a tick, and to tell on which side of half a tick a fraction lies.
   */
  private static final MathContext DIGITS = new MathContext(80);

  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  private TimeText() {}

  public static BigDecimal parse(String text, Numerals numerals) {
    if (text.contains(":")) {
      return ofClock(text);
    }
    if (text.contains("/")) {
      return ofFraction(text);
    }
    double rough = numerals.real(text);
    if (rough < 0 || Double.isInfinite(rough)) {
      throw new Mistake("the time " + Mistake.quote(text) + " must be finite and not negative.");
    }
    return rough == 0 ? BigDecimal.ZERO : numerals.decimal(text);
  }

  private static BigDecimal ofClock(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      throw notATime(text);
    }
    BigDecimal seconds =
        new BigDecimal(clock.group(1))
            .multiply(SIXTY)
            .add(new BigDecimal(clock.group(2)))
            .multiply(SIXTY)
            .add(new BigDecimal(clock.group(3).replace(',', '.')));
    String[] fields = clock.group(4).split(":", -1);
    for (int field = 1; field < fields.length; field++) {
      seconds = seconds.add(new BigDecimal(fields[field]).movePointLeft(3 * field));
    }
    return seconds;
  }

  private static BigDecimal ofFraction(String text) {
    Matcher fraction = FRACTION.matcher(text);
    if (!fraction.matches() || new BigDecimal(fraction.group(2)).signum() == 0) {
      throw notATime(text);
    }
    return new BigDecimal(fraction.group(1)).divide(new BigDecimal(fraction.group(2)), DIGITS);
  }

  public static Mistake notATime(String text) {
    return new Mistake(
        Mistake.quote(text)
            + " is not a time. Write a number with no unit, a fraction such as 31/2, hh:mm:ss or"
            + " hh:mm:ss:mmm.");
  }
}
