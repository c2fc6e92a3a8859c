package org.flatdevs.tools.internal.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One field over all the cells of a space: its sum, and while it takes few values, how many cells
 * have each.
 */
public final class FieldTotal {
  private static final int MOST_NUMBERS = 8;
  private static final int MOST_WORDS = 32;

  public final Gauge field;
  private final ExactSum sum = new ExactSum();
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /** By value, in the order in which those were first met. It is emptied once they are too many. */
  private final Map<Object, long[]> counts = new LinkedHashMap<>();

  private boolean isCounted;

  public FieldTotal(Gauge field) {
    this.field = field;
    isCounted = field.kind() != Gauge.Kind.REAL && field.choices().size() <= MOST_WORDS;
    if (isCounted) {
      field.choices().forEach(choice -> counts.put(choice, new long[1]));
    }
  }

  /** Counts a state in if the sign is 1, and out if it is -1. */
  public void add(Object state, int sign) {
    Object value = field.read(state);
    if (value == null) {
      return;
    }
    if (field.isNumeric()) {
      double number = Gauge.numberOf(value);
      sum.add(number, sign);
      if (Double.isFinite(number)) {
        least = Math.min(least, number);
        greatest = Math.max(greatest, number);
      }
    }
    if (isCounted) {
      Object key =
          field.isNumeric() && value instanceof Number number
              ? (Object) number.longValue()
              : value.toString();
      counts.computeIfAbsent(key, first -> new long[1])[0] += sign;
      if (counts.size() > (field.isNumeric() ? MOST_NUMBERS : MOST_WORDS)) {
        isCounted = false;
        counts.clear();
      }
    }
  }

  public double sum() {
    return sum.value();
  }

  /** The least and the greatest finite number that a cell has had; or nothing. */
  public List<Double> range() {
    return least <= greatest ? List.of(least, greatest) : List.of();
  }

  /** The values that are counted. A new one joins at the end. */
  public List<Object> values() {
    return List.copyOf(counts.keySet());
  }

  /** How many cells have each of the {@link #values}. */
  public List<Long> counts() {
    return counts.values().stream().map(count -> count[0]).toList();
  }
}
