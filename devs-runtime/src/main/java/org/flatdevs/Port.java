package org.flatdevs;

/**
 * A port of one model instance. The generated class {@code XPorts} makes them.
 *
 * <p>Do not implement this interface: it may gain methods.
 */
public sealed interface Port permits InputPort, OutputPort {
  /**
   * Gives the port's owner.
   *
   * @return the instance that the modeller built
   */
  Object model();

  /**
   * Gives the port's name.
   *
   * @return the name that couplings use
   */
  String name();

  /**
   * Gives the type of the messages.
   *
   * @return their class, with type arguments erased
   */
  Class<?> messageType();

  /**
   * Gives the one index that this handle stands for.
   *
   * @return the argument of {@code at}, or {@link TraceListener#NO_INDEX} for the whole port
   */
  int index();
}
