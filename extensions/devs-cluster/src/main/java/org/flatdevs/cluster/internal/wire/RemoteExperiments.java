package org.flatdevs.cluster.internal.wire;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Constructor;
import java.util.function.Supplier;
import org.flatdevs.tools.experiment.Experiment;
import org.flatdevs.tools.internal.cli.ExperimentCommand;
import org.flatdevs.tools.internal.value.Mistake;

/** Makes an experiment again from the names that describe it. */
public final class RemoteExperiments {
  private RemoteExperiments() {}

  public static Experiment<?> experimentOf(Protocol.Study study, ModelCode code) {
    if (!study.definition().isEmpty()) {
      return instantiate(code.find(study.definition()));
    }
    return ExperimentCommand.define(study.arguments(), code::modelNamed);
  }

  public static Experiment<?> instantiate(Class<?> definition) {
    try {
      Constructor<?> constructor = definition.asSubclass(Supplier.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Experiment<?>) requireNonNull(((Supplier<?>) constructor.newInstance()).get());
    } catch (ReflectiveOperationException | ClassCastException failure) {
      throw new Mistake(
          definition.getName()
              + " must supply an Experiment, and have a constructor that takes nothing: "
              + requireNonNullElse(failure.getCause(), failure));
    }
  }
}
