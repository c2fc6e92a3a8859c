package org.flatdevs.blocks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A number that changes at set times, such as an arrival rate or the staff on duty. It is
 * immutable. {@code Timetable.of(0).then(8, 3).then(17, 0).every(24)} is 3 from 8 to 17 on each
 * day, and 0 otherwise. As text, that is {@code timetable(0: 0, 8: 3, 17: 0, every=24)}.
 */
public final class Timetable {
  private static final int MOST_STEPS = 10_000;

  private final List<Double> times;
  private final List<Double> values;

  /** Infinite if it does not repeat. */
  private final double period;

  private Timetable(List<Double> times, List<Double> values, double period) {
    Require.that(
        times.size() <= MOST_STEPS,
        "The number of a timetable's steps",
        times.size(),
        "at most " + MOST_STEPS);
    Require.that(
        period > times.get(times.size() - 1), "The period", period, "later than the last step");
    this.times = List.copyOf(times);
    this.values = List.copyOf(values);
    this.period = period;
  }

  /**
   * Starts a timetable.
   *
   * @param value the number from time 0
   * @return a timetable that never changes
   */
  public static Timetable of(double value) {
    return new Timetable(
        List.of(0.0), List.of(Require.finite("A timetable's number", value)), Block.NEVER);
  }

  /**
   * Adds a step. There may be 10,000.
   *
   * @param time when the number changes, after the last step
   * @param value the number from then on
   * @return the longer timetable
   */
  public Timetable then(double time, double value) {
    List<Double> moreTimes = new ArrayList<>(times);
    List<Double> moreValues = new ArrayList<>(values);
    addStep(moreTimes, moreValues, time, value);
    return new Timetable(moreTimes, moreValues, period);
  }

  private static void addStep(List<Double> times, List<Double> values, double time, double value) {
    if (times.isEmpty()) {
      Require.that(time == 0, "The time of the first step", time, "0");
    } else {
      double last = times.get(times.size() - 1);
      Require.that(
          time > last && Double.isFinite(time),
          "The time of the step after " + last,
          time,
          "finite and later");
    }
    times.add(time);
    values.add(Require.finite("A timetable's number", value));
  }

  /**
   * Makes it repeat.
   *
   * @param period the length of one round, which starts again with the first number
   * @return the repeating timetable
   */
  public Timetable every(double period) {
    return new Timetable(times, values, Require.positive("The period", period));
  }

  /**
   * Reads a timetable, as {@link #toString} writes it. A plain number never changes.
   *
   * @param text such as {@code timetable(0: 2, 10: 1, every=24)}
   * @return the timetable
   * @throws IllegalArgumentException with the cause, if it is none
   */
  public static Timetable parse(String text) {
    if (Call.isNumber(text)) {
      return of(Call.number(text));
    }
    Call call = Call.parse(text);
    if (!call.name.equals("timetable") || call.pairs.isEmpty()) {
      throw new IllegalArgumentException(
          "Write a number, or times and numbers as in timetable(0: 2, 10: 1, every=24).");
    }
    List<Double> times = new ArrayList<>();
    List<Double> values = new ArrayList<>();
    call.takePairs().forEach(pair -> addStep(times, values, pair[0], pair[1]));
    Timetable timetable = new Timetable(times, values, call.takeNamed("every", Block.NEVER));
    call.requireNoMore("timetable(time: number, ..., every=period)");
    return timetable;
  }

  /**
   * Looks up the number.
   *
   * @param time from 0
   * @return the number at that time, which at a step is the new one
   */
  public double valueAt(double time) {
    return valueOf(stepAt(Require.notNegative("The time", time)));
  }

  List<Double> values() {
    return values;
  }

  boolean repeats() {
    return period < Block.NEVER;
  }

  /** Steps are numbered from 0, on through every round. */
  long stepAt(double time) {
    long round = (long) (time / period);
    int found = Collections.binarySearch(times, round == 0 ? time : time - (double) round * period);
    long step = round * times.size() + Math.max(0, found < 0 ? -found - 2 : found);
    // Rounding may have put it one step out.
    return startOf(step) > time ? step - 1 : startOf(step + 1) <= time ? step + 1 : step;
  }

  double startOf(long step) {
    long round = step / times.size();
    double time = times.get((int) (step % times.size()));
    return round == 0 ? time : Sums.of((double) round * period, time);
  }

  double valueOf(long step) {
    return values.get((int) (step % times.size()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timetable that
        && times.equals(that.times)
        && values.equals(that.values)
        && period == that.period;
  }

  @Override
  public int hashCode() {
    return Objects.hash(times, values, period);
  }

  @Override
  public String toString() {
    return IntStream.range(0, times.size())
        .mapToObj(step -> Call.text(times.get(step)) + ": " + Call.text(values.get(step)))
        .collect(
            joining(", ", "timetable(", repeats() ? ", every=" + Call.text(period) + ")" : ")"));
  }
}
