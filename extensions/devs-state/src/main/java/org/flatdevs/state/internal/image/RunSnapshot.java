package org.flatdevs.state.internal.image;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.internal.engine.Members;
import org.flatdevs.internal.engine.RunState;
import org.flatdevs.internal.engine.Structure;

/**
 * A paused run in memory: what the driver saves, the models' states, and the messages that wait.
 */
public final class RunSnapshot {
  private final Driver<?> driver;
  private final RunState run;
  private final ModelStates states;
  private final Image messages;
  private final Image parameters;

  public RunSnapshot(Driver<?> driver, Scope access, String user) {
    if (driver.assembled().modelList().remote != null) {
      throw new IllegalArgumentException(
          user
              + " needs every state in this JVM, but deferred components stay on their nodes. Write"
              + " a checkpoint instead.");
    }
    this.driver = driver;
    run = driver.save();
    Structure structure = driver.assembled();
    Scope scope = access.without(structure::includes);
    Members members = structure.modelList().members;
    int[] models =
        IntStream.concat(
                IntStream.range(0, structure.size()),
                members == null ? IntStream.empty() : IntStream.of(members.living().toArray()))
            .toArray();
    int[] atomics =
        IntStream.of(models).filter(model -> structure.type(model).isAtomic()).toArray();
    parameters =
        Image.of(
            members == null
                ? List.of()
                : IntStream.of(models)
                    .boxed()
                    .flatMap(model -> Parameters.of(structure, model, scope).values().stream())
                    .toList(),
            scope.lenient());
    states = ModelStates.checked(structure.modelList(), atomics, scope, user);
    // A receiver may change a message. One that cannot be read is taken not to change.
    messages =
        Image.of(
            Stream.concat(run.queued().stream(), run.offered().stream())
                .map(RunState.Input::message)
                .toList(),
            scope.lenient());
  }

  public List<Members.SavedPopulation> populations() {
    return run.populations();
  }

  public double time() {
    return run.time();
  }

  public void restore() {
    driver.restore(
        run,
        () -> {
          messages.restore();
          parameters.restore();
          states.restore();
        });
  }
}
