package org.flatdevs.benchmarks.models;

import java.util.ArrayDeque;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Servers with one line and one arrival in a unit of time, in models that do only that. */
@Coupled
@Couple(from = "door.out", to = "desk.in")
@Couple(from = "desk.out", to = "exit.in")
public record PlainQueue(Door door, Desk desk, Exit exit) {
  public record Customer(double arrived) {}

  public static PlainQueue of(int servers, double meanService) {
    return new PlainQueue(new Door(), new Desk(servers, meanService), new Exit());
  }

  @Atomic
  public static final class Door {
    @TimeAdvance double sigma;

    @Output
    void admit(@Now double now, @OutPort Out<Customer> out) {
      out.send(new Customer(now));
    }

    @OnStart
    @DeltaInt
    void plan(RandomGenerator random) {
      sigma = random.nextExponential();
    }
  }

  @Atomic
  public static final class Desk {
    private record Service(double end, Customer customer) implements Comparable<Service> {
      @Override
      public int compareTo(Service other) {
        return Double.compare(end, other.end);
      }
    }

    private final int servers;
    private final double meanService;
    private final ArrayDeque<Customer> line = new ArrayDeque<>();
    private final PriorityQueue<Service> services = new PriorityQueue<>();
    private double waits;
    private long started;

    @NextTime double due = Double.POSITIVE_INFINITY;

    Desk(int servers, double meanService) {
      this.servers = servers;
      this.meanService = meanService;
    }

    public double meanWait() {
      return waits / (double) started;
    }

    @DeltaExt
    void arrive(@Now double now, RandomGenerator random, @InPort Bag<Customer> in) {
      for (Customer customer : in) {
        line.add(customer);
      }
      serve(now, random);
    }

    @Output
    void release(@OutPort Out<Customer> out) {
      out.send(services.element().customer);
    }

    @DeltaInt
    void finish(@Now double now, RandomGenerator random) {
      services.remove();
      serve(now, random);
    }

    private void serve(double now, RandomGenerator random) {
      while (services.size() < servers && !line.isEmpty()) {
        Customer customer = line.remove();
        waits += now - customer.arrived;
        started++;
        services.add(new Service(now + meanService * random.nextExponential(), customer));
      }
      due = services.isEmpty() ? Double.POSITIVE_INFINITY : services.element().end;
    }
  }

  @Atomic
  public static final class Exit {
    long count;

    @DeltaExt
    void take(@InPort Bag<Customer> in) {
      count += in.size();
    }
  }
}
