package org.flatdevs.verification.support;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A user's folder of sources, built with the JDK's own tools. */
public final class Project {
  public static final String IMPORTS =
      "import java.util.*; import org.flatdevs.*; import org.flatdevs.annotation.*;\n";
  public static final String LINT = "-Xlint:all,-processing,-auxiliaryclass";

  private final Path root;
  private final Set<String> sources = new LinkedHashSet<>();

  public Project(Path root) {
    this.root = root;
    try {
      Files.createDirectories(classes());
      Files.createDirectories(generatedSources());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A project that outlives a test, and that {@code mvn clean} removes. */
  public static Project underTarget(String name) {
    try {
      return new Project(Files.createTempDirectory(Path.of("target"), name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public Path classes() {
    return root.resolve("classes");
  }

  public Path generatedSources() {
    return root.resolve("generated");
  }

  public List<String> sources() {
    return List.copyOf(sources);
  }

  public Project file(String name, String text) {
    Path file = root.resolve("src").resolve(name);
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    sources.add(file.toString());
    return this;
  }

  /** Adds a class, given by its qualified name, with the usual imports. */
  public Project source(String name, String declarations) {
    int dot = name.lastIndexOf('.');
    String header = dot < 0 ? "" : "package " + name.substring(0, dot) + "; ";
    return file(name.replace('.', '/') + ".java", header + IMPORTS + declarations);
  }

  /** Compiles against the runtime and some libraries, with the packaged processor. */
  public Exit compile(Path... libraries) {
    return javac("-cp", Jars.path(libraries), "-processorpath", Jars.PROCESSOR.toString());
  }

  public Exit compileOnTestClassPath() {
    String path = System.getProperty("java.class.path");
    return javac(
        "-cp",
        path,
        "-processorpath",
        path,
        "-processor",
        "org.flatdevs.processor.FlatDevsProcessor");
  }

  public Exit javac(String... options) {
    List<String> arguments = arguments(options);
    arguments.addAll(sources);
    return tool("javac", arguments);
  }

  /** What every javac is given, apart from the sources. */
  public List<String> arguments(String... options) {
    List<String> arguments =
        new ArrayList<>(List.of(LINT, "-Werror", "-g:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", classes().toString(), "-s", generatedSources().toString()));
    arguments.addAll(List.of(options));
    return arguments;
  }

  public Path jar() {
    Path jar = root.resolve("library.jar");
    tool("jar", List.of("--create", "--file", jar.toString(), "-C", classes().toString(), "."))
        .assertClean();
    return jar;
  }

  /** Runs a main class in a JVM of its own. */
  public Exit run(String main, Path... libraries) {
    return Exit.ofTool(
        "java", List.of("-cp", classes() + File.pathSeparator + Jars.path(libraries), main));
  }

  public ClassLoader loader() {
    try {
      return new URLClassLoader(
          new URL[] {classes().toUri().toURL()}, Project.class.getClassLoader());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The text of each generated file, by its path. */
  public Map<String, String> generated() {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(generatedSources())) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(
            generatedSources().relativize(file).toString().replace('\\', '/'),
            Files.readString(file));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return files;
  }

  private static Exit tool(String name, List<String> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int code =
        java.util.spi.ToolProvider.findFirst(name)
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    return new Exit(code, output.toString());
  }
}
