package org.flatdevs.examples.epidemic;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import org.flatdevs.Bag;
import org.flatdevs.Out;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellInput;
import org.flatdevs.cells.Publication;

/**
 * Adds up the districts' cases. It orders a lockdown at its limit, and lifts it at a quarter of
 * that.
 */
@Atomic
public final class Ministry {
  private static final double DAYS_OF_NOTICE = 3;

  private final int limit;
  private final Map<CellId, Integer> casesByDistrict = new HashMap<>();
  private int cases;
  private boolean lockdown;

  @NextTime double due = Double.POSITIVE_INFINITY;

  public Ministry(int limit) {
    this.limit = limit;
  }

  @DeltaExt
  void count(@Now double now, @InPort Bag<Publication<District>> reports) {
    for (Publication<District> report : reports) {
      int infected = report.state().infected();
      cases += infected - requireNonNullElse(casesByDistrict.put(report.cell(), infected), 0);
    }
    if (due == Double.POSITIVE_INFINITY && (lockdown ? cases <= limit / 4 : cases >= limit)) {
      due = now + DAYS_OF_NOTICE;
    }
  }

  @Output
  void order(@OutPort Out<CellInput<Boolean>> orders) {
    orders.send(CellInput.toAll(!lockdown));
  }

  @DeltaInt
  void enforce() {
    lockdown = !lockdown;
    due = Double.POSITIVE_INFINITY;
  }

  public int cases() {
    return cases;
  }
}
