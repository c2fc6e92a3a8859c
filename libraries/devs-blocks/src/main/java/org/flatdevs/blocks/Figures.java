package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a block has counted and averaged over a stretch of a run, by name. It is immutable. To leave
 * out a warm-up, take the figures at its end, and later pass them to {@link #since}.
 */
public final class Figures {
  /**
   * A figure is a total over a base, such as waiting time over items. Both only add up, which is
   * why stretches can be subtracted and blocks pooled.
   *
   * @param base NaN for a plain count
   * @param ifNone the figure when the base is zero
   */
  private record Quotient(double total, double base, double ifNone) {
    Quotient add(Quotient other, int sign) {
      return new Quotient(total + sign * other.total, base + sign * other.base, ifNone);
    }

    double value() {
      return Double.isNaN(base) ? total : base > 0 ? total / base : ifNone;
    }
  }

  private final Map<String, Quotient> figures = new LinkedHashMap<>();

  Figures() {}

  void count(String name, double count) {
    figures.put(name, new Quotient(count, Double.NaN, 0));
  }

  void mean(String name, double total, double base) {
    figures.put(name, new Quotient(total, base, Double.NaN));
  }

  /** A share of the time that was offered, which is zero if none was. */
  void share(String name, double time, double offered) {
    figures.put(name, new Quotient(time, offered, 0));
  }

  /**
   * Lists the figures.
   *
   * @return their names, which each block's description explains
   */
  public List<String> names() {
    return List.copyOf(figures.keySet());
  }

  /**
   * Gives one figure.
   *
   * @param name such as {@code "wait"}
   * @return its value, which is NaN for a mean of nothing
   */
  public double get(String name) {
    Quotient figure = figures.get(name);
    if (figure == null) {
      throw new IllegalArgumentException(
          "There is no figure \""
              + name
              + "\". The choices are: "
              + String.join(", ", names())
              + ".");
    }
    return figure.value();
  }

  /**
   * Leaves out the start of the run.
   *
   * @param earlier the same block's figures at an earlier time
   * @return the figures of the stretch between
   */
  public Figures since(Figures earlier) {
    return add(earlier, -1);
  }

  /**
   * Pools two blocks of one kind. Counts add up, and a mean is over all their items or all their
   * time.
   *
   * @param other the other's figures
   * @return those of both together
   */
  public Figures plus(Figures other) {
    return add(other, 1);
  }

  private Figures add(Figures other, int sign) {
    if (!figures.keySet().equals(other.figures.keySet())) {
      throw new IllegalArgumentException(
          "These are the figures of two kinds of block: "
              + names()
              + " and "
              + other.names()
              + ".");
    }
    Figures sum = new Figures();
    figures.forEach(
        (name, figure) ->
            sum.figures.put(name, figure.add(requireNonNull(other.figures.get(name)), sign)));
    return sum;
  }

  @Override
  public String toString() {
    return names().stream().map(name -> name + "=" + get(name)).collect(joining(", ", "{", "}"));
  }
}
