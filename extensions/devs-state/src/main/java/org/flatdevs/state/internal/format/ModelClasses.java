package org.flatdevs.state.internal.format;

/**
 * The modeller's classes that bytes may name. No object of any other is built from them, apart from
 * the JDK's listed ones.
 */
public interface ModelClasses {
  /**
   * Refuses, with an {@link IllegalArgumentException} that says why, a class that a reader would
   * not find.
   */
  void requireAllowed(Class<?> type);

  /** Finds a class without initialising it, or refuses its name in the same way. */
  Class<?> find(String name);
}
