package org.flatdevs.parallel.internal.process;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flatdevs.SavesState;
import org.flatdevs.generated.model.Arguments;
import org.flatdevs.generated.model.Dispatch;
import org.flatdevs.generated.model.Role;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PartKernel;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.Values;
import org.flatdevs.state.internal.image.Image;
import org.flatdevs.state.internal.image.Immutables;
import org.flatdevs.state.internal.image.ModelStates;
import org.flatdevs.state.internal.image.Node;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The saved states of a partition's models. Each state remembers the transition that was last made
 * from it, and the state that this led to. So a model that is put back, and then meets the same
 * events again, has its states restored and does not compute them twice.
 */
public final class StateVersions {
  /** One state. It leads forward only, so those that nobody can go back to are collected. */
  public static final class Version {
    final ModelStates state;
    private @Nullable Step step;

    private Version(ModelStates state) {
      this.state = state;
    }
  }

  /** Once its sender has gone back, the same object may come again with other {@code contents}. */
  private record Step(
      Role role,
      long tick,
      double now,
      double elapsed,
      List<List<Object>> bags,
      @Nullable Image contents,
      Version result) {}

  private final ModelList modelList;
  private final Scope scope;
  private final @Nullable Version[] current;

  /** The models that have been saved since {@link #forget}. */
  private final BitSet known = new BitSet();

  private final boolean followsInput;

  private long reused;

  /**
   * Unless it {@code followsInput}, it remembers only internal transitions, and input drops a
   * model's version.
   */
  public StateVersions(ModelList modelList, Scope scope, boolean followsInput) {
    this.followsInput = followsInput;
    this.modelList = modelList;
    this.scope = scope;
    current = new Version[modelList.size()];
  }

  public Version current(int model) {
    Version version = current[model];
    if (version == null) {
      version =
          new Version(
              known.get(model) && modelList.models[model] instanceof SavesState<?>
                  ? ModelStates.of(modelList, model, scope)
                  : ModelStates.checked(modelList, new int[] {model}, scope, "The engine"));
      current[model] = version;
      known.set(model);
    }
    return version;
  }

  /** The objects of a model's saved state, if it has one. */
  List<Node> nodesOf(int model) {
    Version version = current[model];
    return version == null ? List.of() : version.state.image().nodes();
  }

  public void moveTo(int model, Version version) {
    version.state.restore();
    current[model] = version;
  }

  /** Between runs anyone may change a model, so nothing that was saved can be trusted. */
  public void forget() {
    known.stream().forEach(model -> current[model] = null);
    known.clear();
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
  public Dispatch dispatch(Dispatch plain, Supplier<PartKernel> kernel) {
    return new TransitionWrapper(plain) {
      @Override
      void transition(Role role, int type, Object model, Arguments arguments) throws Throwable {
        PartKernel running = kernel.get();
        int number = running.caller();
        Version from = current[number];
        if (from == null || (role != Role.DELTA_INT && !followsInput)) {
          current[number] = null;
          super.transition(role, type, model, arguments);
          return;
        }
        List<List<Object>> bags = role == Role.DELTA_INT ? List.of() : bagsOf(number, arguments);
        Step made = from.step;
        if (made != null && isRepeated(made, role, running.tick(), arguments, bags)) {
          reused++;
          moveTo(number, made.result);
          return;
        }
        Image contents = bags.isEmpty() ? null : contentsOf(bags);
        super.transition(role, type, model, arguments);
        Version result = new Version(ModelStates.of(modelList, number, scope));
        from.step =
            new Step(
                role, running.tick(), arguments.now(), arguments.elapsed(), bags, contents, result);
        current[number] = result;
      }
    };
  }

  private List<List<Object>> bagsOf(int model, Arguments arguments) {
    List<List<Object>> bags = new ArrayList<>(0);
    for (int port = 0; port < modelList.type(model).inputs().size(); port++) {
      bags.add(arguments.bag(port).toList());
      if (modelList.type(model).inputs().isIndexed(port)) {
        List<Object> indices = new ArrayList<>();
        arguments.indexedBag(port).forEachIndexed((index, message) -> indices.add(index));
        bags.add(indices);
      }
    }
    return bags;
  }

  private static boolean isRepeated(
      Step made, Role role, long tick, Arguments arguments, List<List<Object>> bags) {
    return made.role == role
        && made.tick == tick
        && made.now == arguments.now()
        && made.elapsed == arguments.elapsed()
        && areSame(made.bags, bags)
        && (made.contents == null || made.contents.firstChanged().isEmpty());
  }

  private @Nullable Image contentsOf(List<List<Object>> bags) {
    List<Object> mutable = new ArrayList<>(0);
    for (List<Object> bag : bags) {
      for (Object message : bag) {
        if (!Immutables.isImmutableClass(message.getClass()) && !scope.isOutside().test(message)) {
          mutable.add(message);
        }
      }
    }
    return mutable.isEmpty() ? null : Image.of(mutable, scope.lenient());
  }

  private static boolean areSame(List<List<Object>> ours, List<List<Object>> theirs) {
    for (int port = 0; port < ours.size(); port++) {
      List<Object> one = ours.get(port);
      List<Object> other = theirs.get(port);
      if (one.size() != other.size()
          || !IntStream.range(0, one.size()).allMatch(i -> isSame(one.get(i), other.get(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Only a value goes by its contents, since a model may compare records with {@code ==}. */
  private static boolean isSame(Object one, Object other) {
    return one == other || (!CopyStrategies.isObject(one) && Values.areEqual(one, other));
  }
}
