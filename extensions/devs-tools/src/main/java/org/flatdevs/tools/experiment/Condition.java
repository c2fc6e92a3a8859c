package org.flatdevs.tools.experiment;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * A test of one field of a message, such as {@code waited>5}. The field {@code value} is the
 * message itself.
 */
record Condition(String field, String operator, String operand) {
  private static final Pattern FORM =
      Pattern.compile(
          "([^<>=!\\s]+)\\s*(?:(<=|>=|!=|==?|<|>)\\s*('[^']*'|\"[^\"]*\"|[^\\s'\"<>=]+))?");

  /** A field alone must be true. */
  static Condition parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new Mistake(
          Mistake.quote(text)
              + " is no condition. Write a field, one of = != < <= > >=, and a value, in quotes if"
              + " it has spaces. Join conditions with \"and\".");
    }
    return form.group(2) == null
        ? new Condition(form.group(1), "=", "true")
        : new Condition(
            form.group(1),
            form.group(2).replace("==", "="),
            form.group(3).replaceAll("^['\"]|['\"]$", ""));
  }

  /** Gives the test of the field's values, or refuses an operand that none of them could be. */
  Predicate<@Nullable Object> testOf(Gauge gauge) {
    try {
      if (gauge.isNumeric()) {
        double exact = new Numerals('.').real(operand);
        double limit = gauge.type() == Float.class ? (float) exact : exact;
        return value -> holdsFor(Gauge.numberOf(value), limit);
      }
      if (!operator.endsWith("=") || operator.startsWith("<") || operator.startsWith(">")) {
        throw new Mistake(field + " is no number, so it takes only = and !=.");
      }
      String wanted =
          gauge.choices().isEmpty()
              ? operand
              : Choices.pick("a value of " + field, gauge.choices(), choice -> choice, operand);
      return value -> String.valueOf(value).equals(wanted) == operator.equals("=");
    } catch (Mistake mistake) {
      throw mistake.at(toString());
    }
  }

  private boolean holdsFor(double value, double limit) {
    return switch (operator) {
      case "<" -> value < limit;
      case "<=" -> value <= limit;
      case ">" -> value > limit;
      case ">=" -> value >= limit;
      case "=" -> value == limit;
      default -> value != limit;
    };
  }

  @Override
  public String toString() {
    return field + operator + operand;
  }
}
