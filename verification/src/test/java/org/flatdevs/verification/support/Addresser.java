package org.flatdevs.verification.support;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;

/** Sends its name to some indices, at time 1. */
@Atomic
public final class Addresser {
  public final List<String> heard = new ArrayList<>();

  private final String name;
  private final int[] indices;

  @NextTime double due = 1;

  public Addresser(String name, int... indices) {
    this.name = name;
    this.indices = indices;
  }

  @Output
  void address(@OutPort IndexedOut<String> out) {
    for (int index : indices) {
      out.send(index, name + index);
    }
  }

  @DeltaInt
  void rest() {
    due = Double.POSITIVE_INFINITY;
  }

  @DeltaExt
  void hear(@InPort Bag<String> in) {
    heard.addAll(in.toList());
  }
}
