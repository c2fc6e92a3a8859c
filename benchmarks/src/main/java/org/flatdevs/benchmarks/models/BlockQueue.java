package org.flatdevs.benchmarks.models;

import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.benchmarks.models.PlainQueue.Customer;
import org.flatdevs.blocks.Distribution;
import org.flatdevs.blocks.Sink;
import org.flatdevs.blocks.Source;
import org.flatdevs.blocks.Station;

/** {@link PlainQueue} from ready-made blocks. */
@Coupled
@Couple(from = "door.out", to = "desk.in")
@Couple(from = "desk.out", to = "exit.in")
public record BlockQueue(Source<Customer> door, Station<Customer> desk, Sink<Customer> exit) {
  public static BlockQueue of(int servers, double meanService) {
    return new BlockQueue(
        new Source<>(Distribution.exponential(1), (number, time, random) -> new Customer(time)),
        new Station<>(servers, Distribution.exponential(meanService)),
        new Sink<>());
  }
}
