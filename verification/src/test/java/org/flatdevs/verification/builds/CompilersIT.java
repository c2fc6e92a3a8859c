package org.flatdevs.verification.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.flatdevs.blocks.Block;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.continuous.Segment;
import org.flatdevs.verification.support.Exit;
import org.flatdevs.verification.support.Jars;
import org.flatdevs.verification.support.Project;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generated sources depend on the models alone. */
class CompilersIT {
  private static final Path EXAMPLES =
      Path.of("..", "devs-examples", "src", "main", "java", "org", "flatdevs", "examples");
  private static final Path[] LIBRARIES = {
    Jars.of(Nullable.class), Jars.of(Block.class), Jars.of(CellSpace.class), Jars.of(Segment.class)
  };

  @TempDir static Path folder;

  private static Project reference;

  @BeforeAll
  static void compileWithJavac() throws IOException {
    reference = project("javac");
    reference.compile(LIBRARIES).assertClean();
  }

  @Test
  void awkwardNamesCompileWithoutAWarningAndRun() {
    assertThat(reference.run("Awkward").succeeded()).isEqualTo(AwkwardModels.OUTPUT);
  }

  @Test
  void theEclipseCompilerGeneratesTheSameSources() throws IOException {
    Project project = project("ecj");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-cp",
                Jars.of(org.eclipse.jdt.internal.compiler.batch.Main.class).toString(),
                "org.eclipse.jdt.internal.compiler.batch.Main"));
    arguments.addAll(
        List.of(
            "-17",
            "-nowarn",
            "-encoding",
            "UTF-8",
            "-cp",
            Jars.path(LIBRARIES),
            "-processorpath",
            Jars.PROCESSOR.toString()));
    arguments.addAll(
        List.of("-d", project.classes().toString(), "-s", project.generatedSources().toString()));
    arguments.addAll(project.sources());

    Exit.ofTool("java", arguments).assertClean();

    assertSameAsReference(project);
    assertThat(project.run("Awkward").succeeded()).isEqualTo(AwkwardModels.OUTPUT);
  }

  @Test
  @Tag("slow")
  void aTurkishLocaleAndTheReverseFileOrderGenerateTheSameSources() throws IOException {
    Project project = project("turkish");
    List<String> arguments =
        project.arguments(
            "-J-Duser.language=tr",
            "-J-Duser.country=TR",
            "-cp",
            Jars.path(LIBRARIES),
            "-processorpath",
            Jars.PROCESSOR.toString());
    List<String> sources = new ArrayList<>(project.sources());
    Collections.reverse(sources);
    arguments.addAll(sources);

    Exit.ofTool("javac", arguments).assertClean();

    assertSameAsReference(project);
  }

  @Test
  void theProcessorIsOneJarThatHoldsOnlyItsOwnPackages() throws IOException {
    try (JarFile jar = new JarFile(Jars.PROCESSOR.toFile())) {
      List<String> classes =
          jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();

      assertThat(classes)
          .allMatch(name -> name.startsWith("org/flatdevs/processor/"))
          .contains("org/flatdevs/processor/shaded/javapoet/JavaFile.class");
      for (String name : classes) {
        assertThat(
                new String(
                    jar.getInputStream(jar.getEntry(name)).readAllBytes(),
                    StandardCharsets.ISO_8859_1))
            .as(name)
            .doesNotContain("com/google/common", "com/palantir/javapoet");
      }
    }
  }

  private static void assertSameAsReference(Project project) {
    Map<String, String> expected = reference.generated();
    Map<String, String> actual = project.generated();
    assertThat(actual.keySet())
        .containsExactlyElementsOf(expected.keySet())
        .contains("Awkward_FixedSimulator.java");
    expected.forEach((name, text) -> assertThat(actual.get(name)).as(name).isEqualTo(text));
  }

  private static Project project(String name) throws IOException {
    Project project = AwkwardModels.addTo(new Project(folder.resolve(name)));
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(file -> !file.endsWith("Main.java"))
              .sorted()
              .toList()) {
        project.file("org/flatdevs/examples/" + EXAMPLES.relativize(file), Files.readString(file));
      }
    }
    return project;
  }
}
