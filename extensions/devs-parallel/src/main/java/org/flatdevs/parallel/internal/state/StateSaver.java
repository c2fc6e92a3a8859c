package org.flatdevs.parallel.internal.state;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.flatdevs.AssemblyException;
import org.flatdevs.SavesState;
import org.flatdevs.internal.assembly.Roster;
import org.flatdevs.internal.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * Saves all that a model's fields lead to. Kryo makes a shallow copy of each object, and restoring
 * copies the fields back into the original. So every object keeps its identity, and a list that the
 * modeller also holds is still the model's list. One saver serves one thread.
 */
public final class StateSaver {
  /** A state holds something that cannot be saved. The message names the field. */
  static final class Uncopyable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Uncopyable(String field, Class<?> type) {
      super(
          "its "
              + (field.isEmpty() ? "class" : "field " + field)
              + " cannot be copied: "
              + advice(type));
    }

    private static String advice(Class<?> type) {
      if (RandomGenerator.class.isAssignableFrom(type)) {
        return "it holds a "
            + type.getName()
            + " that is shared or out of reach. Take a RandomGenerator parameter instead.";
      }
      if (type.isHidden() && Fields.isJdk(type)) {
        return "the JDK made this function, as andThen does, and hides what it holds. Write one"
            + " lambda in its place.";
      }
      return type.getName()
          + " is closed to reflection. Hold the data in another form, or implement SavesState.";
    }
  }

  /**
   * Where Kryo would copy a field's value, this passes the value itself through {@link #onValue}.
   */
  private final class ShallowKryo extends Kryo {
    @Override
    @SuppressWarnings("unchecked") // A value is replaced only by one of its class.
    public <T> @Nullable T copy(@Nullable T value) {
      return value == null ? null : (T) onValue.apply(value);
    }
  }

  private final Roster roster;
  private final Predicate<Object> isModel;
  private final Kryo kryo = Fields.kryo(ShallowKryo::new);
  private final Map<Class<?>, FieldSerializer<Object>> serializers = new HashMap<>();

  /** A clone cannot stand in for a {@code Random} that two models share. */
  private final Map<Object, Integer> randomOwners = new WeakHashMap<>();

  private UnaryOperator<Object> onValue = value -> value;

  /** Another model that a state refers to is not part of that state. */
  public StateSaver(Roster roster, Predicate<Object> isModel) {
    this.roster = roster;
    this.isModel = isModel;
  }

  /**
   * Like {@link #save}, for the start of a run, where a field that is still null is checked too.
   */
  public SavedState saveOrRefuse(int model, String user) {
    try {
      if (!(roster.models[model] instanceof SavesState<?>)) {
        for (Field field : Fields.of(roster.models[model].getClass())) {
          Class<?> type = field.getType();
          if (Nature.of(type) == Nature.UNKNOWN
              && Fields.isJdk(type)
              && !Modifier.isAbstract(type.getModifiers())) {
            throw new Uncopyable(field.getName(), type);
          }
        }
      }
      return save(model);
    } catch (Uncopyable refusal) {
      throw new AssemblyException(
          user
              + " must save the state of "
              + roster.describe(model)
              + ", but "
              + refusal.getMessage());
    }
  }

  public SavedState save(int model) {
    Object instance = roster.models[model];
    RandomStream stream = model < roster.streams.length ? roster.streams[model] : null;
    SavedState own =
        instance instanceof SavesState<?> saving ? saveBy(saving) : new Graph(instance);
    if (stream == null) {
      return own;
    }
    SavedState drawn = Containers.saveCell(stream);
    return () -> {
      own.restore();
      drawn.restore();
    };
  }

  private static <S> SavedState saveBy(SavesState<S> model) {
    S saved = model.saveState();
    return () -> model.restoreState(saved);
  }

  private FieldSerializer<Object> serializerOf(Class<?> type) {
    return serializers.computeIfAbsent(
        type,
        key -> {
          FieldSerializer.FieldSerializerConfig all = new FieldSerializer.FieldSerializerConfig();
          all.setIgnoreSyntheticFields(false);
          return new FieldSerializer<>(kryo, key, all);
        });
  }

  /** The objects of one state, found breadth first so that a long chain needs no deep stack. */
  private final class Graph implements SavedState {
    private final List<SavedState> objects = new ArrayList<>();

    /** Refilled last and innermost first, since they hash and compare their elements. */
    private final Deque<SavedState> containers = new ArrayDeque<>(2);

    private final Deque<SavedState> sorted = new ArrayDeque<>(0);

    private final IdentityHashMap<Object, Supplier<Object>> cloners = new IdentityHashMap<>(1);

    Graph(Object model) {
      IdentityHashMap<Object, Object> holders = new IdentityHashMap<>(8);
      Deque<Object> waiting = new ArrayDeque<>(List.of(model));
      List<Object> refused = new ArrayList<>(0);
      holders.put(model, model);
      while (!waiting.isEmpty()) {
        Object holder = waiting.remove();
        onValue =
            value -> {
              Nature nature = Nature.of(value.getClass());
              if (nature == Nature.RANDOM
                  && (Nature.of(holder.getClass()) != Nature.FIELDS
                      || randomOwners.computeIfAbsent(
                              value, random -> System.identityHashCode(model))
                          != System.identityHashCode(model))) {
                holders.put(value, holder);
                refused.add(value);
              }
              boolean foreign =
                  (nature == Nature.FIELDS || nature == Nature.HOLDER) && isModel.test(value);
              if (nature != Nature.CONSTANT
                  && !foreign
                  && holders.putIfAbsent(value, holder) == null) {
                waiting.add(value);
              }
              return value;
            };
        if (Nature.of(holder.getClass()) == Nature.UNKNOWN) {
          refused.add(holder);
        } else {
          add(holder);
        }
        // It is thrown here, since Kryo would wrap it.
        if (!refused.isEmpty()) {
          throw new Uncopyable(pathTo(refused.get(0), holders), refused.get(0).getClass());
        }
      }
      onValue = value -> value;
    }

    private void add(Object object) {
      Nature nature = Nature.of(object.getClass());
      Object[] contents =
          nature == Nature.FIELDS || nature == Nature.HOLDER
              ? new Object[0]
              : Containers.contents(object);
      switch (nature) {
        case FIELDS -> addFields(object);
        case HOLDER ->
            Fields.of(object.getClass()).stream()
                .filter(field -> !field.getType().isPrimitive())
                .forEach(field -> kryo.copy(Fields.read(field, object)));
        case ARRAY -> addArray(object);
        case COLLECTION, MAP ->
            (Containers.isSorted(object) ? sorted : containers)
                .push(() -> Containers.refill(object, contents));
        case CELL -> objects.add(Containers.saveCell(object));
        case RANDOM -> cloners.put(object, Containers.cloner(object));
        case CONSTANT, FIXED_CONTAINER, UNKNOWN -> {}
      }
      for (Object element : contents) {
        kryo.copy(element);
      }
    }

    private void addFields(Object object) {
      FieldSerializer<Object> serializer = serializerOf(object.getClass());
      Object copy = serializer.copy(kryo, object);
      objects.add(
          () -> {
            for (FieldSerializer.CachedField field : serializer.getCopyFields()) {
              field.copy(copy, object);
            }
          });
    }

    private void addArray(Object array) {
      int length = Array.getLength(array);
      Object copy = Array.newInstance(array.getClass().getComponentType(), length);
      System.arraycopy(array, 0, copy, 0, length);
      objects.add(() -> System.arraycopy(copy, 0, array, 0, length));
    }

    @Override
    public void restore() {
      IdentityHashMap<Object, Object> clones = new IdentityHashMap<>(1);
      cloners.forEach((original, cloner) -> clones.put(original, cloner.get()));
      onValue = value -> clones.isEmpty() ? value : clones.getOrDefault(value, value);
      objects.forEach(SavedState::restore);
      containers.forEach(SavedState::restore);
      sorted.forEach(SavedState::restore);
    }
  }

  private static String pathTo(Object object, IdentityHashMap<Object, Object> holders) {
    Deque<String> steps = new ArrayDeque<>();
    for (Object held = object, holder = requireNonNull(holders.get(held));
        held != holder;
        held = holder, holder = requireNonNull(holders.get(held))) {
      String step = "[...]";
      for (Field field :
          Fields.isJdk(holder.getClass()) ? List.<Field>of() : Fields.of(holder.getClass())) {
        step = Fields.read(field, holder) == held ? "." + field.getName() : step;
      }
      steps.push(step);
    }
    return String.join("", steps).replaceFirst("^\\.", "");
  }
}
