package org.flatdevs.tools;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Notes what reaches it, and sends each text and number on one unit of time later. */
@Atomic
public final class Desk {
  public enum Size {
    SMALL,
    EXTRA_LARGE
  }

  public record Order(String item, int count, double price, Size size) {}

  /** A model with one port, whose memory does not grow. */
  @Atomic
  public static final class Meter {
    long bags;
    double total;
    double last;

    @DeltaExt
    void read(@Now double now, @InPort Bag<Double> level) {
      bags++;
      last = now;
      level.forEach(value -> total += value);
    }
  }

  public final transient List<String> log = new ArrayList<>();

  private final Deque<Object> waiting = new ArrayDeque<>();
  private String phase = "idle";

  @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

  @DeltaExt
  void take(
      @Now double now,
      @InPort Bag<Order> orders,
      @InPort Bag<String> notes,
      @InPort Bag<Double> levels) {
    log.add(now + " " + orders + " " + notes + " " + levels);
    for (String note : notes) {
      if (note.equals("boom")) {
        throw new IllegalStateException("The desk broke.");
      }
      waiting.add(note);
      phase = note;
    }
    levels.forEach(waiting::add);
    sigma = 1;
  }

  @Output
  void echo(@OutPort Out<String> said, @OutPort Out<Double> shown) {
    for (Object message : waiting) {
      if (message instanceof String text) {
        said.send(text);
      } else {
        shown.send((Double) message);
      }
    }
  }

  @DeltaInt
  void rest() {
    waiting.clear();
    phase = phase.isEmpty() ? phase : "idle";
    sigma = Double.POSITIVE_INFINITY;
  }
}
