package org.flatdevs.internal.table;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.generated.model.LoopOut;
import org.flatdevs.generated.model.SingleBag;
import org.flatdevs.internal.engine.ModelType;
import org.jspecify.annotations.Nullable;

/** Supplies the parameters of whichever model of one type the kernel is calling. */
final class TableArguments implements Arguments {
  private final TableKernel kernel;
  private final ModelType type;
  private final int inputs;
  private final int outputs;
  private final Bags bags;
  private final Outlet[] outlets;

  /** The least time that the model may see, if it has a {@code @NextTime}. */
  double asked;

  /** The bag that stands in for that of one port, if the call has the cycle's only message. */
  @Nullable SingleBag<Object> only;

  int onlyPort;

  TableArguments(TableKernel kernel, ModelType type, Bags bags, Outlet[] outlets) {
    this.kernel = kernel;
    this.type = type;
    inputs = type.inputs().size();
    outputs = type.outputs().size();
    this.bags = bags;
    this.outlets = outlets;
  }

  @Override
  public double now() {
    return kernel.timeAtLeast(asked);
  }

  @Override
  public double elapsed() {
    return kernel.elapsed(kernel.caller());
  }

  @Override
  public RandomGenerator random() {
    return kernel.random(kernel.caller());
  }

  @Override
  @SuppressWarnings("unchecked") // The compiler checked the type of every route to this port.
  public <T> Bag<T> bag(int port) {
    if (only != null) {
      return (Bag<T>) (port == onlyPort ? only : Bag.of());
    }
    bags.bag(port).open(kernel.caller());
    return (Bag<T>) bags.bag(port);
  }

  @Override
  @SuppressWarnings("unchecked") // An outlet takes any message.
  public <T> LoopOut<T> out(int port) {
    outlets[port].open(kernel.caller());
    return (LoopOut<T>) outlets[port];
  }

  /** Takes back the ports that a call through a dispatch was given. */
  void closePorts() {
    if (only != null) {
      only.close();
      only = null;
    }
    for (int port = 0; port < outputs; port++) {
      outlets[port].close();
    }
    for (int port = 0; port < inputs; port++) {
      bags.bag(port).close();
    }
  }

  @Override
  public <T> IndexedOut<T> indexedOut(int port) {
    return out(port);
  }

  @Override
  public AtomicAdapter adapter() {
    return type.atomic();
  }
}
