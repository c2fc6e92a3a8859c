package org.flatdevs;

import java.util.Map;

/**
 * One run of a model, made by the generated {@code XSimulator.of(model)}. The run changes the
 * instances that the modeller built, so they hold the result.
 *
 * <p>Every time that is passed in is rounded to the nearest tick. Only {@link #stop} may be called
 * from another thread. After a {@link SimulationException}, or an exception from an observer, the
 * run refuses to go on.
 *
 * <p>Do not implement this interface: it may gain methods.
 *
 * @param <M> the type of the root model
 */
public interface Simulation<M> extends AutoCloseable {
  /**
   * Gives the root model.
   *
   * @return the instance that this simulation was made from
   */
  M model();

  /**
   * Gives the settings.
   *
   * @return those that this simulation was made with
   */
  Settings settings();

  /** Runs until every model is passive and no input is queued. */
  void run();

  /**
   * Runs through every cycle of an instant. Unless it was stopped, the clock then reads that time.
   *
   * @param time now or later; infinity makes this {@link #run}
   */
  void runUntil(double time);

  /**
   * Runs up to an instant, but no cycle of it. Unless it was stopped, the clock then reads that
   * time.
   *
   * @param time now or later; infinity makes this {@link #run}
   */
  void runBefore(double time);

  /**
   * Runs one cycle: the outputs of the imminent models, and the transitions that follow.
   *
   * @return false if there was none to run
   */
  boolean step();

  /**
   * Asks the run to return after its current cycle, from any thread or observer. The run can go on
   * later. A request is never lost: if nothing is running, the next {@code run}, {@code runUntil}
   * or {@code runBefore} returns at once.
   */
  void stop();

  /**
   * Reads the clock.
   *
   * @return the current time
   */
  double time();

  /**
   * Tells when the next cycle is due, counting queued input.
   *
   * @return its time, or infinity if there is none
   */
  double nextEventTime();

  /**
   * Queues input for the root model. In Parallel DEVS it joins the first cycle of its instant that
   * has not yet run. In Classic DEVS it has a cycle of its own, ahead of the models due then.
   *
   * @param <T> the type of the messages
   * @param port an input port of the root model, or for an indexed one {@code port.at(index)}
   * @param time now or later
   * @param message not null
   */
  <T> void inject(InputPort<T> port, double time, T message);

  /**
   * Watches an output port of any model in the tree. Observers run after a cycle's transitions: by
   * sender in canonical order, then as sent, then from the sender's own port outwards. They may
   * call {@link #inject} and {@link #stop}, but may not run or close the simulation.
   *
   * @param <T> the type of the messages
   * @param port the port to watch
   * @param observer receives each message that leaves by the port
   */
  <T> void observe(OutputPort<T> port, PortObserver<? super T> observer);

  /**
   * Does what {@link #observe} does, and also gives the index of each message.
   *
   * @param <T> the type of the messages
   * @param port the port to watch
   * @param observer receives each message that leaves by the port
   */
  <T> void observeIndexed(OutputPort<T> port, IndexedPortObserver<? super T> observer);

  /**
   * Follows every message and transition, from the next cycle on.
   *
   * @param listener runs after each cycle's observers, and is bound by the same rules
   */
  void trace(TraceListener listener);

  /**
   * Counts what has happened so far.
   *
   * @return counts that are the same on every engine, until a fault leaves a cycle half made
   */
  Statistics statistics();

  /**
   * Counts the engine's own work, such as the messages between its coordinators.
   *
   * @return counts by name, which differ from engine to engine
   */
  Map<String, Long> engineCounts();

  /**
   * Gives the model's structure: what was read at assembly, with the members that are now alive.
   *
   * @return the root of the tree
   */
  ModelNode structure();

  /**
   * Lets a host drive the whole model as one atomic model.
   *
   * @return a view of this simulation, which shares its clock and its observers
   */
  Resultant resultant();

  /**
   * Runs each {@code @OnStop} in canonical order, even after a fault. A second call does nothing.
   */
  @Override
  void close();
}
