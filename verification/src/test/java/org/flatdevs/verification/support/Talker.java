package org.flatdevs.verification.support;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Sends set messages at set times. */
@Atomic
public final class Talker {
  private record Line(double time, List<String> messages) {}

  private final Deque<Line> script = new ArrayDeque<>();
  private double now;

  public static Talker at(double time, String... messages) {
    return new Talker().then(time, messages);
  }

  public Talker then(double time, String... messages) {
    script.add(new Line(time, Arrays.asList(messages)));
    return this;
  }

  @TimeAdvance
  double timeAdvance() {
    return script.isEmpty() ? Double.POSITIVE_INFINITY : script.getFirst().time() - now;
  }

  @Output
  void say(@OutPort Out<String> out) {
    script.getFirst().messages().forEach(out::send);
  }

  @DeltaInt
  void advance() {
    now = script.removeFirst().time();
  }
}
