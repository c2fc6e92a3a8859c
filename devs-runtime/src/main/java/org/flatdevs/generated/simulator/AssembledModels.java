package org.flatdevs.generated.simulator;

import java.util.random.RandomGenerator;
import org.flatdevs.internal.kernel.Setup;

/** The instances of an assembled tree, numbered in canonical order from the root's 0. */
public final class AssembledModels {
  final Setup setup;

  AssembledModels(Setup setup) {
    this.setup = setup;
  }

  /**
   * Finds an instance.
   *
   * @param <T> its type, which assembly has checked
   * @param model its number
   * @return the instance that the modeller built
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <T> T get(int model) {
    return (T) setup.tree().roster().models[model];
  }

  /**
   * Finds a random stream.
   *
   * @param model the number of a model that takes one
   * @return its stream
   */
  public RandomGenerator random(int model) {
    return setup.tree().roster().stream(model);
  }
}
