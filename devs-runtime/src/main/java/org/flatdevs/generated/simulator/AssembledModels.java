package org.flatdevs.generated.simulator;

import java.util.random.RandomGenerator;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.Setup;

/** The instances of an assembled tree, numbered in canonical order from the root's 0. */
public final class AssembledModels {
  final Tree tree;
  final Setup setup;

  AssembledModels(Tree tree, Setup setup) {
    this.tree = tree;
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
    return (T) tree.modelList().models[model];
  }

  /**
   * Finds a random stream.
   *
   * @param model the number of a model that takes one
   * @return its stream
   */
  public RandomGenerator random(int model) {
    return tree.modelList().stream(model);
  }
}
