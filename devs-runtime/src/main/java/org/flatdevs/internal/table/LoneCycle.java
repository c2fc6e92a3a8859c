package org.flatdevs.internal.table;

import org.flatdevs.generated.model.TypeLoop;
import org.flatdevs.internal.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Runs a cycle in which one model fires, as most cycles of a queueing model are. If that sends at
 * most one message to one receiver, the message is passed as an argument, and the cycle needs no
 * bit set and no mailbox.
 */
final class LoneCycle {
  private final TableKernel kernel;
  private final Object[] models;
  private final char[] types;
  private final TypeLoops loops;
  private final ActiveModels active;
  private final Schedule schedule;
  private final MessageRouter router;
  private final Mailboxes mail;
  private final MessageStore store;

  LoneCycle(TableKernel kernel) {
    this.kernel = kernel;
    models = kernel.modelList().models;
    types = kernel.modelList().typeNumbers;
    loops = kernel.loops;
    active = kernel.active;
    schedule = kernel.schedule;
    router = kernel.router;
    mail = kernel.mail;
    store = kernel.store;
  }

  void run(int sender, long now) throws Throwable {
    TypeLoop loop = loops.of(types[sender]);
    Object model = models[sender];
    router.isUsed = false;
    Object message = loop.outputAlone(model, sender);
    int target = router.heldTarget;
    if (router.isUsed) {
      target = onlyTarget(sender, message);
      if (target == DirectRoutes.SEVERAL) {
        active.addFiring(sender >>> Schedule.WORD_BITS, 1L << sender);
        kernel.delivered(mail.distribute());
        kernel.transitions(now);
        return;
      }
      message = target == DirectRoutes.NONE ? null : store.get(mail.numberOf(1));
      kernel.bags.loneIndex = store.indexOf(mail.numberOf(1));
      mail.clear();
      store.clear();
    }
    kernel.endOutputs();
    if (message != null && DirectRoutes.receiver(target) < sender) {
      receive(target, message);
      message = null;
    }
    kernel.beginInternal(sender);
    if (loop.internal(model, sender)) {
      active.addFiring(sender >>> Schedule.WORD_BITS, 1L << sender);
    }
    if (message != null) {
      receive(target, message);
    }
  }

  /** Ends the output of a model that used the router, and finds where all of its mail leads. */
  private int onlyTarget(int sender, @Nullable Object held) {
    if (held != null) {
      kernel.outlets[router.heldPort].accept(held);
    }
    kernel.endOutputsOf(sender >>> Schedule.WORD_BITS);
    kernel.endOutputs();
    int input = active.isEmpty() ? mail.onlyInput() : DirectRoutes.SEVERAL;
    if (input < 0) {
      return input;
    }
    int receiver = mail.owner(input);
    return DirectRoutes.target(receiver, input - kernel.modelList().inputBase[receiver]);
  }

  private void receive(int target, Object message) throws Throwable {
    int receiver = DirectRoutes.receiver(target);
    kernel.planned = 0;
    kernel.beginReceipt(receiver);
    if (loops
        .of(types[receiver])
        .receive(models[receiver], receiver, DirectRoutes.port(target), message)) {
      active.addFiring(receiver >>> Schedule.WORD_BITS, 1L << receiver);
    }
    if (kernel.planned == 0) {
      schedule.remove(receiver >>> Schedule.WORD_BITS, 1L << receiver);
    }
  }
}
