package org.flatdevs.verification.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.flatdevs.verification.support.Exit;
import org.flatdevs.verification.support.Jars;
import org.flatdevs.verification.support.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that are compiled by themselves, or in a form that other files cannot name. */
class PartialBuildIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"class", "abstract class"})
  void aBaseClassGetsOneVerdictWithItsSubclassAndAlone(String kind) {
    Project project =
        new Project(folder)
            .source(
                "m.Base",
                "public "
                    + kind
                    + " Base { @TimeAdvance double sigma = 1; @DeltaInt void fire() {} }")
            .source("m.Child", "@Atomic public class Child extends Base {}");

    Exit together = javac(project, project.sources());
    Exit alone = javac(project, project.sources().subList(0, 1));

    assertThat(alone).isEqualTo(together);
    assertThat(together.succeeded().contains("warning: [OutsideModel] Base has functions"))
        .isEqualTo(kind.equals("class"));
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aModelInACompactSourceFileIsToldWhyNothingIsGenerated() {
    Project project =
        new Project(folder)
            .source(
                "Compact",
                "@Atomic static class Timer { @TimeAdvance final double period = 1; } void main()"
                    + " {}");

    assertThat(javac(project, project.sources()).succeeded())
        .contains(
            "Compact.java:2: warning: [InaccessibleType] Timer lies in a compact source file");
  }

  /** This is the stub that kapt makes of a property with no {@code @JvmField}. */
  @Test
  void aKotlinPropertyIsToldItsCure() {
    Project project =
        new Project(folder)
            .source("kotlin.Metadata", "public @interface Metadata {}")
            .source(
                "m.Till",
                "@kotlin.Metadata @Atomic public final class Till { @NextTime private double due;"
                    + " }");

    assertThat(project.compile().failed())
        .contains("@NextTime due is a Kotlin property, whose field is private. Add @JvmField");
  }

  private static Exit javac(Project project, List<String> sources) {
    List<String> arguments =
        project.arguments(
            "-cp", Jars.path(project.classes()), "-processorpath", Jars.PROCESSOR.toString());
    arguments.remove("-Werror");
    arguments.addAll(sources);
    return Exit.ofTool("javac", arguments);
  }
}
