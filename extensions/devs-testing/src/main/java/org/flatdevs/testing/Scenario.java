package org.flatdevs.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.assertj.core.api.ListAssert;
import org.flatdevs.InputPort;
import org.flatdevs.OutputPort;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * One test of one model: give it input, run it, and assert what it did. Each method returns this
 * scenario, and the assertions about output cover the latest {@link #runUntil} or {@link #run}.
 *
 * <pre>{@code
 * Scenario.of(() -> new Server(3), ServerSimulator::of)
 *     .input(1, ServerPorts::jobs, new Job(1))
 *     .runUntil(10)
 *     .sent(ServerPorts::done, at(4, new Job(1)))
 *     .isPassive();
 * }</pre>
 *
 * @param <M> the type of the model
 */
public final class Scenario<M> {
  private final Settings settings;
  private final Replays<M> replays;

  private RunawayLimits limits = RunawayLimits.DEFAULT;
  private @Nullable Run<M> run;

  private Scenario(
      Supplier<M> models, BiFunction<M, Settings, Simulation<M>> simulator, Settings settings) {
    this.settings = settings;
    replays = new Replays<>(models, simulator, settings);
  }

  /**
   * Starts a scenario with the default settings.
   *
   * @param <M> the type of the model
   * @param models makes a new model each time that it is called
   * @param simulator {@code XSimulator::of}
   * @return the scenario
   */
  public static <M> Scenario<M> of(
      Supplier<M> models, BiFunction<M, Settings, Simulation<M>> simulator) {
    return of(models, simulator, Settings.defaults());
  }

  /**
   * Starts a scenario.
   *
   * @param <M> the type of the model
   * @param models makes a new model each time that it is called
   * @param simulator {@code XSimulator::of}
   * @param settings the seed, the resolution and so on
   * @return the scenario
   */
  public static <M> Scenario<M> of(
      Supplier<M> models, BiFunction<M, Settings, Simulation<M>> simulator, Settings settings) {
    return new Scenario<>(models, simulator, settings);
  }

  /**
   * Sets when a model counts as a runaway. The defaults are a million cycles and 30 seconds.
   *
   * @param cycles the most that one run may take
   * @param timeout the real time that one run may take
   * @return this scenario
   */
  public Scenario<M> withLimits(long cycles, Duration timeout) {
    limits = new RunawayLimits(cycles, timeout);
    return this;
  }

  /**
   * Queues input.
   *
   * @param <T> the type of the message
   * @param time now or later
   * @param port such as {@code XPorts::jobs}, or {@code m -> XPorts.jobs(m).at(2)} for an indexed
   *     one
   * @param message the input; several at one time form a bag
   * @return this scenario
   */
  public <T> Scenario<M> input(double time, Function<M, InputPort<T>> port, T message) {
    replays.noteInput(message);
    return act(run -> run.input(time, port.apply(run.model), message));
  }

  /**
   * Forces a collision, by queuing input for the time of the next event.
   *
   * @param <T> the type of the message
   * @param port such as {@code XPorts::jobs}
   * @param message the input
   * @return this scenario
   */
  public <T> Scenario<M> inputAtNextEvent(Function<M, InputPort<T>> port, T message) {
    replays.noteInput(message);
    return act(run -> run.collide(port.apply(run.model), message));
  }

  /**
   * Runs through an instant.
   *
   * @param time now or later
   * @return this scenario
   */
  public Scenario<M> runUntil(double time) {
    return act(run -> run.until(time, limits.cycles()));
  }

  /**
   * Runs until the model is passive.
   *
   * @return this scenario
   */
  public Scenario<M> run() {
    return runUntil(Double.POSITIVE_INFINITY);
  }

  /**
   * Asserts all that left by a port. Times are compared to the nearest tick.
   *
   * @param <T> the type of the messages
   * @param port a port at any depth, such as {@code XPorts::done} or {@code m -> YPorts.out(m.y())}
   * @param expected the messages in order; none to assert that this port was silent
   * @return this scenario
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // List.of copies the array.
  public final <T> Scenario<M> sent(
      Function<M, OutputPort<T>> port, Event<? extends T>... expected) {
    OutputPort<T> handle = port.apply(current().model);
    Timelines.assertSame(
        handle + " sent other messages than expected.",
        List.of(expected),
        current().sentBy(handle),
        settings.resolution());
    return this;
  }

  /**
   * Asserts all that left by an indexed port with one index.
   *
   * @param <T> the type of the messages
   * @param port an indexed port, at any depth
   * @param index the receiver's
   * @param expected the messages in order; none to assert that this index got nothing
   * @return this scenario
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // List.of copies the array.
  public final <T> Scenario<M> sentTo(
      Function<M, OutputPort<T>> port, int index, Event<? extends T>... expected) {
    OutputPort<T> handle = port.apply(current().model);
    Timelines.assertSame(
        handle + "[" + index + "] sent other messages than expected.",
        List.of(expected),
        index < 0 ? List.of() : current().sentBy(handle.at(index)),
        settings.resolution());
    return this;
  }

  /**
   * Asserts that nothing left by any of the model's own ports.
   *
   * @return this scenario
   */
  public Scenario<M> wasSilent() {
    Timelines.assertSame(
        "The model was not silent.", List.of(), current().sentByRoot(), settings.resolution());
    return this;
  }

  /**
   * Hands a port's messages to AssertJ, for when they are not known exactly.
   *
   * @param <T> the type of the messages
   * @param port a port at any depth
   * @return an assertion on its events
   */
  public <T> ListAssert<Event<T>> assertThatSent(Function<M, OutputPort<T>> port) {
    OutputPort<T> handle = port.apply(current().model);
    return assertThat(current().sentBy(handle)).as("%s", handle);
  }

  /**
   * Asserts one part of the state.
   *
   * @param <V> its type
   * @param part reads it from the model
   * @param expected what it should equal
   * @return this scenario
   */
  public <V> Scenario<M> hasState(Function<M, V> part, V expected) {
    return satisfies(
        model ->
            assertThat(part.apply(model))
                .as("the state at time %s", current().simulation.time())
                .isEqualTo(expected));
  }

  /**
   * Makes any assertions about the state.
   *
   * @param assertions receives the model, and must not change it
   * @return this scenario
   */
  public Scenario<M> satisfies(Consumer<M> assertions) {
    assertions.accept(current().model);
    return this;
  }

  /**
   * Asserts when the next cycle is due, counting queued input.
   *
   * @param time the expected time, to the nearest tick
   * @return this scenario
   */
  public Scenario<M> isDueAt(double time) {
    double next = current().simulation.nextEventTime();
    if (!Timelines.sameTime(next, time, settings.resolution())) {
      throw new AssertionFailedError(
          "Expected the model to be " + due(time) + ", but it is " + due(next) + ".", time, next);
    }
    return this;
  }

  /**
   * Asserts that nothing is due.
   *
   * @return this scenario
   */
  public Scenario<M> isPassive() {
    return isDueAt(Double.POSITIVE_INFINITY);
  }

  /**
   * Plays the scenario on a new model, and fails if an output or time-advance function changes the
   * state, or gives another result when it is called again.
   *
   * @return this scenario
   */
  public Scenario<M> hasPureFunctions() {
    replays.checkPurity(current().model, limits);
    return this;
  }

  /**
   * Plays the scenario twice with one seed, and fails if the runs differ.
   *
   * @return this scenario
   */
  public Scenario<M> isRepeatable() {
    replays.checkRepetition(current().model, limits);
    return this;
  }

  /**
   * Plays the scenario with the bags reversed and shuffled, and fails if the model's own outputs or
   * the final states change.
   *
   * @return this scenario
   */
  public Scenario<M> ignoresBagOrder() {
    replays.checkBagOrder(current().model, limits);
    return this;
  }

  /**
   * Plays the scenario on a new model, and fails if a message changes once it has been sent. Such a
   * model may work on the flat engine, and give other results on a parallel one.
   *
   * @return this scenario
   */
  public Scenario<M> leavesMessagesUnchanged() {
    replays.checkMessages(current().model, limits);
    return this;
  }

  /**
   * Makes the checks {@link #hasPureFunctions}, {@link #leavesMessagesUnchanged}, {@link
   * #isRepeatable} and {@link #ignoresBagOrder}.
   *
   * @return this scenario
   */
  public Scenario<M> isSound() {
    return leavesMessagesUnchanged().hasPureFunctions().isRepeatable().ignoresBagOrder();
  }

  /**
   * Runs the stop hooks. The state can still be asserted afterwards.
   *
   * @return this scenario
   */
  public Scenario<M> finish() {
    return act(run -> run.simulation.close());
  }

  private static String due(double time) {
    return time == Double.POSITIVE_INFINITY ? "passive" : "due at " + time;
  }

  private Scenario<M> act(Consumer<Run<M>> action) {
    Run<M> acted = current();
    limits.guard(() -> action.accept(acted));
    replays.add(action);
    return this;
  }

  private Run<M> current() {
    if (run == null) {
      limits.guard(() -> run = replays.first());
    }
    return requireNonNull(run);
  }
}
