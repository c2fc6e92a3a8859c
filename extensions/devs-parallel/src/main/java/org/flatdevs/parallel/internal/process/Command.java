package org.flatdevs.parallel.internal.process;

import java.util.List;

/** What the caller can ask of a partition that is not running by itself. */
public sealed interface Command {
  /** What a command did, and when the partition is next due. */
  record Reply(List<Mail> mail, CycleResult work, long next) {}

  int partition();

  Reply applyTo(Partition target);

  /** Sets the output ports whose messages are recorded. */
  @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
  record Watch(int partition, boolean[] ports) implements Command {
    @Override
    public Reply applyTo(Partition target) {
      target.watch(ports);
      return reply(target, List.of());
    }
  }

  /** Runs the outputs of the models that are due from {@code tick} to {@code until}. */
  record Fire(int partition, long tick, long until) implements Command {
    @Override
    public Reply applyTo(Partition target) {
      target.prepare(false);
      if (until > tick) {
        target.kernel.pullForward(until);
      }
      return reply(target, target.fire(tick));
    }
  }

  /** Delivers mail and runs the transitions. */
  record Transit(int partition, long tick, List<Mail> mail, boolean recordsTransitions)
      implements Command {
    @Override
    public Reply applyTo(Partition target) {
      target.prepare(recordsTransitions);
      target.receive(tick, mail);
      target.transition(tick);
      return reply(target, List.of());
    }
  }

  /** Makes sure that no message has been changed, before a run returns. */
  record CheckMessages(int partition) implements Command {
    @Override
    public Reply applyTo(Partition target) {
      if (target.messages != null) {
        target.messages.pause();
      }
      return reply(target, List.of());
    }
  }

  private static Reply reply(Partition target, List<Mail> mail) {
    return new Reply(mail, target.takeWork(Stamp.BEFORE), target.kernel.next());
  }
}
