package org.flatdevs.generated.model;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedBag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;

/** Supplies the parameters of the function that is being called. Ports are numbered by name. */
public interface Arguments {
  /**
   * Supplies {@code @Now}.
   *
   * @return the current time
   */
  double now();

  /**
   * Supplies {@code @Resolution}, which only a start hook takes.
   *
   * @return the length of a tick
   */
  default double resolution() {
    throw new IllegalStateException("Only a start hook takes the resolution.");
  }

  /**
   * Supplies the elapsed time.
   *
   * @return the time since the model's last transition
   */
  double elapsed();

  /**
   * Supplies the random stream.
   *
   * @return the model's own
   */
  RandomGenerator random();

  /**
   * Supplies an input port.
   *
   * @param <T> the type of its messages
   * @param port its number among the inputs
   * @return its bag
   */
  <T> Bag<T> bag(int port);

  /**
   * Supplies an indexed input port.
   *
   * @param <T> the type of its messages
   * @param port its number among the inputs
   * @return its bag
   */
  default <T> IndexedBag<T> indexedBag(int port) {
    return (IndexedBag<T>) this.<T>bag(port);
  }

  /**
   * Supplies an output port.
   *
   * @param <T> the type of its messages
   * @param port its number among the outputs
   * @return the port
   */
  <T> Out<T> out(int port);

  /**
   * Supplies an indexed output port.
   *
   * @param <T> the type of its messages
   * @param port its number among the outputs
   * @return the port
   */
  <T> IndexedOut<T> indexedOut(int port);

  /**
   * Finds the adapter of a type that a {@link Dispatch} has no case for.
   *
   * @return the adapter of the model that is being called
   */
  AtomicAdapter adapter();
}
