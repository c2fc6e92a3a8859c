package org.flatdevs.tools.internal.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.model.Generated;
import org.flatdevs.tools.internal.model.ModelClass;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.TextFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name a model and make it. */
public final class ModelOptions {
  @Parameters(
      paramLabel = "CLASS",
      description = "A model's full class name, or CLASS::METHOD for a static factory.")
  String name = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the constructor or factory.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "Jars and folders to search as well, in the form of java's -cp.")
  String classPath = "";

  /** Adds jars and folders to the classes that this thread sees. */
  public static ClassLoader loaderOf(List<Path> entries) {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      try {
        urls.add(entry.toRealPath().toUri().toURL());
      } catch (IOException failure) {
        throw Mistake.cannot("read", entry, failure);
      }
    }
    ClassLoader parent = Thread.currentThread().getContextClassLoader();
    return urls.isEmpty() ? parent : new URLClassLoader(urls.toArray(URL[]::new), parent);
  }

  public ModelClass modelClass() {
    return ModelClass.named(
        name,
        loaderOf(
            Stream.of(classPath.split(Pattern.quote(File.pathSeparator)))
                .filter(entry -> !entry.isEmpty())
                .flatMap(ModelOptions::expand)
                .toList()));
  }

  /** As for java, {@code lib/*} is every jar in that folder. */
  private static Stream<Path> expand(String entry) {
    if (!entry.endsWith("*")) {
      return Stream.of(Path.of(entry));
    }
    Path folder = Path.of(entry.substring(0, entry.length() - 1));
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> TextFiles.ending(file).equals("jar")).sorted().toList().stream();
    } catch (IOException failure) {
      throw Mistake.cannot("read", folder, failure);
    }
  }

  Map<String, String> values() {
    return parse("--set", assignments);
  }

  /** The words that make this model, in one order. */
  String recipe() {
    return name
        + new TreeMap<>(values())
            .entrySet().stream().map(value -> " --set " + value).collect(Collectors.joining());
  }

  Simulation<Object> start(Settings settings) {
    return Generated.simulate(modelClass().with(values()).get(), settings);
  }

  static Map<String, String> parse(String option, List<String> assignments) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      if (parts.length < 2) {
        throw new Mistake(
            option + " takes NAME=VALUE, but was given " + Mistake.quote(assignment) + ".");
      }
      if (values.put(parts[0].strip(), parts[1]) != null) {
        throw new Mistake(option + " gives " + Mistake.quote(parts[0]) + " twice.");
      }
    }
    return values;
  }
}
