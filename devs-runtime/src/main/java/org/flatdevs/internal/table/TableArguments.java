package org.flatdevs.internal.table;

import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.kernel.AbstractKernel;

/** Supplies the parameters of whichever model the kernel is calling, from views that it reuses. */
final class TableArguments implements Arguments {
  private final AbstractKernel kernel;
  private final ModelList modelList;
  private final long[] last;
  private final TableBag[] bags;
  private final Outlet[] outlets;

  // The latest model with a @NextTime to be called, and the least time that it may see.
  private int asker = -1;
  private double asked;

  TableArguments(AbstractKernel kernel, long[] last, Mailboxes mail, MessageRouter router) {
    this.kernel = kernel;
    this.modelList = kernel.modelList();
    this.last = last;
    int inputs = 0;
    int outputs = 0;
    for (ModelType type : modelList.types) {
      if (type.isAtomic()) {
        inputs = Math.max(inputs, type.inputs().size());
        outputs = Math.max(outputs, type.outputs().size());
      }
    }
    bags = new TableBag[inputs];
    for (int port = 0; port < inputs; port++) {
      bags[port] = new TableBag(kernel, mail);
    }
    outlets = new Outlet[outputs];
    for (int port = 0; port < outputs; port++) {
      outlets[port] = new Outlet(router, port);
    }
  }

  /** Comes before each call of a model that has a {@code @NextTime}. */
  void showAtLeast(int model, double time) {
    asker = model;
    asked = time;
  }

  @Override
  public double now() {
    return kernel.caller() == asker ? kernel.timeAtLeast(asked) : kernel.time();
  }

  @Override
  public double elapsed() {
    return kernel.elapsedSince(last[kernel.caller()]);
  }

  @Override
  public RandomGenerator random() {
    return modelList.stream(kernel.caller());
  }

  @Override
  @SuppressWarnings("unchecked") // The compiler checked the type of every route to this port.
  public <T> Bag<T> bag(int port) {
    int model = kernel.caller();
    return (Bag<T>) bags[port].of(model, modelList.inputBase[model] + port);
  }

  @Override
  @SuppressWarnings("unchecked") // An outlet takes any message.
  public <T> Out<T> out(int port) {
    return (Out<T>) outlets[port].of(kernel.caller());
  }

  @Override
  @SuppressWarnings("unchecked") // An outlet takes any message.
  public <T> IndexedOut<T> indexedOut(int port) {
    return (IndexedOut<T>) outlets[port].of(kernel.caller());
  }

  @Override
  public AtomicAdapter adapter() {
    return modelList.type(kernel.caller()).atomic();
  }

  private static final class Outlet implements Out<Object>, IndexedOut<Object> {
    private final MessageRouter router;
    private final int port;
    private int model;

    Outlet(MessageRouter router, int port) {
      this.router = router;
      this.port = port;
    }

    Outlet of(int model) {
      this.model = model;
      return this;
    }

    @Override
    public void send(Object message) {
      router.send(model, port, message);
    }

    @Override
    public void send(int index, Object message) {
      router.send(model, port, index, message);
    }
  }
}
