package org.flatdevs.verification.support;

import java.util.ArrayList;
import java.util.List;
import org.flatdevs.Bag;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.Now;

/** Notes each bag that it is given, with the time. */
@Atomic
public final class Hearer {
  public final List<String> heard = new ArrayList<>();

  @DeltaExt
  void hear(@Now double now, @InPort Bag<String> in) {
    heard.add(now + " " + in);
  }
}
