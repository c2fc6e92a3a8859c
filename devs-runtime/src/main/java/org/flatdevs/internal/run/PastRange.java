package org.flatdevs.internal.run;

import org.flatdevs.SimulationException;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.kernel.Faults;
import org.flatdevs.internal.kernel.Setup;
import org.flatdevs.internal.type.ModelType;

/** Words the fault of a run whose next event the clock cannot reach. */
final class PastRange {
  private PastRange() {}

  /** Every model that is not passive is now out of range, so the first of them is named. */
  static SimulationException fault(Setup setup, Faults faults, long now) {
    Roster roster = setup.tree().roster();
    for (int model = 0; model < roster.size(); model++) {
      ModelType type = roster.type(model);
      double advance;
      try {
        advance =
            type.isAtomic() ? type.atomic().timeAdvance(roster.models[model]) : Double.MAX_VALUE;
      } catch (Throwable cause) {
        return faults.threw(model, Role.TIME_ADVANCE, now, cause);
      }
      if (advance < Double.MAX_VALUE) {
        String reason = "its time advance of " + advance + " puts its next event ";
        return faults.broke(model, Role.TIME_ADVANCE, now, reason + setup.clock().pastRange());
      }
    }
    return faults.broke(
        Tree.ROOT, Role.TIME_ADVANCE, now, "the next event is " + setup.clock().pastRange());
  }
}
