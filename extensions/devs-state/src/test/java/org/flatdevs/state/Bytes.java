package org.flatdevs.state;

import java.util.List;
import org.flatdevs.state.internal.format.ImageFormat;
import org.flatdevs.state.internal.format.ModelClasses;
import org.flatdevs.state.internal.image.Scope;

/** Sends objects through bytes, with every class of the tests allowed. */
final class Bytes {
  static final ImageFormat FORMAT =
      new ImageFormat(
          new ModelClasses() {
            @Override
            public void requireAllowed(Class<?> type) {}

            @Override
            public Class<?> find(String name) {
              try {
                return Class.forName(name, false, Bytes.class.getClassLoader());
              } catch (ClassNotFoundException absent) {
                throw new IllegalArgumentException(name, absent);
              }
            }
          },
          List.of());

  private Bytes() {}

  static Object copyOf(Object object) {
    return FORMAT.read(FORMAT.write(object));
  }

  static void copyInto(Object object, Object home) {
    FORMAT.read(FORMAT.write(object), List.of(home), Scope.WHOLE);
  }
}
