package org.flatdevs.verification.deferred;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import org.flatdevs.EngineException;
import org.flatdevs.parallel.internal.remote.NodeGroup;
import org.flatdevs.parallel.internal.remote.NodeLink;
import org.flatdevs.parallel.internal.remote.PartitionServer;
import org.flatdevs.parallel.internal.remote.RemoteEngine;
import org.flatdevs.state.internal.format.ModelClasses;

/**
 * A cluster whose nodes are threads, with queues for links. It runs the real protocol in
 * milliseconds, and can lose a node at any chosen message.
 */
final class ThreadCluster extends RemoteEngine<ThreadCluster> {
  static final ModelClasses ANY_CLASS =
      new ModelClasses() {
        @Override
        public void requireAllowed(Class<?> type) {}

        @Override
        public Class<?> find(String name) {
          try {
            return Class.forName(name);
          } catch (ClassNotFoundException absent) {
            throw new IllegalArgumentException(name, absent);
          }
        }
      };

  /** What all copies of the engine share. */
  static final class Fate {
    private final Deque<Integer> lossesAfter = new ArrayDeque<>();
    private int messages;
    int losses;

    /** A node is lost after this many more of the caller's messages, in either direction. */
    void loseAfter(int count) {
      lossesAfter.add(count);
    }

    private boolean strikes() {
      if (lossesAfter.isEmpty() || ++messages <= lossesAfter.element()) {
        return false;
      }
      lossesAfter.remove();
      messages = 0;
      losses++;
      return true;
    }
  }

  final Fate fate;

  ThreadCluster(int nodes) {
    super(nodes);
    fate = new Fate();
  }

  private ThreadCluster(Choices choices, Fate fate) {
    super(choices);
    this.fate = fate;
  }

  @Override
  protected ThreadCluster copy(Choices choices) {
    return new ThreadCluster(choices, fate);
  }

  @Override
  protected NodeGroup open(int nodes, Class<?> root) {
    return new Group(nodes);
  }

  private final class Group implements NodeGroup {
    private final List<BlockingDeque<byte[]>> inboxes = new ArrayList<>();
    private final BlockingDeque<Received> replies = new LinkedBlockingDeque<>();
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean isClosed;
    private volatile Throwable failure;
    private boolean hasLostNode;

    Group(int size) {
      for (int node = 0; node < size; node++) {
        int self = node;
        inboxes.add(new LinkedBlockingDeque<>());
        threads.add(new Thread(() -> serve(self)));
      }
      threads.forEach(Thread::start);
    }

    private void serve(int self) {
      NodeLink link =
          new NodeLink() {
            @Override
            public void send(int to, byte[] message) {
              if (to == size()) {
                replies.add(new Received(self, message));
              } else {
                inboxes.get(to).add(message);
              }
            }

            @Override
            public byte[] poll() {
              return inboxes.get(self).poll();
            }

            @Override
            public byte[] take() throws InterruptedException {
              return inboxes.get(self).take();
            }

            @Override
            public boolean hasEnded() {
              return isClosed;
            }
          };
      try {
        PartitionServer.serve(ANY_CLASS, null, link);
      } catch (InterruptedException | RuntimeException | Error thrown) {
        failure = thrown;
      }
    }

    private void check(boolean counts) {
      hasLostNode = hasLostNode || (counts && fate.strikes());
      if (hasLostNode || failure != null) {
        EngineException ended =
            new EngineException(hasLostNode ? "A node was lost." : "A node failed: " + failure);
        ended.initCause(failure);
        throw ended;
      }
    }

    @Override
    public int size() {
      return inboxes.size();
    }

    @Override
    public String nameOf(int partition) {
      return "thread " + partition;
    }

    @Override
    public boolean hasLostNode() {
      return hasLostNode;
    }

    @Override
    public NodeGroup remaining(int most) {
      close();
      return new Group(Math.max(1, size() - 1));
    }

    @Override
    public ModelClasses classes() {
      return ANY_CLASS;
    }

    @Override
    public void send(int partition, byte[] message) {
      check(true);
      inboxes.get(partition).add(message);
    }

    @Override
    public Received poll() {
      check(!replies.isEmpty());
      return replies.poll();
    }

    @Override
    public void await() {
      try {
        Optional.ofNullable(replies.poll(5, TimeUnit.MILLISECONDS)).ifPresent(replies::addFirst);
      } catch (InterruptedException interrupted) {
        throw new AssertionError(interrupted);
      }
    }

    @Override
    public void noteComplete(double time) {}

    @Override
    public void close() {
      isClosed = true;
      threads.forEach(Thread::interrupt);
      assertThatCode(
              () -> {
                for (Thread thread : threads) {
                  thread.join();
                }
              })
          .doesNotThrowAnyException();
    }
  }
}
