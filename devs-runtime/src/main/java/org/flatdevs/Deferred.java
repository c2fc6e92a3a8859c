package org.flatdevs;

import java.io.Serializable;
import java.util.function.Supplier;

/**
 * A component that is built where it runs. It lets a model be larger than any one machine of a
 * cluster: only the node that runs the component builds it.
 *
 * <pre>{@code
 * record Country(List<Deferred<Town>> towns) {
 *   static Country of(int count) {
 *     return new Country(
 *         IntStream.range(0, count).mapToObj(i -> Deferred.of(() -> Town.load(i))).toList());
 *   }
 * }
 * }</pre>
 *
 * <p>Its couplings, paths and random streams are those of a plain {@code T}. A local engine builds
 * it when the simulation is made.
 *
 * @param <T> an atomic or a coupled model, or a sealed type of models
 */
public sealed interface Deferred<T> permits HeldDeferred {
  /**
   * A supplier that can be sent to a node even if it is a lambda. The compiler picks it by itself.
   *
   * @param <T> the type of the model
   */
  @FunctionalInterface
  interface Factory<T> extends Supplier<T>, Serializable {}

  /**
   * Defers a component that a lambda or a method reference builds.
   *
   * @param <T> the type of the model
   * @param factory gives the same model on any machine. It is called again if a node is lost
   * @return a new deferred component
   */
  static <T> Deferred<T> of(Factory<? extends T> factory) {
    return new HeldDeferred<>(factory);
  }

  /**
   * Defers a component that any supplier builds.
   *
   * @param <T> the type of the model
   * @param factory gives the same model on any machine. It is called again if a node is lost
   * @return a new deferred component
   */
  static <T> Deferred<T> of(Supplier<? extends T> factory) {
    return new HeldDeferred<>(factory);
  }

  /**
   * Gives the model, once a local engine has built it.
   *
   * @return the same instance each time
   * @throws IllegalStateException before its simulation is made, and on a cluster
   */
  T get();
}
