package org.flatdevs.verification.deferred;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Deferred;
import org.flatdevs.IndexedOut;
import org.flatdevs.Population;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.verification.random.Part;

/** Small models with deferred components. */
final class Models {
  static final List<String> HOOKS = Collections.synchronizedList(new ArrayList<>());

  private Models() {}

  /** Sends once, to an index. */
  @Atomic
  static final class Caller {
    private final int index;
    @TimeAdvance double sigma = 1;

    Caller(int index) {
      this.index = index;
    }

    @Output
    void call(@OutPort IndexedOut<Integer> out) {
      out.send(index, index);
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  /** Notes its hooks. Its comparator cannot be made again from bytes. */
  @Atomic
  static final class Room {
    final PriorityQueue<Integer> heard = new PriorityQueue<>((one, other) -> other - one);
    private final String name;

    Room(String name) {
      this.name = name;
    }

    @OnStart
    void start(@Now double now) {
      HOOKS.add(name + " starts at " + now);
    }

    @DeltaExt
    void hear(@InPort Bag<Integer> in) {
      in.forEach(heard::add);
    }

    @OnStop
    void stop(@Now double now) {
      HOOKS.add(name + " stops at " + now + " with " + heard);
      if (name.equals("locked")) {
        throw new IllegalStateException("It is locked.");
      }
    }
  }

  @Coupled
  @InPort(value = "in", indexed = true)
  @Couple(from = "in[k]", to = "rooms[k].in", via = "checked")
  record House(List<Room> rooms) {
    static House of(String... names) {
      return new House(Stream.of(names).map(Room::new).toList());
    }

    Integer checked(Integer message) {
      return message == 2 ? null : message;
    }
  }

  /** Its caller's index is for whichever houses have such a room. */
  @Coupled
  @Couple(from = "caller.out[k]", to = "houses[*].in[k]")
  record Lane(Caller caller, List<Deferred<House>> houses) {}

  @Coupled
  @SuppressWarnings("UnfedInput")
  record Hostel(Population<Room> rooms) {}

  @Coupled
  record Resort(Deferred<Hostel> hostel) {}

  /** Two models that talk with no lookahead, so a conservative run must keep them together. */
  @Coupled
  @SuppressWarnings("UnfedInput")
  @Couple(from = "one.x", to = "other.a")
  @Couple(from = "other.x", to = "one.a")
  record Couplet(Part one, Part other) {}

  @Coupled
  record Verse(List<Couplet> couplets) {}

  /** Its input cannot travel, but what its Z function makes of that can. */
  @Coupled
  @InPort("in")
  @Couple(from = "in", to = "house.in[0]", via = "size")
  record Porch(Deferred<House> house) {
    Integer size(LinkedBlockingQueue<?> queue) {
      return queue.size();
    }
  }

  /** Its members hold deferred components. */
  @Coupled
  record Estate(Population<Lane> lanes) {}
}
