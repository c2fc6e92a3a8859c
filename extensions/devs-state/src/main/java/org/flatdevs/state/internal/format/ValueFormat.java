package org.flatdevs.state.internal.format;

import java.util.Comparator;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.Primitives;
import org.flatdevs.state.internal.copy.Values;
import org.jspecify.annotations.Nullable;

/** Writes and reads one part: a tag, and then what that calls for. */
final class ValueFormat {
  /** A part that is an object of the image. */
  record NodeNumber(int number) {}

  /** A part that is an object outside the image. */
  record OutsideNumber(int number) {}

  /** The position of each is its number in a file, so new ones go at the end. */
  private enum Tag {
    NULL,
    FALSE,
    TRUE,
    BYTE,
    SHORT,
    CHAR,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    STRING,
    ENUM,
    CLASS,
    VALUE,
    PRIMITIVES,
    NODE,
    OUTSIDE
  }

  private static final Tag[] TAGS = Tag.values();

  /**
   * A string up to this length is interned, so that a model's {@code phase == "idle"} still holds.
   */
  private static final int LONGEST_INTERNED = 64;

  /** Its class is an enum that is private to the JDK, which may rename it. */
  private static final String NATURAL_ORDER = "naturalOrder";

  private ValueFormat() {}

  static void write(@Nullable Object part, ByteWriter out, ModelClasses classes) {
    if (part == null || part instanceof Boolean) {
      tag(part == null ? Tag.NULL : part.equals(true) ? Tag.TRUE : Tag.FALSE, out);
    } else if (part instanceof NodeNumber node) {
      tag(Tag.NODE, out).count(node.number);
    } else if (part instanceof OutsideNumber outside) {
      tag(Tag.OUTSIDE, out).count(outside.number);
    } else if (part instanceof Double number) {
      tag(Tag.DOUBLE, out).real(number);
    } else if (part instanceof Float number) {
      tag(Tag.FLOAT, out).room(Float.BYTES).putFloat(number);
    } else if (part instanceof Integer
        || part instanceof Long
        || part instanceof Short
        || part instanceof Byte) {
      tag(
              part instanceof Integer
                  ? Tag.INT
                  : part instanceof Long ? Tag.LONG : part instanceof Short ? Tag.SHORT : Tag.BYTE,
              out)
          .whole(((Number) part).longValue());
    } else if (part instanceof Character unit) {
      tag(Tag.CHAR, out).count(unit);
    } else if (part instanceof String text) {
      tag(Tag.STRING, out).text(text);
    } else if (part instanceof Primitives primitives) {
      PrimitiveRuns.write(primitives, tag(Tag.PRIMITIVES, out));
    } else if (part instanceof Enum<?> constant) {
      tag(Tag.ENUM, out)
          .text(
              part == Comparator.naturalOrder()
                  ? NATURAL_ORDER
                  : nameOf(constant.getDeclaringClass(), classes));
      out.text(constant.name());
    } else if (part instanceof Class<?> type) {
      tag(Tag.CLASS, out).text(nameOf(type, classes));
    } else {
      String text = Values.textOf(part);
      if (!Values.areEqual(part, Values.parse(Values.nameOf(part), text))) {
        throw new IllegalArgumentException(
            "the " + Values.nameOf(part) + " " + part + " would not be read back as it is.");
      }
      tag(Tag.VALUE, out).text(Values.nameOf(part));
      out.text(text);
    }
  }

  private static ByteWriter tag(Tag tag, ByteWriter out) {
    out.count(tag.ordinal());
    return out;
  }

  /**
   * A node's number is checked against a bound here, and an outside number by whoever looks it up.
   */
  static @Nullable Object read(ByteReader in, int nodes, ModelClasses classes) {
    return switch (TAGS[in.index(TAGS.length)]) {
      case NULL -> null;
      case FALSE -> false;
      case TRUE -> true;
      case BYTE -> (byte) in.whole();
      case SHORT -> (short) in.whole();
      case CHAR -> (char) in.count();
      case INT -> (int) in.whole();
      case LONG -> in.whole();
      case FLOAT -> in.next(Float.BYTES).getFloat();
      case DOUBLE -> in.real();
      case STRING -> interned(in.text());
      case ENUM -> constant(in.text(), in.text(), classes);
      case CLASS -> classNamed(in.text(), classes);
      case VALUE -> Values.parse(in.text(), in.text());
      case PRIMITIVES -> PrimitiveRuns.read(in);
      case NODE -> new NodeNumber(in.index(nodes));
      case OUTSIDE -> new OutsideNumber(in.index(Integer.MAX_VALUE));
    };
  }

  private static String interned(String text) {
    return text.length() <= LONGEST_INTERNED ? text.intern() : text;
  }

  private static Object constant(String typeName, String name, ModelClasses classes) {
    if (typeName.equals(NATURAL_ORDER)) {
      return Comparator.naturalOrder();
    }
    Class<?> type = classNamed(typeName, classes);
    ByteReader.require(type.isEnum(), typeName + " is no enum");
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(typeName + " no longer has the constant " + name + ".");
  }

  /** The name of a class as it is written in Java, but with a dollar before a nested one. */
  static String nameOf(Class<?> type, ModelClasses classes) {
    if (type.isArray()) {
      nameOf(type.getComponentType(), classes);
    } else if (!CopyStrategies.isJdk(type)) {
      classes.requireAllowed(type);
    }
    return type.getTypeName();
  }

  static Class<?> classNamed(String name, ModelClasses classes) {
    int end = name.length();
    while (name.startsWith("[]", end - 2)) {
      end -= 2;
    }
    Class<?> type = elementNamed(name.substring(0, end), classes);
    for (; end < name.length(); end += 2) {
      type = type.arrayType();
    }
    return type;
  }

  private static Class<?> elementNamed(String name, ModelClasses classes) {
    if (!name.startsWith("java.")) {
      return PrimitiveRuns.TYPES.stream()
          .filter(type -> type.getName().equals(name))
          .findFirst()
          .orElseGet(() -> classes.find(name));
    }
    try {
      return Class.forName(name, false, ClassLoader.getPlatformClassLoader());
    } catch (ClassNotFoundException absent) {
      throw new IllegalArgumentException("this JDK has no class " + name + ".", absent);
    }
  }
}
