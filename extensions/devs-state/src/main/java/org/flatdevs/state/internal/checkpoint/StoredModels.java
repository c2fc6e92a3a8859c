package org.flatdevs.state.internal.checkpoint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Population;
import org.flatdevs.SavesState;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.Structure;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.copy.Values;
import org.flatdevs.state.internal.format.ByteReader;
import org.flatdevs.state.internal.format.ByteWriter;
import org.flatdevs.state.internal.format.ImageFormat;
import org.flatdevs.state.internal.format.Mismatch;
import org.flatdevs.state.internal.format.ModelClasses;
import org.flatdevs.state.internal.format.Shared;
import org.flatdevs.state.internal.image.CopyRefused;
import org.flatdevs.state.internal.image.ModelStates;
import org.flatdevs.state.internal.image.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The part of a checkpoint that is objects. It is one image. Its roots are three for each fixed
 * model, the shared parameters, those of the members, and one for each waiting message.
 */
final class StoredModels {
  // A model's roots.
  private static final int STATE = 0;
  private static final int STREAM = 1;
  private static final int CONSTANTS = 2;
  private static final int ROOTS = 3;

  /** The models that are stored, and all that may be referred to by number. */
  private final ModelList list;

  private final ModelList known;
  private final ImageFormat format;
  private final Scope scope;
  private final Shared shared;

  private final List<Object> parameters;
  private final StoredMembers members;

  /** How many roots are read into the reader's own objects, or could be. */
  private final int homes;

  /** Stores some of a tree's fixed models, with its members and the messages that wait. */
  StoredModels(Structure structure, int[] ids, StoredMembers members, SharedParameters parameters) {
    this(
        subset(structure.modelList(), ids),
        structure.modelList(),
        structure::find,
        new OwnClasses(structure.modelList()),
        scopeOf(structure),
        members,
        parameters);
  }

  /** Stores a group by itself. Its models are numbered from 0, and any other is {@code foreign}. */
  static StoredModels ofGroup(
      ModelList all, PartStore.Group group, ModelClasses classes, Predicate<Object> foreign) {
    ModelList own =
        subset(all, IntStream.range(group.first(), group.first() + group.size()).toArray());
    IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>(own.size());
    Stream.of(own.models).forEach(model -> numbers.put(model, numbers.size()));
    return new StoredModels(
        own,
        own,
        object -> numbers.getOrDefault(object, -1),
        classes,
        Scope.WHOLE.without(foreign.or(numbers::containsKey)),
        StoredMembers.none(),
        SharedParameters.none());
  }

  private static ModelList subset(ModelList all, int[] ids) {
    return ids.length == all.size() ? all : all.select(ids, all.types);
  }

  private StoredModels(
      ModelList list,
      ModelList known,
      ToIntFunction<Object> numbers,
      ModelClasses classes,
      Scope scope,
      StoredMembers members,
      SharedParameters parameters) {
    this.members = members;
    this.parameters = parameters.objects;
    this.list = list;
    this.known = known;
    this.scope = scope;
    homes = ROOTS * list.size() + this.parameters.size();
    format = new ImageFormat(classes, List.of());
    IdentityHashMap<Object, Integer> populations = new IdentityHashMap<>();
    members.populations.forEach(
        population -> populations.put(population, known.size() + populations.size()));
    shared =
        new Shared(
            root -> root < homes && homeOf(root) != null,
            object ->
                object instanceof Population<?>
                    ? numberOf(populations.get(object))
                    : numbers.applyAsInt(object),
            this::outside,
            OwnClasses.classesOf(list));
  }

  /**
   * The fixed models and the populations are referred to by number. Members are stored like any
   * other object.
   */
  static Scope scopeOf(Structure structure) {
    return Scope.WHOLE.without(
        object -> structure.find(object) >= 0 || object instanceof Population<?>);
  }

  private static int numberOf(@Nullable Integer population) {
    if (population == null) {
      throw new IllegalArgumentException(
          "it holds a Population that is no part of the run, or has retired with its model.");
    }
    return population;
  }

  private Object outside(int number) {
    ByteReader.require(
        number < known.size() + members.populations.size(),
        "it refers to a model that is not there");
    return number < known.size()
        ? known.models[number]
        : members.populations.get(number - known.size());
  }

  private boolean isStoredByFields(int model) {
    return list.type(model).isAtomic() && !(list.models[model] instanceof SavesState<?>);
  }

  private boolean savesItself(int model) {
    return list.type(model).isAtomic() && !isStoredByFields(model);
  }

  /** The object that a root is read into. */
  private @Nullable Object homeOf(int root) {
    if (root >= ROOTS * list.size()) {
      return parameters.get(root - ROOTS * list.size());
    }
    int model = root / ROOTS;
    return switch (root % ROOTS) {
      case STATE -> isStoredByFields(model) ? list.models[model] : null;
      case STREAM -> list.streamOrNull(model);
      default -> null;
    };
  }

  /**
   * For a model whose fields are not stored, the name and the value of each final one that holds a
   * value.
   */
  private Object @Nullable [] constantsOf(int model) {
    Object instance = list.models[model];
    if (isStoredByFields(model)
        || !(CopyStrategies.partial(instance.getClass()) instanceof FieldStrategy fields)
        || !fields.open(scope.opener())) {
      return null;
    }
    List<Object> constants = new ArrayList<>(0);
    @Nullable Object[] parts = fields.partsOf(instance);
    for (int part = 0; part < parts.length; part++) {
      Object value = parts[part];
      if (fields.isFixed(part) && value != null && !CopyStrategies.isObject(value)) {
        constants.add(fields.fields().get(part).getName());
        constants.add(value);
      }
    }
    return constants.isEmpty() ? null : constants.toArray();
  }

  void write(List<Object> messages, ByteWriter out) {
    List<@Nullable Object> roots = new ArrayList<>(ROOTS * list.size() + messages.size());
    for (int model = 0; model < list.size(); model++) {
      roots.add(
          savesItself(model)
              ? ((SavesState<?>) list.models[model]).saveState()
              : homeOf(ROOTS * model + STATE));
      roots.add(list.streamOrNull(model));
      roots.add(constantsOf(model));
    }
    roots.addAll(parameters);
    roots.addAll(members.roots);
    roots.addAll(messages);
    try {
      format.write(roots, scope, shared, out);
    } catch (CopyRefused refused) {
      throw ModelStates.refusal("A checkpoint", describe(refused.root), refused);
    }
  }

  /**
   * Gives the fixed models their stored states, and returns the roots of the members and then the
   * messages.
   */
  List<@Nullable Object> read(ByteReader in, int messages) {
    List<@Nullable Object> roots;
    try {
      roots =
          format.read(in, IntStream.range(0, homes).mapToObj(this::homeOf).toList(), scope, shared);
    } catch (Mismatch mismatch) {
      throw differs(mismatch.root, mismatch.getMessage());
    }
    ByteReader.require(
        roots.size() == homes + members.roots.size() + messages,
        "it has too many or too few states");
    for (int model = 0; model < list.size(); model++) {
      requireConstants(model, roots.get(ROOTS * model + CONSTANTS));
      if (savesItself(model)) {
        restore((SavesState<?>) list.models[model], roots.get(ROOTS * model + STATE), model);
      }
    }
    return roots.subList(homes, roots.size());
  }

  private void requireConstants(int model, @Nullable Object stored) {
    Object[] own = constantsOf(model);
    for (int name = 0;
        own != null && stored instanceof Object[] before && name < own.length;
        name += 2) {
      for (int other = 0; other + 1 < before.length; other += 2) {
        if (own[name].equals(before[other]) && !Values.areEqual(own[name + 1], before[other + 1])) {
          throw differs(
              ROOTS * model,
              "its field "
                  + own[name]
                  + " is "
                  + own[name + 1]
                  + ", but was "
                  + before[other + 1]
                  + ".");
        }
      }
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // It is what the model gave, or the call fails.
  private <S> void restore(SavesState<S> saving, @Nullable Object saved, int model) {
    try {
      saving.restoreState((S) saved);
    } catch (RuntimeException unfit) {
      throw new IllegalArgumentException(
          list.describe(model) + " did not take its saved state: " + unfit, unfit);
    }
  }

  private IllegalArgumentException differs(int root, @Nullable String how) {
    return new IllegalArgumentException(describe(root) + " is not built as it was: " + how);
  }

  private String describe(int root) {
    if (root < homes) {
      return root < ROOTS * list.size()
          ? list.describe(root / ROOTS)
          : "a parameter that members share";
    }
    if (root >= homes + members.roots.size()) {
      return "an input that is still queued";
    }
    Object instance = members.roots.get(root - homes);
    return IntStream.of(requireNonNull(known.members).living().toArray())
        .filter(model -> known.instance(model) == instance)
        .mapToObj(known::describe)
        .findFirst()
        .orElse("a member");
  }
}
