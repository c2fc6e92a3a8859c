package org.flatdevs.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The servers of a station that can fail. Only then does it matter which server has which job. */
final class Breakdowns<T> {
  record Rule(Distribution uptime, Distribution repair, Interruption interruption) {}

  /** While it is in the agenda, its key is when it next fails or is repaired. */
  private static final class Server<T> extends Agenda.Entry {
    @Nullable Job<T> job;
    boolean isBlocked;
    boolean isDown;

    /** It has failed, and goes down once its job ends. */
    boolean isFailing;
  }

  private final Rule rule;
  private final Pool<T> pool;
  private final SideStream random;
  private final List<Server<T>> servers = new ArrayList<>();
  private final Agenda<Server<T>> changes = new Agenda<>();
  private final BitSet free = new BitSet();
  private final Deque<Server<T>> blocked = new ArrayDeque<>();

  /** The servers that are down, and do not also count as blocked. */
  int downAndEmpty;

  int down;
  private double downTime;
  private double summedTo;

  Breakdowns(Rule rule, Pool<T> pool, long seed, double now) {
    this.rule = rule;
    this.pool = pool;
    random = new SideStream(seed);
    summedTo = now;
    for (int number = 0; number < pool.capacity.units(); number++) {
      Server<T> server = new Server<>();
      server.order = number;
      servers.add(server);
      free.set(number);
      plan(server, now);
    }
  }

  double next() {
    return changes.firstKey();
  }

  /** Gives a job the free server with the lowest number. */
  void assign(Job<T> job) {
    job.place = free.nextSetBit(0);
    free.clear(job.place);
    servers.get(job.place).job = job;
  }

  /** Takes a job off its server, which is then blocked or not. */
  void unassign(Job<T> job, boolean blocks, double now) {
    Server<T> server = servers.get(job.place);
    server.job = null;
    server.isBlocked = blocks;
    if (blocks) {
      blocked.add(server);
    }
    free.set(job.place, !blocks && !server.isDown);
    if (server.isFailing) {
      server.isFailing = false;
      setDown(server, true, now);
    }
  }

  /** Frees the server that has been blocked the longest. */
  void unblock() {
    Server<T> server = blocked.remove();
    server.isBlocked = false;
    downAndEmpty += server.isDown ? 1 : 0;
    free.set((int) server.order, !server.isDown);
  }

  /** Makes one change at most for each server, so that times of zero cannot hold up the engine. */
  void changeAll(double now) {
    for (Server<T> server : changes.upTo(now)) {
      changes.remove(server);
      Job<T> job = server.job;
      if (job != null && rule.interruption == Interruption.FINISH) {
        server.isFailing = true;
        pool.spare(job);
      } else {
        setDown(server, !server.isDown, now);
        if (job != null) {
          pool.interrupt(job, rule.interruption, now);
        }
      }
    }
  }

  private void setDown(Server<T> server, boolean isDown, double now) {
    downTime = downTime(now);
    summedTo = now;
    server.isDown = isDown;
    down += isDown ? 1 : -1;
    if (!server.isBlocked) {
      downAndEmpty += isDown ? 1 : -1;
      free.set((int) server.order, !isDown);
    }
    plan(server, now);
  }

  private void plan(Server<T> server, double now) {
    server.key =
        Sums.after(
            now,
            server.isDown
                ? Require.time("A repair time", rule.repair, random)
                : Require.time("An uptime", rule.uptime, random));
    changes.add(server);
  }

  /** The number of servers that are down, summed over time. */
  double downTime(double now) {
    return downTime + down * (now - summedTo);
  }
}
