package org.flatdevs.examples.bank;

import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.OutPort;

/** A door, one line, and clerks. */
@Coupled
@OutPort("served")
@Couple(from = "door.customers", to = "dispatcher.customers")
@Couple(from = "dispatcher.assigned[i]", to = "clerks[i].customers")
@Couple(from = "clerks[*].served", to = "dispatcher.freed", via = "deskOf")
@Couple(from = "clerks[*].served", to = "served")
public record Bank(Door door, Dispatcher dispatcher, List<Clerk> clerks) {
  /** Makes a bank. The rate is in customers a unit of time. */
  public static Bank of(int clerks, double arrivalRate, double meanServiceTime) {
    return new Bank(
        new Door(arrivalRate),
        new Dispatcher(clerks),
        IntStream.range(0, clerks).mapToObj(desk -> new Clerk(desk, meanServiceTime)).toList());
  }

  Integer deskOf(Visit visit) {
    return visit.desk();
  }
}
