package org.flatdevs.internal.view;

import static java.util.Objects.requireNonNull;

import org.flatdevs.InputPort;
import org.flatdevs.OutputPort;
import org.flatdevs.Port;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.internal.place.Place;
import org.flatdevs.internal.place.Places;
import org.flatdevs.internal.type.DescribedType;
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
    if (inputs.isIndexed(number) != (port.index() >= 0)) {
      throw new IllegalArgumentException(
          port
              + (port.index() < 0
                  ? " is an indexed port, so input needs an index. Pick one with at(index)."
                  : " has an index, but the port takes none."));
    }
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

  /** The number of an output port among those of its model. */
  public int output(OutputPort<?> port) {
    DescribedType type = (DescribedType) tree.modelList().type(owner(port));
    int number = find(port, type.outputs());
    if (port.index() >= 0 && type.marksIndexedOutputs() && !type.outputs().isIndexed(number)) {
      throw new IllegalArgumentException(port + " has an index, but the port sends none.");
    }
    return number;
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
    Places places = Places.of(tree);
    Place member = model >= 0 || places == null ? null : places.find(port.model());
    if (member != null) {
      return member.number;
    }
    if (model < 0) {
      throw new IllegalArgumentException(
          port
              + " belongs to an instance that is not part of this simulation"
              + (places == null ? "." : ", or has retired."));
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
