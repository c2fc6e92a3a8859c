package release010.parts;

import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/** Repeats the sum of its input one unit later. Its collisions are internal first. */
@Atomic
public final class Echo extends Base implements Stage {
  private int sum;

  public Echo() {}

  @DeltaExt
  void hear(double elapsed, @InPort Bag<Integer> in) {
    sum = (int) elapsed;
    in.forEach(number -> sum += number);
    sigma = 1;
  }

  @Output
  void repeat(@OutPort Out<Integer> out) {
    out.send(sum % 100);
  }
}
