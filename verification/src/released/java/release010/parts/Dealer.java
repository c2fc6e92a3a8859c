package release010.parts;

import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Sends a number to each index in turn, once a unit. */
@Atomic
public final class Dealer {
  private final int indices;
  private int dealt;

  @TimeAdvance final double period = 1;

  public Dealer(int indices) {
    this.indices = indices;
  }

  @Output
  void deal(@OutPort IndexedOut<Integer> cards) {
    cards.send(dealt % indices, dealt);
  }

  @DeltaInt
  void count() {
    dealt++;
  }
}
