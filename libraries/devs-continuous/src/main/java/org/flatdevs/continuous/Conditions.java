package org.flatdevs.continuous;

import java.util.ArrayList;
import java.util.List;

/**
 * All the conditions of some equations. One is looked at only when it is due, or a curve that it
 * reads is replaced.
 */
final class Conditions<O> {
  private final List<WatchedCondition<O>> all = new ArrayList<>();
  private final Trajectories trajectories;
  private final Dependencies dependencies;
  private final Schedule schedule;
  private final IndexSet stale;

  Conditions(List<Definition.Condition<O>> definitions, Trajectories trajectories) {
    this.trajectories = trajectories;
    dependencies = new Dependencies(trajectories.variables.length, definitions.size());
    schedule = new Schedule(definitions.size());
    stale = new IndexSet(definitions.size());
    Evaluator evaluator =
        new Evaluator(trajectories.variables, trajectories.exact, trajectories.clock, dependencies);
    for (Definition.Condition<O> definition : definitions) {
      stale.add(all.size());
      all.add(
          new WatchedCondition<>(definition, all.size(), trajectories, evaluator, dependencies));
    }
  }

  long dueTick() {
    return schedule.firstTick();
  }

  /**
   * Gives those that have crossed, in the order of their declaration. All are found before any
   * reacts, so that one reaction cannot hide another's crossing.
   */
  List<Definition.Condition<O>> crossed(boolean afterAJump) {
    if (all.isEmpty()) {
      return List.of();
    }
    while (schedule.firstTick() == trajectories.clock.now) {
      // Its reaction may turn them back, so those that share its variables must first see where
      // they are.
      for (int variable : dependencies.readBy(schedule.first())) {
        dependencies.addReaders(variable, stale);
      }
      stale.add(schedule.first());
      schedule.set(schedule.first(), TickClock.NEVER);
    }
    for (int i = 0; i < trajectories.changed.size(); i++) {
      dependencies.addReaders(trajectories.changed.get(i), stale);
    }
    stale.sort();
    List<Definition.Condition<O>> crossed = new ArrayList<>();
    for (int i = 0; i < stale.size(); i++) {
      WatchedCondition<O> condition = all.get(stale.get(i));
      if (condition.hasCrossed(afterAJump)) {
        crossed.add(condition.definition);
      }
    }
    return crossed;
  }

  /** Ends a transition. */
  void reschedule(Integration integration) {
    for (int i = 0; i < stale.size(); i++) {
      schedule.set(stale.get(i), all.get(stale.get(i)).nextTick(integration));
    }
    stale.clear();
  }
}
