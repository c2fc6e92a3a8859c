package org.flatdevs.verification.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flatdevs.verification.support.Exit;
import org.flatdevs.verification.support.Jars;
import org.flatdevs.verification.support.Project;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Models that reach a build already compiled. */
@Tag("slow")
class LibraryIT {
  private static final String CLOCK =
      """
      @Atomic %s class Clock {
        @TimeAdvance final double period = %s;
        @Output void tick(@Now double now, @OutPort Out<String> %s) { %3$s.send("tick " + now); }
      }
      """;
  private static final String TOWER =
      """
      @Coupled @OutPort("chimes") @Couple(from = "clock.%s", to = "chimes", via = "loud")
      public class Tower {
        final Clock clock = new Clock();
        String loud(String tick) { return tick + "!"; }
      }
      """;
  private static final String TOWN =
      """
      @Coupled @OutPort("heard") @Couple(from = "%s.chimes", to = "heard")
      public record Town(%s towers) {
        public static void main(String[] args) {
          Town town = new Town(%s);
          try (Simulation<Town> simulation = TownSimulator.of(town)) {
            simulation.observe(TownPorts.heard(town), (time, chime) -> System.out.print(chime));
            simulation.runUntil(4);
          }
        }
      }
      """;
  private static final String CHIMES = "tick 2.0!tick 4.0!";

  /** A fixed town is flattened by the processor, and a sized one at run time. */
  enum Form {
    FIXED(TOWN.formatted("towers", "lib.Tower", "new lib.Tower()")),
    SIZED(TOWN.formatted("towers[*]", "List<lib.Tower>", "List.of(new lib.Tower())"));

    final String source;

    Form(String source) {
      this.source = source;
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aJarWithoutParameterNamesOrDebugInformationServes(Form form) {
    Path library = library("first", "2", "ticks");
    Project app = app(form);

    app.compile(library).assertClean();

    assertThat(app.run("app.Town", library).succeeded()).isEqualTo(CHIMES);
  }

  @Test
  void aCouplingToAModelInAJarIsStillChecked() {
    Project app = project("app").source("app.Town", Form.FIXED.source.replace(".chimes", ".chime"));

    assertThat(app.compile(library("first", "2", "ticks")).failed())
        .contains(
            "[UnknownPort] Tower has no output port \"chime\". Did you mean \"chimes\"?",
            "1 error");
  }

  @Test
  void aModelMayInheritItsFunctionsFromAJar() {
    Path library = library("first", "2", "ticks");
    Project app =
        project("app")
            .source(
                "app.Alarm",
                """
                @Atomic public class Alarm extends lib.Clock {
                  public static void main(String[] args) {
                    Alarm alarm = new Alarm();
                    Simulation<Alarm> simulation = AlarmSimulator.of(alarm);
                    simulation.observe(AlarmPorts.ticks(alarm), (time, tick) -> System.out.print(tick));
                    simulation.step();
                  }
                }
                """);

    app.compile(library).assertClean();

    assertThat(app.run("app.Alarm", library).succeeded()).isEqualTo("tick 2.0");
  }

  @ParameterizedTest
  @EnumSource
  void aModuleNeedNotExportOrOpenItsInnerModels(Form form) {
    Project library =
        project("lib")
            .file(
                "module-info.java",
                "module lib { requires transitive org.flatdevs.runtime; exports lib; }")
            .source("lib.inner.Clock", CLOCK.formatted("public", "2", "ticks"))
            .source(
                "lib.Tower",
                "import lib.inner.Clock;"
                    + TOWER
                        .formatted("ticks")
                        .replace("  final Clock", "  public Tower() {}\n  final Clock"));
    library.javac("-p", Jars.path(), "-processorpath", Jars.PROCESSOR.toString()).assertClean();
    Path jar = library.jar();
    Project app = app(form).file("module-info.java", "module app { requires lib; }");

    app.javac("-p", Jars.path(jar), "-processorpath", Jars.PROCESSOR.toString()).assertClean();

    assertThat(
            Exit.ofTool("java", List.of("-p", Jars.path(jar, app.classes()), "-m", "app/app.Town"))
                .succeeded())
        .isEqualTo(CHIMES);
  }

  @Test
  void aJarBuiltWithoutTheProcessorGetsOneErrorThatSaysSo() {
    Project library = sources("plain", "2", "ticks");
    library.javac("-cp", Jars.path(), "-proc:none").assertClean();

    assertThat(app(Form.FIXED).compile(library.jar()).failed())
        .contains("[NotProcessed]", "Tower", "1 error");
  }

  @ParameterizedTest
  @EnumSource
  void aChangeInsideAFunctionNeedsNoNewParent(Form form) {
    Project app = app(form);
    app.compile(library("first", "2", "ticks")).assertClean();

    assertThat(app.run("app.Town", library("second", "3", "ticks")).succeeded())
        .isEqualTo("tick 3.0!");
  }

  @ParameterizedTest
  @EnumSource
  void aParentLeftStaleIsRefusedAtAssembly(Form form) {
    Project app = app(form);
    app.compile(library("first", "2", "ticks")).assertClean();
    Project changed =
        sources("second", "2", "ticks")
            .source("lib.Tower", TOWER.formatted("ticks").replace("chimes", "bells"));
    changed.compile().assertClean();

    assertThat(app.run("app.Town", changed.jar()).failed())
        .contains(
            "AssemblyException: The code for app.Town was generated for another version of"
                + " lib.Tower. Compile app.Town again.");
  }

  /** The annotation on the base and on its subclass, and the base's body with one word open. */
  static Stream<Arguments> bases() {
    return Stream.of(
        Arguments.of("", "@Atomic", "@DeltaExt protected void take(@InPort Bag<String> %s) {}"),
        Arguments.of("@Atomic", "@Atomic", "@DeltaExt void take(@InPort Bag<String> %s) {}"),
        Arguments.of("@Coupled", "@Coupled", "public final Idle %s = new Idle();"));
  }

  @ParameterizedTest
  @MethodSource("bases")
  void aSubclassLeftStaleIsRefusedAtAssembly(String onBase, String onSubclass, String body) {
    List<Path> versions = new ArrayList<>();
    for (String word : List.of("first", "second")) {
      Project library =
          project(word)
              .source("lib.Idle", "@Atomic public class Idle {}")
              .source(
                  "lib.Base",
                  onBase + " public abstract class Base {" + body.formatted(word) + "}");
      library.compile().assertClean();
      versions.add(library.jar());
    }
    Project app =
        project("app")
            .source(
                "app.Sub",
                onSubclass
                    + """
                     public class Sub extends lib.Base {
                      public static void main(String[] args) { SubSimulator.of(new Sub()).run(); }
                    }
                    """);
    app.compile(versions.get(0)).assertClean();

    app.run("app.Sub", versions.get(0)).assertClean();
    assertThat(app.run("app.Sub", versions.get(1)).failed())
        .contains("The code for app.Sub was generated for another version of lib.Base.");
  }

  @Test
  void aFlattenedParentIsRefusedWhenOnlyAGrandchildChanged() {
    Project app = app(Form.FIXED);
    app.compile(library("first", "2", "ticks")).assertClean();

    assertThat(app.run("app.Town", library("second", "2", "beats")).failed())
        .contains("AssemblyException", "Compile app.Town again.");
  }

  @Test
  void aRuntimeTooOldForTheProcessorIsNamedByTheCompiler() {
    Project old =
        project("old")
            .source(
                "org.flatdevs.generated.model.Linkage",
                "public class Linkage { public static final int LEVEL = 0; public static final"
                    + " String RELEASE = \"0.0.1\"; }");
    old.javac("-cp", Jars.path(), "-proc:none").assertClean();

    assertThat(sources("lib", "2", "ticks").compile(old.jar()).failed())
        .contains("[RuntimeMismatch]", "0.0.1", System.getProperty("flatdevs.version"), "1 error");
  }

  @Test
  void aMissingRuntimeIsNamedByTheCompiler() {
    Project project =
        project("app").file("Idle.java", "@org.flatdevs.annotation.Atomic class Idle {}");

    assertThat(
            project
                .javac(
                    "-cp", Jars.ANNOTATIONS.toString(), "-processorpath", Jars.PROCESSOR.toString())
                .failed())
        .contains("[RuntimeMismatch]", "devs-runtime", "1 error");
  }

  @Test
  void codeFromALaterProcessorIsNamedAtAssembly() {
    Project first = sources("first", "2", "ticks");
    first.compile().assertClean();
    Project later = sources("later", "2", "ticks");
    first
        .generated()
        .forEach(
            (name, text) ->
                later.file(
                    name, text.replaceAll("generatedBy\\(.*\\)", "generatedBy(\"99.0\", 99)")));
    later.javac("-cp", Jars.path(), "-proc:none").assertClean();
    Project app = app(Form.FIXED);
    app.compile(first.jar()).assertClean();

    assertThat(app.run("app.Town", later.jar()).failed())
        .contains(
            "devs-processor 99.0, which is too new for devs-runtime "
                + System.getProperty("flatdevs.version"));
  }

  private Path library(String name, String period, String port) {
    Project library = sources(name, period, port);
    library.compile().assertClean();
    return library.jar();
  }

  private Project sources(String name, String period, String port) {
    return project(name)
        .source("lib.Clock", CLOCK.formatted("public", period, port))
        .source("lib.Tower", TOWER.formatted(port));
  }

  private Project app(Form form) {
    return project("app").source("app.Town", form.source);
  }

  private Project project(String name) {
    return new Project(folder.resolve(name));
  }
}
