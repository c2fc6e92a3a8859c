package org.flatdevs.cluster;

import java.lang.reflect.Method;

/**
 * From JDK 24 on, the first use of {@code sun.misc.Unsafe} prints four lines, and Pekko's actors
 * need that class. A jar's manifest cannot hold the flag that allows it.
 */
final class UnsafeWarning {
  private UnsafeWarning() {}

  /** Marks the warning as given, unless the user has chosen with the flag. It affects the JVM. */
  static void silence() {
    if (Runtime.version().feature() < 24
        || System.getProperty("sun.misc.unsafe.memory.access") != null) {
      return;
    }
    try {
      Method mark = Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
      mark.setAccessible(true);
      mark.invoke(null);
    } catch (ReflectiveOperationException | RuntimeException changed) {
      // The method is private to the JDK. One that lacks it only prints its warning.
    }
  }
}
