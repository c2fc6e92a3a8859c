package org.flatdevs.internal.hierarchical;

import org.flatdevs.internal.engine.Clock;
import org.jspecify.annotations.Nullable;

/**
 * A simulator or a coordinator. The methods are the messages of Chow and Zeigler's protocol, and
 * returning from one is the reply "done".
 */
abstract sealed class Processor permits AtomicSimulator, Coordinator {
  final RootCoordinator root;
  final int model;
  final @Nullable Coordinator parent;

  /** The time of the next event, tN. */
  long next = Clock.NEVER;

  /** This processor's place in its parent's order for ties. */
  int rank;

  /** Where each output port leads in the parent. */
  final Influence[] outputs;

  Processor(RootCoordinator root, int model, @Nullable Coordinator parent) {
    this.root = root;
    this.model = model;
    this.parent = parent;
    outputs = Influence.forPorts(root.modelList().type(model).outputs().size());
  }

  /** (i, t): finds the first {@link #next}. */
  abstract void initialize();

  /** (@, t): this processor is imminent, and produces its output. */
  abstract void collect(long now) throws Throwable;

  /** (x, t): a message arrives at an input port. */
  abstract void receive(int port, Object message);

  /** (*, t): this processor fired or has input, and makes its transition. */
  abstract void transit(long now) throws Throwable;

  /** No part of the protocol: writes tL and tN of each atomic model below, for a snapshot. */
  abstract void saveTimes(long[] lasts, long[] nexts);
}
