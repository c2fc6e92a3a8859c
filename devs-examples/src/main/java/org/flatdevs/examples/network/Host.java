package org.flatdevs.examples.network;

import java.util.random.RandomGenerator;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Sends packets at random times to the other routers. */
@Atomic
public final class Host {
  private final int self;
  private final int routers;
  private final double rate;
  private int destination;

  @TimeAdvance double sigma;

  Host(int self, int routers, double rate) {
    this.self = self;
    this.routers = routers;
    this.rate = rate;
  }

  @Output
  void send(@Now double now, @OutPort Out<Packet> packets) {
    packets.send(new Packet(self, destination, now));
  }

  @OnStart
  @DeltaInt
  void awaitNext(RandomGenerator random) {
    sigma = random.nextExponential() / rate;
    destination = (self + 1 + random.nextInt(routers - 1)) % routers;
  }
}
