package org.flatdevs.examples.club;

import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/** Says hello, greets the guest that the host names, and leaves when its time is up. */
@Atomic
public final class Guest {
  enum Phase {
    ARRIVING,
    GREETING,
    STAYING
  }

  private final double stay;
  private Phase phase = Phase.ARRIVING;
  private double leavesAt;

  /** The key of the guest to greet. A link that changes is state like this. */
  private int companion;

  private int greeted;

  @NextTime double due;

  public Guest(double stay) {
    this.stay = stay;
  }

  @OnStart
  void arrive(@Now double now) {
    due = now;
    leavesAt = now + stay;
  }

  @Output
  void speak(
      @OutPort Out<String> hello,
      @OutPort IndexedOut<String> greetings,
      @OutPort Out<Farewell> left) {
    switch (phase) {
      case ARRIVING -> hello.send("Good evening");
      case GREETING -> greetings.send(companion, "How do you do?");
      case STAYING -> left.send(new Farewell(stay, greeted));
    }
  }

  @DeltaInt
  void settle(@Now double now) {
    due = phase == Phase.STAYING ? Double.POSITIVE_INFINITY : Math.max(now, leavesAt);
    phase = Phase.STAYING;
  }

  @DeltaExt
  void listen(@Now double now, @InPort Bag<Integer> introductions, @InPort Bag<String> heard) {
    greeted += heard.size();
    if (!introductions.isEmpty()) {
      companion = introductions.first();
      phase = Phase.GREETING;
      due = now;
    }
  }
}
