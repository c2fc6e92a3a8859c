package org.flatdevs.tools.internal.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.tools.internal.value.Members;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.Numerals;
import org.flatdevs.tools.internal.value.Scalars;

/**
 * A way to make a value from named pieces of text. A parameter of a simple type takes the piece of
 * its own name. Any other is made in turn, from the pieces named {@code parameter.x}.
 *
 * @param used the names of the pieces that it takes
 * @param missing the names of the pieces that it needs but was not given
 */
record Recipe(Set<String> used, List<String> missing, Supplier<Object> make) {
  private static final Comparator<Recipe> BEST_FIRST =
      Comparator.<Recipe>comparingInt(recipe -> -recipe.used.size())
          .thenComparingInt(recipe -> recipe.missing.size());

  /** Every way to call some constructors and factories, whether or not it has all that it needs. */
  static List<Recipe> of(List<Executable> makers, Map<String, String> pieces) {
    return makers.stream().flatMap(maker -> call(maker, "", pieces, List.of()).stream()).toList();
  }

  /** The static factories of a type and then its constructors, leaving out the private ones. */
  static List<Executable> makersOf(Class<?> type) {
    Stream<Executable> factories =
        Stream.<Executable>of(type.getDeclaredMethods())
            .filter(
                method ->
                    Modifier.isStatic(method.getModifiers())
                        && type.isAssignableFrom(((Method) method).getReturnType()));
    Stream<Executable> constructors =
        Modifier.isAbstract(type.getModifiers())
            ? Stream.empty()
            : Stream.of(type.getDeclaredConstructors());
    return Stream.concat(factories, constructors)
        .filter(
            maker ->
                !Modifier.isPrivate(maker.getModifiers())
                    && !maker.isSynthetic()
                    && maker.trySetAccessible())
        .sorted(
            Comparator.comparing((Executable maker) -> maker instanceof Constructor<?>)
                .thenComparing(Executable::toString))
        .toList();
  }

  /** All of the names that it takes. */
  List<String> names() {
    return Stream.concat(used.stream(), missing.stream()).toList();
  }

  private static Optional<Recipe> call(
      Executable maker, String prefix, Map<String, String> pieces, List<Class<?>> enclosing) {
    List<String> names = ParameterNames.of(maker);
    List<Recipe> arguments = new ArrayList<>();
    Set<String> used = new LinkedHashSet<>();
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Parameter parameter = maker.getParameters()[i];
      Optional<Recipe> argument =
          value(
              parameter.getType(),
              parameter.getParameterizedType(),
              prefix + names.get(i),
              pieces,
              enclosing);
      if (argument.isEmpty()) {
        return Optional.empty();
      }
      arguments.add(argument.get());
      used.addAll(argument.get().used);
      missing.addAll(argument.get().missing);
    }
    return Optional.of(new Recipe(used, missing, () -> invoke(maker, arguments)));
  }

  private static Optional<Recipe> value(
      Class<?> type,
      Type generic,
      String name,
      Map<String, String> pieces,
      List<Class<?>> enclosing) {
    Optional<Scalars.Parser> parser = parserOf(type, generic);
    String text = pieces.get(name);
    if (parser.isPresent()) {
      Supplier<Object> make = () -> parse(parser.get(), name, requireNonNull(text));
      return Optional.of(
          text == null
              ? new Recipe(Set.of(), List.of(name), make)
              : new Recipe(Set.of(name), List.of(), make));
    }
    if (Members.isJdk(type) || enclosing.contains(type)) {
      return Optional.empty();
    }
    List<Class<?>> deeper = Stream.concat(enclosing.stream(), Stream.of(type)).toList();
    boolean isNamed = makersOf(type).stream().anyMatch(maker -> nameOf(maker).equals(text));
    List<Recipe> ranked =
        makersOf(type).stream()
            .filter(maker -> !isNamed || nameOf(maker).equals(text))
            .flatMap(maker -> call(maker, name + ".", pieces, deeper).stream())
            .map(recipe -> isNamed ? recipe.using(name) : recipe)
            .sorted(BEST_FIRST)
            .toList();
    if (ranked.size() < 2 || BEST_FIRST.compare(ranked.get(0), ranked.get(1)) < 0) {
      return ranked.stream().findFirst();
    }
    Supplier<Object> refuse =
        () -> {
          throw new Mistake(
              name
                  + ": "
                  + type.getSimpleName()
                  + " can be made from these values in more than one way. Name one, as --set "
                  + name
                  + "=METHOD or "
                  + name
                  + "=new.");
        };
    return Optional.of(new Recipe(ranked.get(0).used, ranked.get(0).missing, refuse));
  }

  private static String nameOf(Executable maker) {
    return maker instanceof Method ? maker.getName() : "new";
  }

  private Recipe using(String piece) {
    Set<String> more = new LinkedHashSet<>(used);
    more.add(piece);
    return new Recipe(more, missing, make);
  }

  /** An array or a list of simple values is written with commas between them. */
  private static Optional<Scalars.Parser> parserOf(Class<?> type, Type generic) {
    if (type.isArray()) {
      return Scalars.parserOf(type.getComponentType())
          .map(
              parser ->
                  (text, numerals) -> {
                    List<Object> elements = split(parser, text, numerals);
                    Object array = Array.newInstance(type.getComponentType(), elements.size());
                    IntStream.range(0, elements.size())
                        .forEach(i -> Array.set(array, i, elements.get(i)));
                    return array;
                  });
    }
    if (type == List.class
        && generic instanceof ParameterizedType list
        && list.getActualTypeArguments()[0] instanceof Class<?> element) {
      return Scalars.parserOf(element)
          .map(parser -> (text, numerals) -> split(parser, text, numerals));
    }
    return Scalars.parserOf(type);
  }

  private static List<Object> split(Scalars.Parser parser, String text, Numerals numerals) {
    return text.isEmpty()
        ? List.of()
        : Scalars.elementsOf(text).stream().map(part -> parser.parse(part, numerals)).toList();
  }

  private static Object parse(Scalars.Parser parser, String name, String text) {
    try {
      Numerals numerals = new Numerals('.');
      Object value = parser.parse(text, numerals);
      if (value instanceof Number && text.contains(",")) {
        throw new Mistake(
            Mistake.quote(text) + " is not a number. Write a decimal point, and no commas.");
      }
      return value;
    } catch (Mistake mistake) {
      throw mistake.at(name);
    }
  }

  private static Object invoke(Executable maker, List<Recipe> arguments) {
    Object[] values = arguments.stream().map(argument -> argument.make.get()).toArray();
    try {
      Object made =
          maker instanceof Method factory
              ? factory.invoke(null, values)
              : ((Constructor<?>) maker).newInstance(values);
      if (made == null) {
        throw new Mistake(maker.getName() + " returned null.");
      }
      return made;
    } catch (ReflectiveOperationException failure) {
      throw new ModelFailure(
          maker.getDeclaringClass().getSimpleName(),
          requireNonNullElse(failure.getCause(), failure));
    }
  }
}
