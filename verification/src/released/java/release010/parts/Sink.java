package release010.parts;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.InitialElapsed;

/** A generic model that is always passive. */
@Atomic
public final class Sink<T> {
  @InitialElapsed final double spent = 2;

  private final List<T> kept = new ArrayList<>();

  public Sink() {}

  @DeltaExt
  void keep(@InPort Bag<T> in) {
    kept.addAll(in.toList());
  }

  public List<T> kept() {
    return kept;
  }
}
