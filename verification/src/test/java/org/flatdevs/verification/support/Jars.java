package org.flatdevs.verification.support;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;

/** The artifacts of this build, as Maven put them on the test class path. */
public final class Jars {
  public static final Path ANNOTATIONS = of(Atomic.class);
  public static final Path RUNTIME = of(Simulation.class);
  public static final Path PROCESSOR = named("org.flatdevs.processor.FlatDevsProcessor");

  private Jars() {}

  public static Path of(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** The runtime and some further entries, as a class path or a module path. */
  public static String path(Path... more) {
    return Stream.concat(Stream.of(more), Stream.of(ANNOTATIONS, RUNTIME))
        .map(Path::toString)
        .collect(joining(File.pathSeparator));
  }

  /** By name, since compiling against the processor would need its own build-time annotations. */
  private static Path named(String name) {
    try {
      return of(Class.forName(name));
    } catch (ClassNotFoundException missing) {
      throw new IllegalStateException(missing);
    }
  }
}
