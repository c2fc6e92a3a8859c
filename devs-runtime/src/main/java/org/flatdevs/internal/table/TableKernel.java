package org.flatdevs.internal.table;

import java.util.Arrays;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.Kernel;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.engine.ModelType.CollisionRule;
import org.flatdevs.internal.engine.PartKernel;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Setup;
import org.flatdevs.internal.kernel.AbstractKernel;
import org.flatdevs.internal.kernel.Timing;
import org.flatdevs.internal.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Runs any tree from arrays that are indexed by model. A subclass for each formalism decides who
 * fires. This class calls their output functions, and then goes through those that fired and those
 * that have mail, both in canonical order.
 */
public abstract sealed class TableKernel extends AbstractKernel
    permits ParallelKernel, ClassicKernel {
  final ActiveModels active;
  final Schedule schedule;

  private final Object[] models;
  private final char[] types;
  private final CollisionRule[] collisionRules;

  /** Whether each type has a {@code @NextTime}; null if none has. */
  private final boolean @Nullable [] hasNextTime;

  final long[] last;

  private final int[] inputBase;
  private final Dispatch dispatch;
  final Mailboxes mail;

  private final MessageRouter router;
  private final TableArguments arguments;

  TableKernel(
      ModelList modelList,
      Routes routes,
      Dispatch dispatch,
      Timing timing,
      PartKernel.@Nullable Exports exports) {
    super(modelList, timing);
    models = modelList.models;
    types = modelList.typeNumbers;
    collisionRules = new CollisionRule[modelList.types.length];
    hasNextTime = modelList.anyHas(Role.NEXT_TIME) ? new boolean[modelList.types.length] : null;
    for (ModelType type : modelList.types) {
      collisionRules[type.number()] = type.collisionRule();
      if (hasNextTime != null) {
        hasNextTime[type.number()] = type.hasNextTime();
      }
    }
    last = new long[modelList.size()];
    inputBase = modelList.inputBase;
    this.dispatch = dispatch;
    active = new ActiveModels(modelList.size());
    mail = new Mailboxes(modelList, routes, active, exports != null);
    router = new MessageRouter(this, routes, mail, exports);
    schedule = new Schedule(modelList.size(), new Prefetcher(modelList, routes, mail, last));
    arguments = new TableArguments(this, last, mail, router);
  }

  public static Kernel start(Tree tree, Setup setup) {
    Routes routes = setup.structure().routes();
    TableKernel kernel =
        tree.isClassic()
            ? new ClassicKernel(tree, setup, routes)
            : new ParallelKernel(
                tree.modelList(), routes, setup.dispatch(), Timing.of(setup), null);
    for (int model = 0; model < kernel.models.length; model++) {
      kernel.enter(model);
    }
    return kernel;
  }

  private void enter(int model) {
    if (modelList().type(model).isAtomic()) {
      last[model] = initialLast(model);
      if (plan(model, initialNext(model, last[model]), false)) {
        active.addFiring(model);
      }
    }
  }

  public final long lastOf(int model) {
    return last[model];
  }

  public final long nextOf(int model) {
    return isDueAtOnce(model) ? tick() : schedule.timeOf(model);
  }

  @Override
  public final void saveTimes(long[] lasts, long[] nexts) {
    System.arraycopy(last, 0, lasts, 0, last.length);
    Arrays.setAll(nexts, this::nextOf);
  }

  /** Whether a model has left the schedule, to fire at the current tick. */
  abstract boolean isDueAtOnce(int model);

  /** Puts the models that fire active. */
  abstract void chooseFiring(long now);

  /**
   * Notes when a model is next due. One that {@code fired} is no longer in the schedule.
   *
   * @return whether to leave the model active, to fire in the next cycle
   */
  abstract boolean plan(int model, long next, boolean fired);

  @Override
  protected final void outputs(long now) throws Throwable {
    chooseFiring(now);
    mail.expect(active.countFiring());
    for (int position = 0, words = active.sort(); position < words; position++) {
      outputsOf(active.word(position));
    }
    delivered(mail.distribute());
  }

  private void outputsOf(int word) throws Throwable {
    for (long left = active.firing(word); left != 0; left &= left - 1) {
      int model = word << ActiveModels.WORD_BITS | Long.numberOfTrailingZeros(left);
      if (hasNextTime(types[model])) {
        arguments.showAtLeast(model, nextTime(model));
      }
      beginOutput(model);
      dispatch.output(types[model], models[model], arguments);
    }
  }

  @Override
  protected final void deliver(int port, Object message) {
    router.inject(port, message);
    delivered(mail.distribute());
  }

  @Override
  protected final void transitions(long now) throws Throwable {
    int words = active.sort();
    active.rewind();
    for (int position = 0; position < words; position++) {
      transitionsOf(active.word(position), now);
    }
    mail.clear();
  }

  private void transitionsOf(int word, long now) throws Throwable {
    long firing = active.firing(word);
    long withMail = active.withMail(word);
    long firingNext = 0;
    for (long left = firing | withMail; left != 0; left &= left - 1) {
      long bit = Long.lowestOneBit(left);
      int model = word << ActiveModels.WORD_BITS | Long.numberOfTrailingZeros(left);
      int type = types[model];
      Object state = models[model];
      boolean fired = (firing & bit) != 0;
      double asked = 0;
      if (hasNextTime(type)) {
        asked = nextTime(model);
        arguments.showAtLeast(model, fired ? asked : 0);
      }
      if ((withMail & bit) == 0) {
        beginInternal(model);
        dispatch.deltaInt(type, state, arguments);
      } else {
        if (fired) {
          collide(model, type, state, now);
        } else {
          beginExternal(model);
          dispatch.deltaExt(type, state, arguments);
        }
        mail.empty(inputBase[model], inputBase[model + 1]);
      }
      last[model] = now;
      long next;
      if (hasNextTime(type)) {
        next = dueAt(model, nextTime(model), asked, fired);
      } else {
        beginTimeAdvance(model);
        next = dueAfter(model, dispatch.timeAdvance(type, state, arguments));
      }
      if (plan(model, next, fired)) {
        firingNext |= bit;
      }
    }
    active.finish(word, firingNext);
  }

  private boolean hasNextTime(int type) {
    return hasNextTime != null && hasNextTime[type];
  }

  private double nextTime(int model) throws Throwable {
    beginNextTime(model);
    return dispatch.nextTime(types[model], models[model], arguments);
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
