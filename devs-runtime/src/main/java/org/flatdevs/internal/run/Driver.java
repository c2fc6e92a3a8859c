package org.flatdevs.internal.run;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.flatdevs.InputPort;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.PortObserver;
import org.flatdevs.Resultant;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.Statistics;
import org.flatdevs.TraceListener;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.kernel.Clock;
import org.flatdevs.internal.kernel.Faults;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.kernel.KernelFactory;
import org.flatdevs.internal.kernel.Setup;
import org.jspecify.annotations.Nullable;

/** The simulation: it checks each call, converts its times to ticks, and keeps the run's state. */
public final class Driver<M> implements Simulation<M> {
  private enum State {
    READY,
    RUNNING,
    /** A host has taken the resultant's output, and owes the transition. */
    HALF_CYCLE,
    FAILED,
    CLOSED
  }

  private final M model;
  private Setup setup;
  private final Clock clock;
  private final KernelFactory engine;
  private final Hooks hooks;
  private final PortLookup ports;
  private final Faults faults;
  private Kernel kernel;
  private volatile CycleRunner runner;

  private State state = State.READY;
  private @Nullable Throwable failure;
  private @Nullable Resultant resultant;

  private Dial dial;

  private Driver(M model, Setup setup, KernelFactory engine, Hooks hooks, Faults faults) {
    this.model = model;
    this.setup = setup;
    this.engine = engine;
    this.faults = faults;
    kernel = engine.start(setup);
    this.hooks = hooks;
    clock = setup.clock();
    ports = new PortLookup(setup.tree());
    runner = new CycleRunner(setup, kernel, faults);
    dial = new Dial(clock, runner, setup.settings().startTime());
  }

  /** Runs the start hooks and makes the kernel. If either fails, what has started is stopped. */
  public static <M> Simulation<M> start(M model, Setup setup, KernelFactory engine) {
    Faults faults = new Faults(setup.tree().roster(), setup.clock());
    Hooks hooks = new Hooks(setup.tree().roster(), faults);
    double time = setup.clock().toTime(setup.start());
    try {
      hooks.start(setup.start(), time);
      return new Driver<>(model, setup, engine, hooks, faults);
    } catch (RuntimeException | Error fault) {
      try {
        hooks.stop(setup.start(), time);
      } catch (SimulationException later) {
        fault.addSuppressed(later);
      }
      throw fault;
    }
  }

  @Override
  public M model() {
    return model;
  }

  @Override
  public Settings settings() {
    return setup.settings();
  }

  @Override
  public void run() {
    runUntil(Double.POSITIVE_INFINITY);
  }

  @Override
  public void runUntil(double time) {
    requireState(State.READY);
    long last = dial.notPast("run until", time, clock.lastTickOf(time));
    runTo(time, last, last);
  }

  @Override
  public void runBefore(double time) {
    requireState(State.READY);
    long first = dial.notPast("run before", time, clock.firstTickOf(time));
    runTo(time, first == Clock.BEYOND ? first : first - 1, first);
  }

  /** Does what {@link #runUntil(double)} does, for a time with more digits than a double has. */
  public void runUntil(BigDecimal time) {
    requireState(State.READY);
    long last = dial.notPast("run until", time.doubleValue(), clock.nearest(time));
    runTo(time.doubleValue(), last, last);
  }

  /** Does what {@link #runBefore(double)} does, for a time with more digits than a double has. */
  public void runBefore(BigDecimal time) {
    requireState(State.READY);
    long first = dial.notPast("run before", time.doubleValue(), clock.nearest(time));
    runTo(time.doubleValue(), first == Clock.BEYOND ? first : first - 1, first);
  }

  private void runTo(double time, long limit, long tick) {
    state = State.RUNNING;
    try {
      if (runner.runThrough(limit) && time < Double.MAX_VALUE) {
        dial.moveTo(Math.min(tick, Clock.LAST), time);
      }
      kernel.settle();
      state = State.READY;
    } catch (RuntimeException | Error thrown) {
      fail(thrown);
      throw thrown;
    }
  }

  @Override
  public boolean step() {
    requireState(State.READY);
    if (runner.next() == Clock.NEVER) {
      return false;
    }
    boolean wasPending = runner.takeStopRequest();
    openCycle();
    finishCycle();
    // This call returns after its cycle, which is all that a request made during it asks.
    runner.takeStopRequest();
    if (wasPending) {
      runner.requestStop();
    }
    return true;
  }

  void openCycle() {
    requireState(State.READY);
    state = State.RUNNING;
    try {
      runner.open(runner.next());
      state = State.HALF_CYCLE;
    } catch (RuntimeException | Error thrown) {
      fail(thrown);
      throw thrown;
    }
  }

  void finishCycle() {
    requireState(State.HALF_CYCLE);
    state = State.RUNNING;
    try {
      runner.finish();
      kernel.settle();
      state = State.READY;
    } catch (RuntimeException | Error thrown) {
      fail(thrown);
      throw thrown;
    }
  }

  boolean isInHalfCycle() {
    return state == State.HALF_CYCLE;
  }

  void fail(Throwable thrown) {
    state = State.FAILED;
    failure = thrown;
    kernel.close();
  }

  @Override
  public void stop() {
    runner.requestStop();
  }

  @Override
  public double time() {
    return dial.time();
  }

  @Override
  public double nextEventTime() {
    return clock.toNextTime(runner.next());
  }

  @Override
  public <T> void inject(InputPort<T> port, double time, T message) {
    requireUsable();
    runner.requireInStep("inject input");
    int number = ports.rootInput(port, message);
    runner.injections.add(dial.tickOf("inject input at", time), number, message);
  }

  /** Does what {@link #inject} does, for a tick within the clock's range. */
  public <T> void injectAt(InputPort<T> port, long tick, T message) {
    requireUsable();
    runner.requireInStep("inject input");
    int number = ports.rootInput(port, message);
    runner.injections.add(
        dial.notPast("inject input at", clock.toTime(tick), tick), number, message);
  }

  @Override
  @SuppressWarnings("unchecked") // Only messages of the port's type leave by it.
  public <T> void observe(OutputPort<T> port, PortObserver<? super T> observer) {
    requireUsable();
    runner.requireInStep("add an observer");
    int owner = ports.owner(port);
    int number = ports.output(port);
    requireNonNull(observer, "observer");
    runner.reporter().observe(owner, number, (PortObserver<Object>) observer);
  }

  @Override
  public void trace(TraceListener listener) {
    requireUsable();
    runner.requireInStep("add a listener");
    runner.reporter().listen(requireNonNull(listener, "listener"));
  }

  @Override
  public Statistics statistics() {
    return runner.statistics();
  }

  @Override
  public Map<String, Long> engineCounts() {
    return Collections.unmodifiableMap(kernel.engineCounts());
  }

  @Override
  public ModelNode structure() {
    return new TreeNode(setup.tree(), Tree.ROOT);
  }

  @Override
  public Resultant resultant() {
    requireUsable();
    if (resultant == null) {
      resultant = new ResultantView(this, ports, clock);
    }
    return resultant;
  }

  @Override
  public void close() {
    if (state == State.RUNNING) {
      throw reentered();
    }
    if (state != State.CLOSED) {
      state = State.CLOSED;
      try {
        kernel.close();
      } finally {
        hooks.stop(runner.now(), time());
      }
    }
  }

  public Tree tree() {
    return setup.tree();
  }

  public Clock clock() {
    return clock;
  }

  /** The clock's reading. */
  public long tick() {
    return runner.now();
  }

  /** When the next cycle is due, counting queued input. */
  public long nextTick() {
    return runner.next();
  }

  /** Says which models rounding to ticks has distorted, since the start or the last restore. */
  public List<String> warnings() {
    return setup.roundings().warnings();
  }

  public Kernel kernel() {
    return kernel;
  }

  Dial dial() {
    return dial;
  }

  CycleRunner runner() {
    return runner;
  }

  public Checkpoint checkpoint() {
    requireState(State.READY);
    Checkpoint checkpoint = runner.checkpoint();
    checkpoint.reading = time();
    return checkpoint;
  }

  /** Goes back to a checkpoint with a new kernel, which also ends the effect of a fault. */
  public void rewind(Checkpoint checkpoint, Runnable restoreModels) {
    if (state != State.FAILED) {
      requireState(State.READY);
    }
    state = State.FAILED;
    kernel.close();
    restoreModels.run();
    setup =
        new Setup(
            setup.tree(),
            setup.dispatch(),
            setup.settings(),
            clock,
            checkpoint.now,
            checkpoint.times);
    kernel = engine.start(setup);
    CycleRunner replaced = runner;
    runner = new CycleRunner(setup, kernel, faults);
    runner.resume(checkpoint, replaced);
    dial = new Dial(clock, runner, checkpoint.reading);
    state = State.RUNNING;
    try {
      runner.reportRestored();
      state = State.READY;
    } catch (RuntimeException | Error thrown) {
      fail(thrown);
      throw thrown;
    }
  }

  void requireUsable() {
    if (state == State.CLOSED) {
      throw new IllegalStateException("This simulation is closed.");
    }
    if (state == State.FAILED) {
      throw new IllegalStateException(
          "This simulation cannot go on, because an earlier fault ended it: " + failure, failure);
    }
  }

  void requireBetweenCalls() {
    requireUsable();
    if (state == State.RUNNING) {
      throw reentered();
    }
  }

  private void requireState(State expected) {
    if (state != expected) {
      requireBetweenCalls();
      throw new IllegalStateException(
          "The resultant has given its output for time "
              + time()
              + ", so Resultant.transition must come next.");
    }
  }

  private static IllegalStateException reentered() {
    return new IllegalStateException(
        "This simulation is already running. An observer or another thread may call stop(), but"
            + " may not run or close it.");
  }
}
