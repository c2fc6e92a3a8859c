package org.flatdevs.generated.model;

import static java.util.Objects.requireNonNull;

import org.flatdevs.InputPort;
import org.flatdevs.OutputPort;
import org.flatdevs.TraceListener;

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
    return new Input<>(model, name, messageType, TraceListener.NO_INDEX);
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
    return new Output<>(model, name, messageType, TraceListener.NO_INDEX);
  }

  /** Compares owners by identity, since two coupled records can be equal. */
  abstract static class Handle {
    private final Object model;
    private final String name;
    private final Class<?> messageType;
    private final int index;

    Handle(Object model, String name, Class<?> messageType, int index) {
      this.index = index;
      this.model = requireNonNull(model, "model");
      this.name = name;
      this.messageType = messageType;
    }

    public final int index() {
      return index;
    }

    final int checked(int other) {
      if (other < 0) {
        throw new IllegalArgumentException(
            this + " has no index " + other + ", since indices count from 0.");
      }
      return other;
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
      return other instanceof Handle that
          && model == that.model
          && name.equals(that.name)
          && index == that.index;
    }

    @Override
    public final int hashCode() {
      return 31 * System.identityHashCode(model) + name.hashCode() + index;
    }

    @Override
    public final String toString() {
      return model.getClass().getSimpleName() + "." + name + (index < 0 ? "" : "[" + index + "]");
    }
  }

  private static final class Input<T> extends Handle implements InputPort<T> {
    Input(Object model, String name, Class<?> messageType, int index) {
      super(model, name, messageType, index);
    }

    @Override
    public InputPort<T> at(int index) {
      return new Input<>(model(), name(), messageType(), checked(index));
    }
  }

  private static final class Output<T> extends Handle implements OutputPort<T> {
    Output(Object model, String name, Class<?> messageType, int index) {
      super(model, name, messageType, index);
    }

    @Override
    public OutputPort<T> at(int index) {
      return new Output<>(model(), name(), messageType(), checked(index));
    }
  }
}
