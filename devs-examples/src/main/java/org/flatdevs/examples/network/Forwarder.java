package org.flatdevs.examples.network;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flatdevs.Bag;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/**
 * Sends each packet one hop further, after the delay of that link, or delivers it if it has
 * arrived.
 */
@Atomic
public final class Forwarder {
  private record Held(double due, Packet packet) {}

  private final int self;
  private final List<Graph.Hop> hops;

  /** In the order in which they leave. */
  private final List<Held> held = new ArrayList<>();

  /** How many packets have come from each neighbour. */
  final SortedMap<Integer, Long> received = new TreeMap<>();

  Forwarder(int self, List<Graph.Hop> hops) {
    this.self = self;
    this.hops = hops;
  }

  @NextTime
  double due() {
    return held.isEmpty() ? Double.POSITIVE_INFINITY : held.get(0).due;
  }

  @DeltaExt
  void take(@Now double now, @InPort Bag<Packet> own, @InPort IndexedBag<Packet> in) {
    own.forEach(packet -> hold(now, packet));
    in.forEachIndexed(
        (neighbour, packet) -> {
          received.merge(neighbour, 1L, Long::sum);
          hold(now, packet);
        });
  }

  private void hold(double now, Packet packet) {
    double due = now + hops.get(packet.destination()).delay();
    int place = held.size();
    while (place > 0 && held.get(place - 1).due > due) {
      place--;
    }
    held.add(place, new Held(due, packet));
  }

  @Output
  void pass(@Now double now, @OutPort IndexedOut<Packet> out, @OutPort Out<Delivery> delivered) {
    Packet packet = held.get(0).packet;
    if (packet.destination() == self) {
      delivered.send(new Delivery(packet.source(), self, now - packet.sentAt()));
    } else {
      out.send(hops.get(packet.destination()).neighbour(), packet);
    }
  }

  @DeltaInt
  void release() {
    held.remove(0);
  }
}
