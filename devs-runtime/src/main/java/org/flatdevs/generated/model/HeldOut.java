package org.flatdevs.generated.model;

import org.flatdevs.Out;
import org.jspecify.annotations.Nullable;

/**
 * An output port for one call of a model that fires alone. It holds a first message instead of
 * delivering it, so that the kernel can pass it to the receiver as an argument. The JIT then needs
 * neither this object nor a {@link SingleBag}, and the message never leaves its register.
 *
 * @param <T> the type of the messages
 */
public abstract class HeldOut<T> implements Out<T> {
  /** Makes the runtime's port. */
  protected HeldOut() {}

  /**
   * Comes after the output function.
   *
   * @return the one message that was sent, or null if none was or they have been delivered
   */
  public abstract @Nullable T take();
}
