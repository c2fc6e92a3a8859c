package org.flatdevs.tools.internal.value;

import static java.util.Objects.requireNonNullElse;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a value of a simple type from one piece of text. */
public final class Scalars {
  /** Throws a {@link Mistake} that quotes the text, if that is no value of the type. */
  public interface Parser {
    Object parse(String text, Numerals numerals);
  }

  private static final Map<String, Boolean> TRUTHS =
      new TreeMap<>(
          Map.of("true", true, "false", false, "yes", true, "no", false, "1", true, "0", false));

  private static final Map<Class<?>, Parser> BUILT_IN =
      Map.ofEntries(
          Map.entry(String.class, (text, numerals) -> text),
          Map.entry(Boolean.class, (text, numerals) -> Choices.pick("a truth value", TRUTHS, text)),
          Map.entry(Character.class, (text, numerals) -> character(text)),
          Map.entry(Byte.class, whole(Byte.SIZE, BigInteger::byteValue)),
          Map.entry(Short.class, whole(Short.SIZE, BigInteger::shortValue)),
          Map.entry(Integer.class, whole(Integer.SIZE, BigInteger::intValue)),
          Map.entry(Long.class, whole(Long.SIZE, BigInteger::longValue)),
          Map.entry(BigInteger.class, (text, numerals) -> numerals.whole(text)),
          Map.entry(BigDecimal.class, (text, numerals) -> numerals.decimal(text)),
          Map.entry(Float.class, Scalars::single),
          Map.entry(Double.class, Scalars::real),
          Map.entry(Number.class, Scalars::real),
          Map.entry(Path.class, (text, numerals) -> Path.of(text)));

  private Scalars() {}

  /**
   * Beyond the built-in types, it uses a static {@code parse}, {@code valueOf} or {@code
   * fromString}.
   */
  public static Optional<Parser> parserOf(Class<?> type) {
    Parser builtIn = BUILT_IN.get(boxed(type));
    if (builtIn != null) {
      return Optional.of(builtIn);
    }
    if (type.isEnum()) {
      Map<String, Object> constants = new LinkedHashMap<>();
      for (Object constant : type.getEnumConstants()) {
        constants.put(((Enum<?>) constant).name(), constant);
      }
      return Optional.of(
          (text, numerals) -> Choices.pick("a " + type.getSimpleName(), constants, text));
    }
    return Stream.of(type.getDeclaredMethods())
        .filter(
            method ->
                readsText(method) && method.getReturnType() == type && method.trySetAccessible())
        .min(Comparator.comparing(Method::toString))
        .map(method -> (text, numerals) -> call(method, text));
  }

  public static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  private static boolean readsText(Method method) {
    return Set.of("parse", "valueOf", "fromString").contains(method.getName())
        && Modifier.isStatic(method.getModifiers())
        && method.getParameterCount() == 1
        && CharSequence.class.isAssignableFrom(method.getParameterTypes()[0]);
  }

  private static Object call(Method method, String text) {
    String problem = Mistake.quote(text) + " is not a " + method.getReturnType().getSimpleName();
    try {
      return Optional.ofNullable(method.invoke(null, text))
          .orElseThrow(() -> new Mistake(problem + "."));
    } catch (ReflectiveOperationException refused) {
      Throwable cause = requireNonNullElse(refused.getCause(), refused);
      boolean isWorded =
          cause.getClass() == IllegalArgumentException.class && cause.getMessage() != null;
      throw new Mistake(problem + ": " + (isWorded ? cause.getMessage() : cause));
    }
  }

  private static Parser whole(int bits, Function<BigInteger, Object> narrow) {
    return (text, numerals) -> {
      BigInteger value = numerals.whole(text);
      if (value.bitLength() >= bits) {
        throw new Mistake(Mistake.quote(text) + " does not fit in " + bits + " bits.");
      }
      return narrow.apply(value);
    };
  }

  /** CD++ writes an undefined value as a question mark. */
  private static double real(String text, Numerals numerals) {
    return text.equals("?") ? Double.NaN : numerals.real(text);
  }

  private static Object single(String text, Numerals numerals) {
    double value = real(text, numerals);
    if (Double.isFinite(value) && Float.isInfinite((float) value)) {
      throw new Mistake(Mistake.quote(text) + " is too large for a float.");
    }
    return (float) value;
  }

  private static Object character(String text) {
    if (text.length() != 1) {
      throw new Mistake(Mistake.quote(text) + " is not one character.");
    }
    return text.charAt(0);
  }

  /** Splits a list at its commas, but not at those in brackets, as in {@code 2,uniform(1, 3)}. */
  public static List<String> elementsOf(String text) {
    List<String> elements = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth = Math.max(0, depth + (text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0));
      if (text.charAt(i) == ',' && depth == 0) {
        elements.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    // A bracket that never closes is only a character.
    Stream.of(text.substring(start).split(",", depth == 0 ? 1 : -1))
        .map(String::strip)
        .forEach(elements::add);
    return elements;
  }
}
