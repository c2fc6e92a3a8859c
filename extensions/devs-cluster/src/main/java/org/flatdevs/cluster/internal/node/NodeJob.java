package org.flatdevs.cluster.internal.node;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import org.flatdevs.cluster.internal.net.Member;
import org.flatdevs.cluster.internal.wire.Envelopes;
import org.flatdevs.cluster.internal.wire.Protocol;
import org.jspecify.annotations.Nullable;

/** One caller's job on a node, with its own thread. */
abstract class NodeJob {
  /** How long a job waits for those that were told to end, in case a model never returns. */
  private static final long PATIENCE_MILLIS = 30_000;

  /** The threads of the jobs in this JVM that were told to end, and may still fill its heap. */
  private static final Set<Thread> ENDING =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  final BlockingDeque<Object> inbox = new LinkedBlockingDeque<>();
  final String caller;

  private final Member member;
  private final long id;
  private volatile @Nullable Thread thread;
  private volatile boolean ended;

  NodeJob(Member member, long id, String caller) {
    this.member = member;
    this.id = id;
    this.caller = caller;
  }

  abstract void serve() throws InterruptedException;

  /** Whether the job cannot go on without a member. */
  boolean needs(String other) {
    return false;
  }

  final void start(Runnable onEnd) {
    Thread own =
        new Thread(
            () -> {
              try {
                serve();
              } catch (InterruptedException stopped) {
                send(caller, new Protocol.Failure("a model interrupted the thread that runs it."));
              } catch (RuntimeException | Error failure) {
                // Even a job that ran out of memory can then say so.
                inbox.clear();
                send(
                    caller,
                    new Protocol.Failure(
                        failure instanceof IllegalArgumentException
                            ? String.valueOf(failure.getMessage())
                            : failure.toString()));
              } finally {
                onEnd.run();
              }
            },
            "flatdevs-job");
    own.setDaemon(true);
    thread = own;
    own.start();
  }

  /** A model may swallow the interruption, so the flag is what counts. */
  final void end() {
    ended = true;
    inbox.addFirst(Protocol.Request.END);
    Optional.ofNullable(thread).ifPresent(ENDING::add);
    Optional.ofNullable(thread).ifPresent(Thread::interrupt);
  }

  /** Lets a job that takes the place of another have the memory of that one. */
  static void awaitEndedJobs() throws InterruptedException {
    for (Thread other : ENDING.toArray(new Thread[0])) {
      if (!other.equals(Thread.currentThread())) {
        other.join(PATIENCE_MILLIS);
        ENDING.remove(other);
      }
    }
  }

  public final boolean hasEnded() {
    return ended;
  }

  final void noteLoss(String other, Member by) {
    if (by != member) {
      return;
    }
    if (other.equals(caller) || other.equals(member.address())) {
      end();
    } else if (needs(other)) {
      send(caller, new Protocol.Loss(other));
      end();
    }
  }

  final void send(String to, Object body) {
    if (!ended) {
      member.send(to, Envelopes.write(id, body));
    }
  }
}
