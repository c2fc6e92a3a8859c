package org.flatdevs.verification.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.verification.support.Project;

/**
 * Random trees of fixed shape, compiled once. Each is small enough to be flattened by the
 * processor.
 */
public final class FixedTrees {
  /** How many there are of each kind. */
  public static final int COUNT = 10;

  public interface Tree {
    public Simulation<?> start(long seed, boolean blind, Settings settings);
  }

  public enum Kind {
    PARALLEL,
    /** The parallel tree of the same number, in another hierarchy. */
    REGROUPED,
    CLASSIC
  }

  private static final ClassLoader COMPILED = compile();

  private FixedTrees() {}

  public static Tree get(Kind kind, int number) throws ReflectiveOperationException {
    return (Tree) COMPILED.loadClass(kind.name() + number).getConstructor().newInstance();
  }

  private static ClassLoader compile() {
    Project project = Project.underTarget("fixed-trees");
    for (int number = 0; number < COUNT; number++) {
      Random random = new Random(Node.mix(number));
      Plan plan = Plan.random(random);
      Map<Kind, Plan> plans =
          Map.of(
              Kind.PARALLEL,
              plan,
              Kind.REGROUPED,
              Regrouping.of(plan, random),
              Kind.CLASSIC,
              Plan.random(random));
      for (Kind kind : Kind.values()) {
        String name = kind.name() + number;
        project.file(
            name + ".java", PlanSource.of(name, plans.get(kind), kind == Kind.CLASSIC, random));
      }
    }
    project.compileOnTestClassPath().assertClean();
    for (Kind kind : Kind.values()) {
      assertThat(project.generated())
          .as("straight-line simulators")
          .matches(
              files ->
                  files.entrySet().stream()
                      .filter(
                          file ->
                              file.getKey().startsWith(kind.name())
                                  && file.getKey().endsWith("Simulator.java"))
                      .allMatch(file -> file.getValue().contains("StraightLineKernel")));
    }
    return project.loader();
  }
}
