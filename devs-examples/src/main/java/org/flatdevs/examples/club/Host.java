package org.flatdevs.examples.club;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.TimeAdvance;

/** Introduces each newcomer to the one before, whether or not that guest is still there. */
@Atomic
public final class Host {
  private record Introduction(int newcomer, int companion) {}

  private final List<Introduction> pending = new ArrayList<>();
  private int latest = -1;

  @TimeAdvance
  double sigma() {
    return pending.isEmpty() ? Double.POSITIVE_INFINITY : 0;
  }

  @DeltaExt
  void welcome(@InPort IndexedBag<String> hellos) {
    hellos.forEachIndexed(
        (key, hello) -> {
          if (latest >= 0) {
            pending.add(new Introduction(key, latest));
          }
          latest = key;
        });
  }

  @Output
  void introduce(@OutPort IndexedOut<Integer> introductions) {
    pending.forEach(one -> introductions.send(one.newcomer, one.companion));
  }

  @DeltaInt
  void done() {
    pending.clear();
  }
}
