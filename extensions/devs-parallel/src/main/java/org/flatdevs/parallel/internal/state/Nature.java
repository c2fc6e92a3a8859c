package org.flatdevs.parallel.internal.state;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.flatdevs.internal.random.RandomStream;

/**
 * What saving an object of some class takes. The JDK's classes are closed, so each is known by
 * name.
 */
enum Nature {
  /** It never changes, and holds nothing that does. */
  CONSTANT,
  /** A modeller's class, which is saved field by field. */
  FIELDS,
  /** A record or a lambda: it never changes, but what it holds may. */
  HOLDER,
  /** The same, for the JDK's immutable containers. */
  FIXED_CONTAINER,
  ARRAY,
  COLLECTION,
  MAP,
  /** A small JDK class that can be read and set through its methods. */
  CELL,
  /** It can be cloned but not set, so a field that holds it gets a clone. */
  RANDOM,
  UNKNOWN;

  private static final Pattern CONSTANTS =
      Pattern.compile(
          "java\\.lang\\.(Object|String|Boolean|Character|Byte|Short|Integer|Long|Float|Double|Class|String\\$.*)|java\\.math\\..*|java\\.time\\..*|java\\.net\\.URI|java\\.io\\.File|java\\.util\\.(UUID|Locale|Currency|Optional(Int|Long|Double)|regex\\.Pattern|Collections\\$Reverse.*|Comparators\\$.*|logging\\.Logger)");
  private static final Pattern FIXED =
      Pattern.compile(
          "java\\.util\\.(Optional|KeyValueHolder|AbstractMap\\$SimpleImmutableEntry|ImmutableCollections\\$.*|Collections\\$(Unmodifiable|Empty|Singleton|Copies).*)");

  /** Any other nested class is a view, such as a sublist, which cannot be refilled by itself. */
  private static final Pattern REFILLABLE =
      Pattern.compile(
          "[^$]*|java\\.util\\.(Arrays\\$ArrayList|Collections\\$(Synchronized.*|SetFromMap))");

  private static final Set<Class<?>> CELLS =
      Set.of(
          RandomStream.class,
          StringBuilder.class,
          StringBuffer.class,
          BitSet.class,
          Date.class,
          AtomicBoolean.class,
          AtomicInteger.class,
          AtomicLong.class,
          AtomicReference.class);

  private static final ClassValue<Nature> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Nature computeValue(Class<?> type) {
          return classify(type);
        }
      };

  static Nature of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  private static Nature classify(Class<?> type) {
    if (type.isArray()) {
      return ARRAY;
    }
    if (CELLS.contains(type)) {
      return CELL;
    }
    if (type.isPrimitive()
        || Enum.class.isAssignableFrom(type)
        || Path.class.isAssignableFrom(type)) {
      return CONSTANT;
    }
    if (Fields.isJdk(type)) {
      return classifyJdk(type);
    }
    if (!Fields.areOpen(type)) {
      return UNKNOWN;
    }
    return type.isRecord() || type.isHidden() ? HOLDER : FIELDS;
  }

  private static Nature classifyJdk(Class<?> type) {
    String name = type.getName();
    if (type.isHidden()) {
      // What it captures is out of reach. A comparator only reads that, but others may change it.
      return Comparator.class.isAssignableFrom(type) || type.getDeclaredFields().length == 0
          ? CONSTANT
          : UNKNOWN;
    }
    if (CONSTANTS.matcher(name).matches()) {
      return CONSTANT;
    }
    if (FIXED.matcher(name).matches()) {
      return FIXED_CONTAINER;
    }
    if (REFILLABLE.matcher(name).matches() && Collection.class.isAssignableFrom(type)) {
      return COLLECTION;
    }
    if (REFILLABLE.matcher(name).matches() && Map.class.isAssignableFrom(type)) {
      return MAP;
    }
    return type == Random.class ? RANDOM : UNKNOWN;
  }
}
