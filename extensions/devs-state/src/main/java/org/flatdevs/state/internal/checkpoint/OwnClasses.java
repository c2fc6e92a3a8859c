package org.flatdevs.state.internal.checkpoint;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.security.CodeSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Deferred;
import org.flatdevs.Population;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.engine.PortList;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.format.ModelClasses;

/**
 * A model's own classes: all that are in a jar or folder with a class that its models, their fields
 * or their ports name.
 */
final class OwnClasses implements ModelClasses {
  private final Set<Object> sources = new HashSet<>();
  private final Set<ClassLoader> loaders = new LinkedHashSet<>();
  private final Set<Type> seen = new HashSet<>();
  private final Map<String, Class<?>> found = new HashMap<>();

  OwnClasses(ModelList list) {
    Deque<Type> waiting = new ArrayDeque<>(classesOf(list));
    for (ModelType type : list.types) {
      if (list.members != null) {
        waiting.add(type.javaClass());
      }
      for (PortList ports : List.of(type.inputs(), type.outputs())) {
        IntStream.range(0, ports.size()).mapToObj(ports::messageType).forEach(waiting::add);
      }
    }
    addTypeArguments(list, waiting);
    while (!waiting.isEmpty()) {
      Type next = waiting.remove();
      if (seen.add(next)) {
        namedBy(next).forEach(waiting::add);
      }
    }
  }

  /** A type argument is erased, so the value in a field of that type stands for it. */
  private static void addTypeArguments(ModelList list, Deque<Type> waiting) {
    Map<Class<?>, List<Field>> generic = new HashMap<>();
    for (Object model : list.models) {
      for (Field field :
          generic.computeIfAbsent(model.getClass(), OwnClasses::fieldsOfVariableType)) {
        try {
          Optional.ofNullable(field.get(model))
              .map(Object::getClass)
              .filter(type -> !type.isHidden())
              .ifPresent(waiting::add);
        } catch (IllegalAccessException impossible) {
          throw new LinkageError(field.toString(), impossible);
        }
      }
    }
  }

  /**
   * Only a final field is sure to hold the same in the run that writes and in the one that reads.
   */
  private static List<Field> fieldsOfVariableType(Class<?> type) {
    return type.getTypeParameters().length == 0
        ? List.of()
        : Stream.of(type.getDeclaredFields())
            .filter(
                field ->
                    field.getGenericType() instanceof TypeVariable<?>
                        && Modifier.isFinal(field.getModifiers())
                        && field.trySetAccessible())
            .toList();
  }

  static Set<Class<?>> classesOf(ModelList list) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    Stream.of(list.models).map(Object::getClass).forEach(classes::add);
    return classes;
  }

  private Stream<Type> namedBy(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.concat(
          Stream.of(generic.getRawType()), Stream.of(generic.getActualTypeArguments()));
    }
    if (type instanceof WildcardType wildcard) {
      return Stream.of(wildcard.getUpperBounds());
    }
    if (type instanceof TypeVariable<?> variable) {
      return Stream.of(variable.getBounds());
    }
    if (type instanceof GenericArrayType array) {
      return Stream.of(array.getGenericComponentType());
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isArray()
        || CopyStrategies.isJdk(plain)
        || plain == Population.class
        || plain == Deferred.class) {
      return Stream.ofNullable(plain.getComponentType());
    }
    sources.add(sourceOf(plain));
    loaders.add(plain.getClassLoader());
    try {
      return Stream.concat(
          Stream.ofNullable(plain.getGenericSuperclass()),
          Stream.of(plain.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .map(Field::getGenericType))
          .toList()
          .stream();
    } catch (LinkageError | TypeNotPresentException optionalLibrary) {
      return Stream.empty();
    }
  }

  private static Object sourceOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? type.getClassLoader()
        : source.getLocation().toString();
  }

  @Override
  public void requireAllowed(Class<?> type) {
    find(type.getName());
  }

  @Override
  public Class<?> find(String name) {
    return found.computeIfAbsent(name, this::load);
  }

  private Class<?> load(String name) {
    for (ClassLoader loader : loaders) {
      Optional<Class<?>> type =
          loadBy(loader, name)
              .filter(
                  loaded -> !CopyStrategies.isJdk(loaded) && sources.contains(sourceOf(loaded)));
      if (type.isPresent()) {
        return type.get();
      }
    }
    throw new IllegalArgumentException(
        name
            + " is not among the model's own classes, which are those in a jar or folder with the"
            + " declared type of a model, a field or a port.");
  }

  private static Optional<Class<?>> loadBy(ClassLoader loader, String name) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }
}
