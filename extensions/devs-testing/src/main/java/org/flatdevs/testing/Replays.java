package org.flatdevs.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;

/** Plays what was done to one model again on new ones, to find the flaws that one run hides. */
final class Replays<M> {
  private final Supplier<M> models;
  private final BiFunction<M, Settings, Simulation<M>> simulator;
  private final Settings settings;
  private final List<Consumer<Run<M>>> script = new ArrayList<>();

  /** Every replay injects the same objects, so only the first run may see them unchanged. */
  private final NotedMessages inputs = new NotedMessages();

  Replays(Supplier<M> models, BiFunction<M, Settings, Simulation<M>> simulator, Settings settings) {
    this.models = models;
    this.simulator = simulator;
    this.settings = settings;
  }

  Run<M> first() {
    return new Run<>(models.get(), simulator, settings);
  }

  void add(Consumer<Run<M>> action) {
    script.add(action);
  }

  void noteInput(Object message) {
    inputs.note(message);
  }

  void checkPurity(M original, RunawayLimits limits) {
    replay(Probe.checkingPurity(), original, limits);
  }

  void checkRepetition(M original, RunawayLimits limits) {
    replay(Probe.plain(), original, limits)
        .assertRepeatedBy(replay(Probe.plain(), original, limits));
  }

  void checkBagOrder(M original, RunawayLimits limits) {
    History plain = replay(Probe.plain(), original, limits);
    for (Probe probe : Probe.reordering()) {
      plain.assertSameResultAs(replay(probe, original, limits));
    }
  }

  /**
   * Reading every message after every function would take quadratic time. So one replay finds a
   * message that changes, and a second watches that one alone to name the function.
   */
  void checkMessages(M original, RunawayLimits limits) {
    requireUnchanged(inputs, "An input was changed: ");
    NotedMessages all = new NotedMessages();
    replay(Probe.noting(all), original, limits);
    all.firstChanged().ifPresent(changed -> replay(Probe.watching(changed), original, limits));
    requireUnchanged(
        all, "A message was changed outside the outputs and transitions, as by a stop hook: ");
  }

  private static void requireUnchanged(NotedMessages noted, String complaint) {
    noted
        .firstChanged()
        .ifPresent(
            changed -> {
              throw new AssertionError(complaint + noted.changeTo(changed).orElseThrow());
            });
  }

  private History replay(Probe probe, M original, RunawayLimits limits) {
    History history = new History();
    limits.guard(
        () -> {
          M model = models.get();
          if (model == original) {
            throw new IllegalArgumentException(
                "The checks need a new model for each run. Write () -> new X(...).");
          }
          try {
            Run<M> again = new Run<>(model, simulator, settings.withEngine(probe));
            try (Simulation<M> simulation = again.simulation) {
              history.follow(simulation);
              script.forEach(action -> action.accept(again));
              history.end(simulation);
            }
          } catch (SimulationException fault) {
            throw probe.explain(fault);
          }
        });
    return history;
  }
}
