package org.flatdevs.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.generated.model.TypeLoop;
import org.flatdevs.internal.engine.Interceptor;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** The loop of each atomic type, and where the type changes from one model to the next. */
final class TypeLoops {
  private final @Nullable TypeLoop[] loops;

  /** A bit for each atomic model whose type is not that of the one before. */
  private final long[] changes;

  TypeLoops(TableKernel kernel, Dispatch dispatch, Bags bags, Outlet[] outlets) {
    ModelList list = kernel.modelList();
    loops = new TypeLoop[list.types.length];
    changes = new long[(list.size() >>> Schedule.WORD_BITS) + 1];

    boolean[] isAtomic = new boolean[loops.length];
    for (ModelType type : list.types) {
      isAtomic[type.number()] = type.isAtomic();
    }
    for (int model = 0, before = -1; model < list.size(); model++) {
      int type = list.typeNumbers[model];
      if (isAtomic[type]) {
        if (loops[type] == null) {
          loops[type] =
              loopOf(
                  list.types[type],
                  kernel,
                  dispatch,
                  new TableArguments(kernel, list.types[type], bags, outlets));
        }
        changes[model >>> Schedule.WORD_BITS] |= type == before ? 0 : 1L << model;
        before = type;
      }
    }
  }

  private static TypeLoop loopOf(
      ModelType type, TableKernel kernel, Dispatch dispatch, TableArguments arguments) {
    Optional<TypeLoop> compiled =
        dispatch instanceof Interceptor ? Optional.empty() : type.atomic().loop(kernel, arguments);
    arguments.closePorts();
    return compiled.isPresent()
        ? compiled.get()
        : new DispatchLoop(kernel, dispatch, type, arguments);
  }

  TypeLoop of(int type) {
    return requireNonNull(loops[type]);
  }

  /** The lowest of some models of a word, with those that follow it before the type changes. */
  long firstRun(int word, long models) {
    long later = changes[word] & -(Long.lowestOneBit(models) << 1);
    return models & (Long.lowestOneBit(later) - 1);
  }
}
