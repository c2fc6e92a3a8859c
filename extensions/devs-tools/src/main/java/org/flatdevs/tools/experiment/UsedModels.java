package org.flatdevs.tools.experiment;

import com.google.common.collect.MapMaker;
import java.util.Collections;
import java.util.Set;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.model.CellSpaces;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.model.States;
import org.flatdevs.tools.internal.value.Members;

/**
 * The atomic models that an experiment has already run. One that comes again would start where it
 * left off, and on two threads at once it would be corrupted. The set is weak, so it keeps none
 * alive.
 */
final class UsedModels {
  /** Ends the whole experiment, since the figures of the other replications may be wrong too. */
  static final class Shared extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Shared(String place) {
      super(
          "Two replications share one instance as "
              + place
              + ", so the second would start from the first's state. Have the factory make every"
              + " component anew.");
    }
  }

  private final Set<Object> used = Collections.newSetFromMap(new MapMaker().weakKeys().makeMap());

  /** Notes the models of a run that has yet to start, or refuses it. */
  void add(Simulation<?> simulation) {
    Nodes.walk(
        simulation.structure(),
        node -> {
          if (States.isRemote(node)) {
            return;
          }
          boolean hasState =
              CellSpaces.isSpace(node)
                  || (node.isAtomic() && !Members.isImmutable(node.model().getClass()));
          if (hasState && !used.add(node.model())) {
            throw new Shared(node.toString());
          }
          node.populations()
              .forEach(
                  (name, population) -> {
                    if (!used.add(population)) {
                      throw new Shared("the population " + name + " of " + node);
                    }
                  });
        });
  }
}
