package org.flatdevs.cluster.internal.net;

import com.typesafe.config.Config;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.dispatch.DispatcherPrerequisites;
import org.apache.pekko.dispatch.ExecutorServiceConfigurator;
import org.apache.pekko.dispatch.ExecutorServiceFactory;

/**
 * The executor that pekko.conf gives to sockets, links and the listener. It has one thread, so that
 * a message is not handed over at each step. Heartbeats pass through the same sockets' actors, so
 * whenever a task holds up the queue, another thread takes that over.
 */
final class SharedThread extends ExecutorServiceConfigurator {
  private static final long CHECK_MILLIS = 100;

  SharedThread(Config config, DispatcherPrerequisites prerequisites) {
    super(config, prerequisites);
  }

  @Override
  @SuppressWarnings("ErroneousThreadPoolConstructorChecker") // The core size is raised instead.
  public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory threads) {
    return () -> {
      ThreadPoolExecutor pool =
          new ThreadPoolExecutor(
              1, Integer.MAX_VALUE, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), threads);
      threads.newThread(() -> keepMoving(pool)).start();
      return pool;
    };
  }

  private static void keepMoving(ThreadPoolExecutor pool) {
    long completed = -1;
    Runnable next = null;
    try {
      while (!pool.awaitTermination(CHECK_MILLIS, TimeUnit.MILLISECONDS)) {
        boolean hasWaited = next != null && pool.getCompletedTaskCount() == completed;
        int size = pool.getCorePoolSize();
        int wanted = hasWaited ? size + 1 : Math.min(size, pool.getActiveCount() + 1);
        if (wanted != size) {
          pool.setCorePoolSize(wanted);
        }
        completed = pool.getCompletedTaskCount();
        next = pool.getQueue().peek();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
