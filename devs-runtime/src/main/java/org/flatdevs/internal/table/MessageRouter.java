package org.flatdevs.internal.table;

import org.flatdevs.SimulationException;
import org.flatdevs.internal.engine.IndexTables;
import org.flatdevs.internal.engine.PartKernel;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.internal.kernel.AbstractKernel;
import org.flatdevs.internal.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Carries each message that is no shift along its routes: as a broadcast, into the mailboxes, or to
 * another kernel.
 */
final class MessageRouter {

  /** Whether a model that fires alone has sent a message that was not held. */
  boolean isUsed;

  // The port and the target of the message that was held.
  int heldPort;
  int heldTarget;

  private final AbstractKernel kernel;
  private final ActiveModels active;
  private final MessageStore store;
  private final Mailboxes mail;
  private final Broadcasts broadcasts;
  private final int[] inputBase;
  private final int[] outputBase;
  private final int[] start;
  private final int[] targets;
  private final @Nullable Via @Nullable [] vias;

  /** The rows that have a Z function or a broadcast. */
  private final long[] special;

  private final int firstRootInputRow;
  private final IndexTables tables;
  private final PartKernel.@Nullable Exports exports;

  MessageRouter(
      AbstractKernel kernel,
      Wiring wiring,
      ActiveModels active,
      MessageStore store,
      Mailboxes mail,
      PartKernel.@Nullable Exports exports) {
    this.kernel = kernel;
    this.active = active;
    this.store = store;
    this.mail = mail;
    this.exports = exports;
    broadcasts = wiring.broadcasts();
    inputBase = kernel.modelList().inputBase;
    outputBase = kernel.modelList().outputBase;
    start = wiring.table().start();
    targets = wiring.table().targets();
    vias = wiring.table().vias();
    firstRootInputRow = wiring.table().firstRootInputRow();
    tables = wiring.table().indexTables();
    special = broadcasts.rows();
    for (int row = 0; vias != null && row + 1 < start.length; row++) {
      for (int route = start[row]; route < start[row + 1]; route++) {
        special[row >>> Schedule.WORD_BITS] |= vias[route] == null ? 0 : 1L << row;
      }
    }
  }

  /** Whether there is anything to do here for what a model sends on a plain port. */
  boolean serves(int model, int port) {
    int row = outputBase[model] + port;
    return start[row] < start[row + 1] || isSpecial(row) || (exports != null && exports.wants(row));
  }

  void send(int model, int port, Object message) {
    sendOn(model, outputBase[model] + port, message);
  }

  void send(int model, int port, int index, Object message) {
    int output = outputBase[model] + port;
    // An atomic model that runs alone has no couplings, and every index leads outside.
    boolean coupled = model == Structure.ROOT;
    for (int table = tables.firstTable(output); table < tables.firstTable(output + 1); table++) {
      int row = tables.row(table, index);
      if (row != IndexTables.NO_ROW) {
        coupled = true;
        if (reaches(row, model)) {
          throw kernel.sentToItself(model, port, index);
        }
        sendOn(model, row, message);
      }
    }
    if (!coupled) {
      throw kernel.noReceiver(model, port, index);
    }
  }

  void inject(int rank, int port, Object message) {
    post(rank, firstRootInputRow + port, message);
  }

  private boolean reaches(int row, int model) {
    for (int route = start[row]; route < start[row + 1]; route++) {
      if (targets[route] >= inputBase[model] && targets[route] < inputBase[model + 1]) {
        return true;
      }
    }
    return false;
  }

  private void sendOn(int sender, int row, Object message) {
    post(Mailboxes.rankOf(sender), row, message);
    if (exports != null) {
      exports.export(sender, row, message);
    }
  }

  private boolean isSpecial(int row) {
    return (special[row >>> Schedule.WORD_BITS] & 1L << row) != 0;
  }

  private void post(int rank, int row, Object message) {
    if (isSpecial(row)) {
      postSpecial(rank, row, message);
    } else {
      mail.post(rank, row, store.add(message));
    }
  }

  private void postSpecial(int rank, int row, Object message) {
    if (broadcasts.has(row)) {
      kernel.delivered(broadcasts.send(row, store.add(message), active, store));
    }
    for (int route = start[row]; route < start[row + 1]; route++) {
      Via via = vias == null ? null : vias[route];
      mail.postOnRoute(rank, route, store.add(via == null ? message : translate(via, message)));
    }
  }

  private Object translate(Via via, Object message) {
    try {
      return kernel.faults().translate(via, message, kernel.tick());
    } catch (SimulationException fault) {
      throw kernel.raise(fault);
    }
  }
}
