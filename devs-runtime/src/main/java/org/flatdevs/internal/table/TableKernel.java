package org.flatdevs.internal.table;

import java.util.Arrays;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.collect.IntSet;
import org.flatdevs.internal.kernel.AbstractKernel;
import org.flatdevs.internal.kernel.Kernel;
import org.flatdevs.internal.kernel.Setup;
import org.flatdevs.internal.routing.Routes;
import org.flatdevs.internal.type.ModelType;
import org.flatdevs.internal.type.ModelType.CollisionRule;

/**
 * Runs any tree from arrays that are indexed by model. A subclass for each formalism decides who
 * fires. This class calls their output functions, and then goes through those that fired and those
 * that have mail, both in canonical order, as one merge.
 */
public abstract sealed class TableKernel extends AbstractKernel
    permits ParallelKernel, ClassicKernel {
  /** The models that fire in this cycle, in canonical order. */
  final IntList firing = new IntList();

  final Schedule schedule;

  private final Object[] models;
  private final char[] types;
  private final CollisionRule[] collisionRules;
  private final long[] last;

  /** The model that each input port belongs to. */
  private final int[] owners;

  private final Dispatch dispatch;
  private final Mailboxes mail;
  private final IntSet inputSorter;
  private final Post post;
  private final TableArguments arguments;

  TableKernel(Setup setup) {
    super(setup.tree().roster(), setup.clock(), setup.start());
    Roster roster = roster();
    models = roster.models;
    types = roster.typeNumbers;
    collisionRules = new CollisionRule[roster.types.length];
    for (ModelType type : roster.types) {
      collisionRules[type.number()] = type.collisionRule();
    }
    last = new long[roster.size()];
    owners = new int[roster.inputCount()];
    for (int model = 0; model < roster.size(); model++) {
      Arrays.fill(owners, roster.inputBase[model], roster.inputBase[model + 1], model);
    }
    dispatch = setup.dispatch();
    schedule = new Schedule(roster.size());
    mail = new Mailboxes(roster.inputCount());
    inputSorter = new IntSet(roster.inputCount());
    post = new Post(this, Routes.of(setup.tree()), mail);
    arguments = new TableArguments(this, last, mail, post);
  }

  public static Kernel start(Setup setup) {
    TableKernel kernel =
        setup.tree().isClassic() ? new ClassicKernel(setup) : new ParallelKernel(setup);
    for (int model = 0; model < kernel.models.length; model++) {
      if (setup.tree().type(model).isAtomic()) {
        kernel.last[model] = kernel.initialLast(model);
        kernel.plan(model, kernel.initialNext(model, kernel.last[model]), false);
      }
    }
    return kernel;
  }

  /** Fills {@link #firing}. */
  abstract void chooseFiring(long now);

  /** Notes when a model is next due. One that {@code fired} is no longer in the schedule. */
  abstract void plan(int model, long next, boolean fired);

  @Override
  protected final void outputs(long now) throws Throwable {
    chooseFiring(now);
    int[] senders = firing.array();
    for (int i = 0, count = firing.size(); i < count; i++) {
      int model = senders[i];
      beginOutput(model);
      dispatch.output(types[model], models[model], arguments);
    }
  }

  @Override
  protected final void deliver(int port, Object message) {
    post.inject(port, message);
  }

  @Override
  protected final void transitions(long now) throws Throwable {
    // Inputs are numbered in the order of their owners, so sorting them sorts the receivers.
    IntList filled = mail.filled;
    inputSorter.sort(filled);
    int nextFiring = 0;
    int nextFilled = 0;
    while (nextFiring < firing.size() || nextFilled < filled.size()) {
      int sender = nextFiring < firing.size() ? firing.get(nextFiring) : Integer.MAX_VALUE;
      int model = sender;
      boolean hasMail = false;
      while (nextFilled < filled.size() && owners[filled.get(nextFilled)] <= model) {
        model = owners[filled.get(nextFilled++)];
        hasMail = true;
      }
      if (model == sender) {
        nextFiring++;
      }
      transit(model, model == sender, hasMail, now);
    }
    firing.clear();
    mail.clear();
  }

  private void transit(int model, boolean fired, boolean hasMail, long now) throws Throwable {
    int type = types[model];
    Object state = models[model];
    if (!hasMail) {
      beginInternal(model);
      dispatch.deltaInt(type, state, arguments);
    } else if (!fired) {
      beginExternal(model);
      dispatch.deltaExt(type, state, arguments);
    } else {
      collide(model, type, state, now);
    }
    last[model] = now;
    beginTimeAdvance(model);
    plan(model, dueAfter(model, dispatch.timeAdvance(type, state, arguments)), fired);
  }

  private void collide(int model, int type, Object state, long now) throws Throwable {
    beginConfluent(model);
    CollisionRule rule = collisionRules[type];
    if (rule == CollisionRule.INTERNAL_FIRST) {
      beginInternalHalf(model);
      dispatch.deltaInt(type, state, arguments);
      last[model] = now;
      beginExternalHalf(model);
      dispatch.deltaExt(type, state, arguments);
    } else if (rule == CollisionRule.EXTERNAL_FIRST) {
      beginExternalHalf(model);
      dispatch.deltaExt(type, state, arguments);
      beginInternalHalf(model);
      dispatch.deltaInt(type, state, arguments);
    } else {
      dispatch.confluent(type, state, arguments);
    }
  }
}
