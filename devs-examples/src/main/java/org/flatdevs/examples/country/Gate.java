package org.flatdevs.examples.country;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Passes each visitor on to a street at once. */
@Atomic
public final class Gate {
  private final List<Trip> waiting = new ArrayList<>();

  @TimeAdvance
  double delay() {
    return waiting.isEmpty() ? Double.POSITIVE_INFINITY : 0;
  }

  @DeltaExt
  void arrive(@InPort Bag<Trip> in) {
    in.forEach(waiting::add);
  }

  @Output
  void pass(@OutPort IndexedOut<Trip> out) {
    waiting.forEach(trip -> out.send(trip.street(), trip));
  }

  @DeltaInt
  void empty() {
    waiting.clear();
  }
}
