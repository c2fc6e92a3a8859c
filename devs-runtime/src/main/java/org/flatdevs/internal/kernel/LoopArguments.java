package org.flatdevs.internal.kernel;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.generated.model.LoopBag;
import org.flatdevs.generated.model.LoopCalls;
import org.flatdevs.generated.model.LoopOut;
import org.flatdevs.generated.model.LoopPorts;
import org.flatdevs.generated.model.SingleBag;
import org.flatdevs.internal.engine.ModelType;
import org.jspecify.annotations.Nullable;

/** Supplies the parameters of whichever model of one type a {@link DispatchLoop} is calling. */
final class LoopArguments implements Arguments {
  private final LoopCalls kernel;
  private final LoopPorts ports;
  private final ModelType type;
  private final int inputs;
  private final int outputs;

  int model;

  /** The least time that the model may see, if it has a {@code @NextTime}. */
  double asked;

  /** The bag that stands in for that of one port, if the call has the cycle's only message. */
  @Nullable SingleBag<Object> only;

  int onlyPort;

  LoopArguments(LoopCalls kernel, LoopPorts ports, ModelType type) {
    this.kernel = kernel;
    this.ports = ports;
    this.type = type;
    inputs = type.inputs().size();
    outputs = type.outputs().size();
  }

  @Override
  public double now() {
    return kernel.timeAtLeast(asked);
  }

  @Override
  public double elapsed() {
    return kernel.elapsed(model);
  }

  @Override
  public RandomGenerator random() {
    return kernel.random(model);
  }

  @Override
  @SuppressWarnings("unchecked") // The compiler checked the type of every route to this port.
  public <T> Bag<T> bag(int port) {
    if (only != null) {
      return (Bag<T>) (port == onlyPort ? only : Bag.of());
    }
    LoopBag<T> bag = ports.bag(port);
    bag.open(model);
    return bag;
  }

  @Override
  public <T> LoopOut<T> out(int port) {
    LoopOut<T> out = ports.out(port);
    out.open(model);
    return out;
  }

  @Override
  public <T> IndexedOut<T> indexedOut(int port) {
    return out(port);
  }

  /** Takes back the ports that a call was given. */
  void closePorts() {
    if (only != null) {
      only.close();
      only = null;
    }
    for (int port = 0; port < outputs; port++) {
      ports.out(port).close();
    }
    for (int port = 0; port < inputs; port++) {
      ports.bag(port).close();
    }
  }

  @Override
  public AtomicAdapter adapter() {
    return type.atomic();
  }
}
