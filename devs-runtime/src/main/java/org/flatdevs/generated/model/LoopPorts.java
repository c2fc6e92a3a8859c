package org.flatdevs.generated.model;

/** Supplies the ports of a {@link TypeLoop}, which serve every model of its type. */
public interface LoopPorts {
  /**
   * Supplies an input port.
   *
   * @param <T> the type of its messages
   * @param port its number among the inputs
   * @return its bag
   */
  <T> LoopBag<T> bag(int port);

  /**
   * Supplies an output port.
   *
   * @param <T> the type of its messages
   * @param port its number among the outputs
   * @return the port
   */
  <T> LoopOut<T> out(int port);
}
