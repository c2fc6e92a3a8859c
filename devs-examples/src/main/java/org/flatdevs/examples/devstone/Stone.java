package org.flatdevs.examples.devstone;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** The atomic model: passive until input arrives, then due at once with one message. */
@Atomic
public final class Stone {
  private static final Integer TOKEN = 0;

  private final Work work;
  private long burnt = 1;

  long internals;
  long externals;
  long received;

  @TimeAdvance double sigma = Double.POSITIVE_INFINITY;

  public Stone(Work work) {
    this.work = work;
  }

  @DeltaExt
  void activate(@InPort Bag<Integer> in) {
    burnt = Work.burn(burnt, work.external());
    externals++;
    received += in.size();
    sigma = 0;
  }

  @Output
  void emit(@OutPort Out<Integer> out) {
    out.send(TOKEN);
  }

  @DeltaInt
  void passivate() {
    burnt = Work.burn(burnt, work.internal());
    internals++;
    sigma = Double.POSITIVE_INFINITY;
  }
}
