package org.flatdevs.parallel.internal.remote;

import org.flatdevs.EngineException;
import org.flatdevs.state.internal.format.ModelClasses;
import org.jspecify.annotations.Nullable;

/**
 * The caller's end of its nodes, which are numbered as their partitions. Once one has failed, each
 * call throws an {@link EngineException}.
 */
public interface NodeGroup extends AutoCloseable {
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
  record Received(int partition, byte[] message) {}

  int size();

  /** Names a node for a person. */
  String nameOf(int partition);

  /** Whether the group failed because a node was lost, cut off or silent. */
  boolean hasLostNode();

  /**
   * Closes this group, and makes one of the nodes that remain. It is no larger than {@code most}.
   */
  NodeGroup remaining(int most);

  /** The modeller's classes that the nodes have. */
  ModelClasses classes();

  /** Each message arrives once, and those from one sender arrive in order. */
  void send(int partition, byte[] message);

  /** The next message, without waiting. */
  @Nullable Received poll();

  /** Waits for a few milliseconds, or less if a message comes. */
  void await();

  /** Hears that an instant is complete, for the error if a node is lost later. */
  void noteComplete(double time);

  /** It may be called twice. */
  @Override
  void close();
}
