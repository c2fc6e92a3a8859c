package org.flatdevs.internal.view;

import static java.util.Objects.requireNonNull;

import org.flatdevs.InputPort;
import org.flatdevs.OutputPort;
import org.flatdevs.Port;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.PortList;
import org.jspecify.annotations.Nullable;

/** Finds the port that a user's handle stands for, and refuses one from elsewhere. */
public final class PortLookup {
  private final Tree tree;

  public PortLookup(Tree tree) {
    this.tree = tree;
  }

  /** The number of a root input port that can take this message. */
  public int rootInput(InputPort<?> port, @Nullable Object message) {
    requireRoot(port);
    PortList inputs = tree.type(Tree.ROOT).inputs();
    int number = find(port, inputs);
    if (message == null) {
      throw new NullPointerException("A message for " + port + " may not be null.");
    }
    if (!inputs.messageType(number).isInstance(message)) {
      throw new IllegalArgumentException(
          port
              + " takes "
              + inputs.messageType(number).getName()
              + ", but was given a "
              + message.getClass().getName()
              + ".");
    }
    return number;
  }

  /** The number of an output port among those of the whole tree. */
  public int output(OutputPort<?> port) {
    int model = owner(port);
    return tree.modelList().outputBase[model] + find(port, tree.type(model).outputs());
  }

  public void requireRoot(Port port) {
    int model = owner(port);
    if (model != Tree.ROOT) {
      throw new IllegalArgumentException(
          port
              + " belongs to "
              + tree.modelList().path(model)
              + ", but only the root model's ports lead outside. Couple it to a port of "
              + tree.type(Tree.ROOT).name()
              + ".");
    }
  }

  public int owner(Port port) {
    int model = tree.find(requireNonNull(port, "port").model());
    if (model < 0) {
      throw new IllegalArgumentException(
          port + " belongs to an instance that is not part of this simulation.");
    }
    return model;
  }

  private static int find(Port port, PortList ports) {
    int number = ports.find(port.name());
    if (number < 0) {
      throw new IllegalArgumentException(
          port + " is not a port of the model as it was assembled. Compile the project again.");
    }
    return number;
  }
}
