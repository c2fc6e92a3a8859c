package org.flatdevs.verification.builds;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flatdevs.verification.support.Exit;
import org.flatdevs.verification.support.Jars;
import org.flatdevs.verification.support.Project;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * Runs users' programs as release 0.1.0 compiled them. The jar holds what each printed on that
 * release, and its sources are in {@code src/released}.
 */
class ReleasedProgramsTest {
  private static final Path JAR = Path.of("src/test/resources/released/programs-0.1.0.jar");
  private static final Path SOURCES = Path.of("src/released/java");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"Kernels", "RuntimeApi", "ParallelApi", "TestingApi", "ToolsApi", "CommandLine"})
  void aProgramPrintsWhatItDidOnItsRelease(String program) throws IOException {
    assertThat(run(program, JAR)).isEqualTo(recorded(program));
  }

  @Test
  @Tag("slow")
  void soDoesOneThatUsesACluster() throws IOException {
    assertThat(run("ClusterApi", JAR)).isEqualTo(recorded("ClusterApi"));
  }

  @Test
  void aReleasedParentTakesChildrenThatWereCompiledAgain() throws IOException {
    Project children = compileAgain("release010/parts");

    assertThat(run("Kernels", children.classes(), JAR)).isEqualTo(recorded("Kernels"));
  }

  @Test
  void aNewParentTakesReleasedChildren() throws IOException {
    Project parents = compileAgain("release010/trees");

    assertThat(run("Kernels", parents.classes(), JAR)).isEqualTo(recorded("Kernels"));
  }

  @Test
  void everySourceStillCompilesAndEachModelKeepsItsFingerprint() throws IOException {
    Map<String, String> released;
    try (FileSystem jar = FileSystems.newFileSystem(JAR)) {
      released = fingerprints(jar.getPath("/"));
    }

    assertThat(fingerprints(compileAgain("release010").classes())).hasSize(15).isEqualTo(released);
  }

  private Project compileAgain(String below) throws IOException {
    Project project = new Project(folder.resolve("project"));
    try (Stream<Path> files = Files.walk(SOURCES.resolve(below))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        project.file(SOURCES.relativize(file).toString(), Files.readString(file));
      }
    }
    // With every source there, the jar would only offer a second copy of each class.
    String path = below.contains("/") ? classPath(JAR) : classPath();
    project.javac("-cp", path, "-processorpath", Jars.PROCESSOR.toString()).succeeded();
    return project;
  }

  private static Map<String, String> fingerprints(Path classes) throws IOException {
    Map<String, String> found = new TreeMap<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith("_Adapter.class")).toList()) {
        ClassNode adapter = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(adapter, ClassReader.SKIP_CODE);
        List<Object> adapts = adapter.invisibleAnnotations.get(0).values;
        found.put(adapter.name, (String) adapts.get(adapts.indexOf("fingerprint") + 1));
      }
    }
    return found;
  }

  private List<String> run(String program, Path... code) {
    return Exit.ofTool(
            "java",
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=off",
                // A slow join draws a warning, which is then one line.
                "-Djava.util.logging.SimpleFormatter.format=%4$s: %5$s%n",
                "-cp",
                classPath(code),
                "release010.programs." + program,
                folder.toString()))
        .succeeded()
        .lines()
        .filter(line -> !line.matches("(SLF4J|WARNING)\\b.*"))
        .toList();
  }

  private static String classPath(Path... first) {
    return Stream.concat(
            Stream.of(first).map(Path::toString), Stream.of(System.getProperty("java.class.path")))
        .collect(joining(File.pathSeparator));
  }

  private static List<String> recorded(String program) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(JAR)) {
      return Files.readString(jar.getPath("expected", program + ".txt")).strip().lines().toList();
    }
  }
}
