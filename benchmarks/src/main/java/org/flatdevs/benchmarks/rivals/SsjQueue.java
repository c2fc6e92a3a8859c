package org.flatdevs.benchmarks.rivals;

import java.util.ArrayDeque;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.RandomVariateGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.stat.Tally;

/**
 * Servers with one line on SSJ, with its own generators and collectors. Like a station, it keeps
 * the wait, the time, the line's length and the busy servers. Its event list is the quickest for so
 * few events.
 */
public final class SsjQueue {
  private record Customer(double arrived) {}

  private final Simulator simulator = new Simulator();
  private final RandomVariateGen gaps = new ExponentialGen(new MRG32k3a(), 1);
  private final RandomVariateGen services;
  private final int servers;
  private final ArrayDeque<Customer> line = new ArrayDeque<>();
  private final Tally waits = new Tally();
  private final Tally times = new Tally();
  private final Accumulate lineLength = new Accumulate(simulator);
  private final Accumulate busyServers = new Accumulate(simulator);
  private int busy;

  public SsjQueue(int servers, double meanService) {
    this.servers = servers;
    services = new ExponentialGen(new MRG32k3a(), 1 / meanService);
  }

  /** Gives the mean wait. */
  public double run(double end) {
    simulator.init(new DoublyLinked());
    new Event(simulator) {
      @Override
      public void actions() {
        line.add(new Customer(simulator.time()));
        serve();
        if (simulator.time() < end) {
          schedule(gaps.nextDouble());
        }
      }
    }.schedule(gaps.nextDouble());
    simulator.start();
    return waits.average();
  }

  private void serve() {
    if (busy < servers && !line.isEmpty()) {
      Customer customer = line.remove();
      waits.add(simulator.time() - customer.arrived);
      busy++;
      new Event(simulator) {
        @Override
        public void actions() {
          times.add(simulator.time() - customer.arrived);
          busy--;
          serve();
        }
      }.schedule(services.nextDouble());
    }
    lineLength.update(line.size());
    busyServers.update(busy);
  }
}
