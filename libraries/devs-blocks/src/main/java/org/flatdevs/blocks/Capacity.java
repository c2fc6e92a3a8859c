package org.flatdevs.blocks;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * How many units a {@link Pool} has, and when a job may lose them.
 *
 * @param shifts how many may be in use at each time; null if all may
 */
record Capacity(
    int units, @Nullable Timetable shifts, Interruption atShiftEnd, Interruption preemption) {
  static Capacity of(String name, int units) {
    return new Capacity(
        Require.atLeast(0, name, units), null, Interruption.FINISH, Interruption.FINISH);
  }

  Capacity withShifts(Timetable timetable, Interruption interruption) {
    timetable.values().forEach(value -> Require.count("Each number of the shifts", value, units));
    return new Capacity(units, timetable, requireNonNull(interruption), preemption);
  }

  Capacity withPreemption(Interruption interruption) {
    return new Capacity(units, shifts, atShiftEnd, requireNonNull(interruption));
  }

  boolean interrupts() {
    return atShiftEnd != Interruption.FINISH || preemption != Interruption.FINISH;
  }
}
