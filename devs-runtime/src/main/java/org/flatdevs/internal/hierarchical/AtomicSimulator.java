package org.flatdevs.internal.hierarchical;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.flatdevs.Bag;
import org.flatdevs.IndexedOut;
import org.flatdevs.Out;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.AtomicAdapter;
import org.flatdevs.internal.assembly.Expansion;
import org.flatdevs.internal.engine.ModelType;
import org.jspecify.annotations.Nullable;

/** The processor of an atomic model. It holds the model's bags and chooses its transition. */
final class AtomicSimulator extends Processor implements Arguments {
  private final ModelType type;
  private final AtomicAdapter functions;
  private final Object state;
  private final List<List<Object>> bags = new ArrayList<>();

  /** The time of the last event, tL. */
  private long last;

  private boolean fired;
  private boolean hasInput;

  /** The {@code @NextTime} of the state that this cycle started from, if the model has one. */
  private double asked;

  AtomicSimulator(RootCoordinator root, int model, @Nullable Coordinator parent) {
    super(root, model, parent);
    type = root.modelList().type(model);
    functions = type.atomic();
    state = root.modelList().models[model];
    for (int port = 0; port < type.inputs().size(); port++) {
      bags.add(new ArrayList<>());
    }
  }

  @Override
  void initialize() {
    last = root.initialLast(model);
    next = root.initialNext(model, last);
  }

  @Override
  void collect(long now) throws Throwable {
    root.controlMessages += 2;
    fired = true;
    asked = nextTime();
    root.beginOutput(model);
    functions.output(state, this);
  }

  @Override
  void receive(int port, Object message) {
    if (message instanceof FailedTranslation failed) {
      throw root.raise(failed.fault());
    }
    root.contentMessages++;
    root.delivered(1);
    bags.get(port).add(message);
    hasInput = true;
  }

  @Override
  void transit(long now) throws Throwable {
    root.controlMessages += 2;
    asked = nextTime();
    if (fired && hasInput) {
      collide(now);
    } else if (fired) {
      root.beginInternal(model);
      functions.deltaInt(state, this);
    } else {
      root.beginExternal(model);
      functions.deltaExt(state, this);
    }
    if (type.hasNextTime()) {
      next = root.dueAt(model, nextTime(), asked, fired);
    } else {
      root.beginTimeAdvance(model);
      next = root.dueAfter(model, functions.timeAdvance(state));
    }
    fired = false;
    hasInput = false;
    bags.forEach(List::clear);
    last = now;
  }

  private double nextTime() throws Throwable {
    root.beginNextTime(model);
    return functions.nextTime(state);
  }

  @Override
  void saveTimes(long[] lasts, long[] nexts) {
    lasts[model] = last;
    nexts[model] = next;
  }

  private void collide(long now) throws Throwable {
    root.beginConfluent(model);
    switch (type.collisionRule()) {
      case CONFLUENT -> functions.confluent(state, this);
      case INTERNAL_FIRST -> {
        root.beginInternalHalf(model);
        functions.deltaInt(state, this);
        last = now;
        root.beginExternalHalf(model);
        functions.deltaExt(state, this);
      }
      case EXTERNAL_FIRST -> {
        root.beginExternalHalf(model);
        functions.deltaExt(state, this);
        root.beginInternalHalf(model);
        functions.deltaInt(state, this);
      }
    }
  }

  @Override
  public <T> Out<T> out(int port) {
    return message -> {
      root.sending(model, port, message);
      if (parent != null) {
        parent.forward(this, port, Expansion.EVERY, message);
      }
    };
  }

  @Override
  public <T> IndexedOut<T> indexedOut(int port) {
    return (index, message) -> {
      root.sending(model, port, index, message);
      if (parent != null) {
        switch (parent.forward(this, port, index, message)) {
          case NO_RECEIVER -> throw root.noReceiver(model, port, index);
          case BACK_TO_SENDER -> throw root.sentToItself(model, port, index);
          case ROUTED -> {}
        }
      }
    };
  }

  @Override
  @SuppressWarnings("unchecked") // The compiler checked the type of every coupling to this port.
  public <T> Bag<T> bag(int port) {
    return new GuardedBag<>(root, model, (List<T>) bags.get(port));
  }

  @Override
  public double now() {
    return fired && type.hasNextTime() ? root.timeAtLeast(asked) : root.time();
  }

  @Override
  public double elapsed() {
    return root.elapsedSince(last);
  }

  @Override
  public RandomGenerator random() {
    return root.modelList().stream(model);
  }

  @Override
  public AtomicAdapter adapter() {
    return functions;
  }
}
