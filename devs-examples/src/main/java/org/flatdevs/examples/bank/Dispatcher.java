package org.flatdevs.examples.bank;

import java.util.ArrayDeque;
import java.util.Deque;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Keeps the line, and sends its first customer to the desk that has been free the longest. */
@Atomic
public final class Dispatcher {
  private final Deque<Customer> line = new ArrayDeque<>();
  private final Deque<Integer> freeDesks = new ArrayDeque<>();

  public Dispatcher(int desks) {
    for (int desk = 0; desk < desks; desk++) {
      freeDesks.add(desk);
    }
  }

  @TimeAdvance
  double timeAdvance() {
    return line.isEmpty() || freeDesks.isEmpty() ? Double.POSITIVE_INFINITY : 0;
  }

  @DeltaExt
  void note(@InPort Bag<Customer> customers, @InPort Bag<Integer> freed) {
    for (Customer customer : customers) {
      line.add(customer);
    }
    for (Integer desk : freed) {
      freeDesks.add(desk);
    }
  }

  @Output
  void call(@OutPort IndexedOut<Customer> assigned) {
    assigned.send(freeDesks.getFirst(), line.getFirst());
  }

  @DeltaInt
  void moveUp() {
    line.removeFirst();
    freeDesks.removeFirst();
  }

  /** How many customers are waiting. */
  public int lineLength() {
    return line.size();
  }
}
