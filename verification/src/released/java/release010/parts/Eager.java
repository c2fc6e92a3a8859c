package release010.parts;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Collision;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Counts its input, and reports every two units. Its collisions are external first. */
@Atomic(collision = Collision.EXTERNAL_FIRST)
public final class Eager implements Stage {
  private int count;

  @TimeAdvance double sigma = 2;

  public Eager() {}

  @DeltaExt
  void count(double elapsed, @InPort Bag<Integer> in) {
    count += in.size() + in.first();
    sigma -= elapsed;
  }

  @Output
  void report(@OutPort Out<Integer> out) {
    out.send(count % 100);
  }

  @DeltaInt
  void restart() {
    sigma = 2;
  }
}
