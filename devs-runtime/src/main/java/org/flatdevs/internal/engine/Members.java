package org.flatdevs.internal.engine;

import java.util.List;
import org.flatdevs.Population;
import org.jspecify.annotations.Nullable;

/**
 * The models in a tree's populations. Each has a number above those of the fixed models, which says
 * nothing of its order, and goes to another model some time after it retires.
 */
public interface Members {
  /** One population in a saved run, with its living members in the order of their keys. */
  record SavedPopulation(Population<?> population, int nextKey, List<SavedMember> members) {}

  /**
   * One member in a saved run.
   *
   * @param atomics those in it, but not in a population of its own, in canonical order
   * @param populations its own, likewise
   * @param place what the run knew of it, unless it comes from a file
   */
  record SavedMember(
      int key,
      Object instance,
      List<SavedAtomic> atomics,
      List<SavedPopulation> populations,
      @Nullable Object place) {}

  /** An atomic model's times, in ticks, and its random stream if it takes one. */
  record SavedAtomic(long last, long next, @Nullable RandomStream stream) {}

  ModelType type(int model);

  Object instance(int model);

  @Nullable RandomStream stream(int model);

  String path(int model);

  /**
   * A number that lasts, and stands for every model whose path differs from this one's only in its
   * keys.
   */
  int kindOf(int model);

  /** Whether an object is a population, or a living model in one. */
  boolean includes(Object object);

  /** Every living model in a population, in canonical order. */
  IntList living();
}
