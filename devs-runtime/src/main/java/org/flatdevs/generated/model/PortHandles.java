package org.flatdevs.generated.model;

import static java.util.Objects.requireNonNull;

import org.flatdevs.InputPort;
import org.flatdevs.OutputPort;

/** Makes the handles that a generated {@code XPorts} returns. */
public final class PortHandles {
  private PortHandles() {}

  /**
   * Makes a handle to an input port.
   *
   * @param <T> the type of its messages
   * @param model its owner
   * @param name its name
   * @param messageType the erasure of {@code T}
   * @return the handle
   */
  public static <T> InputPort<T> input(Object model, String name, Class<?> messageType) {
    return new Input<>(model, name, messageType);
  }

  /**
   * Makes a handle to an output port.
   *
   * @param <T> the type of its messages
   * @param model its owner
   * @param name its name
   * @param messageType the erasure of {@code T}
   * @return the handle
   */
  public static <T> OutputPort<T> output(Object model, String name, Class<?> messageType) {
    return new Output<>(model, name, messageType);
  }

  /** Compares owners by identity, since two coupled records can be equal. */
  abstract static class Handle {
    private final Object model;
    private final String name;
    private final Class<?> messageType;

    Handle(Object model, String name, Class<?> messageType) {
      this.model = requireNonNull(model, "model");
      this.name = name;
      this.messageType = messageType;
    }

    public final Object model() {
      return model;
    }

    public final String name() {
      return name;
    }

    public final Class<?> messageType() {
      return messageType;
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Handle that && model == that.model && name.equals(that.name);
    }

    @Override
    public final int hashCode() {
      return 31 * System.identityHashCode(model) + name.hashCode();
    }

    @Override
    public final String toString() {
      return model.getClass().getSimpleName() + "." + name;
    }
  }

  private static final class Input<T> extends Handle implements InputPort<T> {
    Input(Object model, String name, Class<?> messageType) {
      super(model, name, messageType);
    }
  }

  private static final class Output<T> extends Handle implements OutputPort<T> {
    Output(Object model, String name, Class<?> messageType) {
      super(model, name, messageType);
    }
  }
}
