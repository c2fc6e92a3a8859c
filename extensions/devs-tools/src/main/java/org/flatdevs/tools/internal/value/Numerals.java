package org.flatdevs.tools.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one source. A source has one decimal mark and no thousands separators, and
 * this class keeps the evidence that shows whether that is so.
 */
public final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][+-]?\\d{1,4})?");

  /** Such as 1,234, whose mark may also part the thousands. */
  private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final int LONGEST = 400;
  private static final char NONE = 0;

  private final char usualMark;
  private char mark = NONE;
  private String firstMarked = "";
  private boolean proven;

  /** The {@code usualMark} is the one that needs no evidence in this kind of source. */
  public Numerals(char usualMark) {
    this.usualMark = usualMark;
  }

  public BigDecimal decimal(String text) {
    return new BigDecimal(plain(text));
  }

  public double real(String text) {
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double value = Double.parseDouble(plain(text));
    if (Double.isInfinite(value)) {
      throw new Mistake(Mistake.quote(text) + " is too large.");
    }
    return value;
  }

  /** Takes 3.0, as some programs write it, but not 3.000, which may be three thousand. */
  public BigInteger whole(String text) {
    String plain = plain(text);
    BigDecimal value = new BigDecimal(plain);
    if (value.scale() > 0
        && (TWO_READINGS.matcher(plain).matches() || value.stripTrailingZeros().scale() > 0)) {
      throw new Mistake(Mistake.quote(text) + " is not a whole number in plain digits.");
    }
    return value.toBigInteger();
  }

  /**
   * A number that has been read whose mark may as well part the thousands, if none has settled it.
   */
  public Optional<String> doubt() {
    return mark == NONE || proven ? Optional.empty() : Optional.of(firstMarked);
  }

  private String plain(String typed) {
    String text = typed.replace('\u2212', '-');
    if (text.length() > LONGEST || !NUMBER.matcher(text).matches()) {
      boolean grouped =
          text.length() <= LONGEST && text.matches("[+-]?\\d{1,3}([.,'\\h]\\d{3})+([.,]\\d+)?");
      throw new Mistake(
          Mistake.quote(typed)
              + " is not a number."
              + (grouped ? " Leave out the thousands separators." : ""));
    }
    char used = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : NONE;
    if (used == NONE) {
      return text;
    }
    if (mark == NONE) {
      mark = used;
      firstMarked = typed;
    } else if (mark != used) {
      throw new Mistake(
          Mistake.quote(typed)
              + " and the earlier "
              + Mistake.quote(firstMarked)
              + " have different decimal marks. Use one mark, and no thousands separators.");
    }
    proven = proven || used == usualMark || !TWO_READINGS.matcher(text).matches();
    return text.replace(',', '.');
  }
}
