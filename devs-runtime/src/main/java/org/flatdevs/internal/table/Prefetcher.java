package org.flatdevs.internal.table;

import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.random.RandomStream;
import org.flatdevs.internal.routing.Routes;
import org.flatdevs.internal.schedule.Schedule;

/**
 * Reads the memory that some models' next events will need. In a large model with scattered events,
 * one event is a chain of a dozen cache misses, each waiting for the last. Walking that chain for a
 * batch of models, one link at a time, lets the misses overlap. Java has no prefetch instruction,
 * so these are plain loads, summed into a field so that the JIT keeps them.
 */
final class Prefetcher implements Schedule.Upcoming {
  /** A tree smaller than this stays in the cache anyway. */
  private static final int SMALLEST_TREE = 4096;

  private final Roster roster;
  private final Routes routes;
  private final Mailboxes mail;
  private final long[] last;

  /** Models, and then in turn their rows, routes, target ports and receivers. */
  private final int[] chain = new int[64];

  @SuppressWarnings("unused")
  private long sum;

  Prefetcher(Roster roster, Routes routes, Mailboxes mail, long[] last) {
    this.roster = roster;
    this.routes = routes;
    this.mail = mail;
    this.last = last;
  }

  @Override
  public void prepare(Schedule schedule, int[] models, int first, int count) {
    if (roster.size() < SMALLEST_TREE || count > chain.length) {
      return;
    }
    System.arraycopy(models, first, chain, 0, count);
    readModels(count);
    if (routes.targets().length == 0) {
      return;
    }
    // Only each model's first route is followed. If it has none, another's does no harm.
    follow(roster.outputBase, count);
    follow(routes.start(), count);
    follow(routes.targets(), count);
    long read = 0;
    for (int i = 0; i < count; i++) {
      read += mail.size(chain[i]);
      chain[i] = mail.owner(chain[i]);
    }
    readModels(count);
    for (int i = 0; i < count; i++) {
      read += schedule.timeOf(chain[i]);
    }
    sum += read;
  }

  private void follow(int[] table, int count) {
    for (int i = 0; i < count; i++) {
      chain[i] = table[Math.min(chain[i], table.length - 1)];
    }
  }

  private void readModels(int count) {
    long read = 0;
    for (int i = 0; i < count; i++) {
      int model = chain[i];
      read += last[model] + roster.typeNumbers[model] + roster.inputBase[model];
    }
    for (int i = 0; i < count; i++) {
      read += roster.models[chain[i]].getClass() == Object.class ? 1 : 0;
    }
    for (int i = 0; i < count; i++) {
      RandomStream stream = chain[i] < roster.streams.length ? roster.streams[chain[i]] : null;
      read += stream == null ? 0 : stream.lowWord();
    }
    sum += read;
  }
}
