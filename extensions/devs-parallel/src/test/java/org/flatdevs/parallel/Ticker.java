package org.flatdevs.parallel;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Lookahead;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/**
 * Sends its count each period, a set number of times, and runs a test's own code in its functions.
 */
@Atomic
class Ticker {
  final List<String> heard = new ArrayList<>();
  int count;

  @Lookahead double lookahead;
  @TimeAdvance double sigma;

  private final double period;
  private final int times;

  Ticker(double period, int times) {
    this.period = period;
    this.times = times;
    sigma = times == 0 ? Double.POSITIVE_INFINITY : period;
  }

  void onOutput() {}

  void onInternal() {}

  void onInput() {}

  @Output
  void tick(@OutPort Out<Integer> out) {
    onOutput();
    out.send(count);
  }

  @DeltaInt
  void next() {
    sigma = ++count < times ? period : Double.POSITIVE_INFINITY;
    onInternal();
  }

  @DeltaExt
  void hear(double elapsed, @Now double now, @InPort Bag<Integer> in) {
    heard.add(now + " " + in);
    sigma -= elapsed;
    onInput();
  }
}
