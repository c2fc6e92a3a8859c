package org.flatdevs.internal.table;

import org.flatdevs.SimulationException;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.IndexTables;
import org.flatdevs.internal.engine.PartKernel;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Via;
import org.flatdevs.internal.kernel.AbstractKernel;
import org.jspecify.annotations.Nullable;

/** Carries each message along its routes into the mailboxes. */
final class MessageRouter {
  private final AbstractKernel kernel;
  private final Mailboxes mail;
  private final int[] inputBase;
  private final int[] outputBase;
  private final int[] start;
  private final int[] targets;
  private final @Nullable Via @Nullable [] vias;
  private final int firstRootInputRow;
  private final IndexTables tables;
  private final PartKernel.@Nullable Exports exports;

  MessageRouter(
      AbstractKernel kernel, Routes routes, Mailboxes mail, PartKernel.@Nullable Exports exports) {
    this.exports = exports;
    this.kernel = kernel;
    this.mail = mail;
    inputBase = kernel.modelList().inputBase;
    outputBase = kernel.modelList().outputBase;
    start = routes.start();
    targets = routes.targets();
    vias = routes.vias();
    firstRootInputRow = routes.firstRootInputRow();
    tables = routes.indexTables();
  }

  void send(int model, int port, Object message) {
    kernel.sending(model, port, message);
    sendOn(model, outputBase[model] + port, message);
  }

  void send(int model, int port, int index, Object message) {
    kernel.sending(model, port, index, message);
    int output = outputBase[model] + port;
    // An atomic model that runs alone has no couplings, and every index leads outside.
    boolean coupled = model == Tree.ROOT;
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

  void inject(int port, Object message) {
    post(Tree.ROOT, firstRootInputRow + port, message);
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
    post(sender, row, message);
    if (exports != null) {
      exports.export(sender, row, message);
    }
  }

  private void post(int sender, int row, Object message) {
    if (vias == null) {
      mail.post(sender, row, message);
      return;
    }
    for (int route = start[row]; route < start[row + 1]; route++) {
      Via via = vias[route];
      mail.postOnRoute(sender, route, via == null ? message : translate(via, message));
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
