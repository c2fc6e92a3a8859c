package org.flatdevs.parallel.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.collect.IntList;
import org.flatdevs.internal.kernel.AbstractKernel;
import org.jspecify.annotations.Nullable;

/**
 * The saved states of a partition's models. Each state remembers the transition that was last made
 * from it, and the state that this led to. So a model that is put back, and then meets the same
 * events again, has its states restored and does not compute them twice.
 */
public final class Histories {
  /** One state. It leads forward only, so those that nobody can go back to are collected. */
  public static final class Version {
    private final SavedState state;
    private @Nullable Step step;

    private Version(SavedState state) {
      this.state = state;
    }
  }

  private record Step(
      Role role, long tick, double now, double elapsed, List<List<Object>> bags, Version result) {}

  private interface Call {
    void run() throws Throwable;
  }

  private final Roster roster;
  private final StateSaver saver;
  private final @Nullable Version[] current;

  /** The models that have a current version. */
  private final IntList known = new IntList();

  private long reused;

  public Histories(Roster roster, StateSaver saver) {
    this.roster = roster;
    this.saver = saver;
    current = new Version[roster.size()];
  }

  public Version current(int model) {
    Version version = current[model];
    if (version == null) {
      version = new Version(saver.saveOrRefuse(model, "The engine"));
      current[model] = version;
      known.add(model);
    }
    return version;
  }

  public void moveTo(int model, Version version) {
    version.state.restore();
    current[model] = version;
  }

  /** Between runs anyone may change a model, so nothing that was saved can be trusted. */
  public void forget() {
    while (!known.isEmpty()) {
      current[known.removeLast()] = null;
    }
  }

  /** How many transitions were restored and not computed, since this was last asked. */
  public long takeReused() {
    long count = reused;
    reused = 0;
    return count;
  }

  /**
   * Stands between a kernel and its models. A model is followed once {@link #current} has been
   * asked for it.
   */
  public Dispatch dispatch(Dispatch plain, Supplier<AbstractKernel> kernel) {
    return new Dispatch() {
      @Override
      public double timeAdvance(int type, Object model, Arguments arguments) throws Throwable {
        return plain.timeAdvance(type, model, arguments);
      }

      @Override
      public double nextTime(int type, Object model, Arguments arguments) throws Throwable {
        return plain.nextTime(type, model, arguments);
      }

      @Override
      public void output(int type, Object model, Arguments arguments) throws Throwable {
        plain.output(type, model, arguments);
      }

      @Override
      public void deltaInt(int type, Object model, Arguments arguments) throws Throwable {
        step(kernel.get(), Role.DELTA_INT, arguments, () -> plain.deltaInt(type, model, arguments));
      }

      @Override
      public void deltaExt(int type, Object model, Arguments arguments) throws Throwable {
        step(kernel.get(), Role.DELTA_EXT, arguments, () -> plain.deltaExt(type, model, arguments));
      }

      @Override
      public void confluent(int type, Object model, Arguments arguments) throws Throwable {
        step(
            kernel.get(), Role.CONFLUENT, arguments, () -> plain.confluent(type, model, arguments));
      }
    };
  }

  private void step(AbstractKernel kernel, Role role, Arguments arguments, Call call)
      throws Throwable {
    int model = kernel.caller();
    Version from = current[model];
    if (from == null) {
      call.run();
      return;
    }
    List<List<Object>> bags = new ArrayList<>(0);
    for (int port = 0;
        role != Role.DELTA_INT && port < roster.type(model).inputs().size();
        port++) {
      bags.add(arguments.bag(port).toList());
    }
    Step known = from.step;
    if (known != null
        && known.role == role
        && known.tick == kernel.tick()
        && known.now == arguments.now()
        && known.elapsed == arguments.elapsed()
        && areSame(known.bags, bags)) {
      reused++;
      moveTo(model, known.result);
      return;
    }
    call.run();
    Version result = new Version(saver.save(model));
    from.step = new Step(role, kernel.tick(), arguments.now(), arguments.elapsed(), bags, result);
    current[model] = result;
  }

  private static boolean areSame(List<List<Object>> ours, List<List<Object>> theirs) {
    for (int port = 0; port < ours.size(); port++) {
      List<Object> one = ours.get(port);
      List<Object> other = theirs.get(port);
      if (one.size() != other.size()
          || !IntStream.range(0, one.size())
              .allMatch(i -> Sameness.areSame(one.get(i), other.get(i)))) {
        return false;
      }
    }
    return true;
  }
}
