package org.flatdevs.verification.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.flatdevs.Simulation;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.TraceLog;

/** The engines, the hierarchies and the ways to drive a run, each as the check on the others. */
@PropertyDefaults(
    tries = 300,
    shrinking = ShrinkingMode.OFF,
    generation = GenerationMode.RANDOMIZED)
@Tag("slow")
class EquivalenceTest {
  private static final int LAST = FixedTrees.COUNT - 1;

  @Property(seed = "1")
  void everyEngineGivesOneTraceOnAFixedTree(
      @ForAll FixedTrees.Kind kind, @ForAll @IntRange(max = LAST) int number, @ForAll long seed)
      throws Exception {
    FixedTrees.Tree tree = FixedTrees.get(kind, number);
    Function<Sequential, Outcome> on =
        engine -> Outcome.of(tree.start(seed, false, engine.settings().withSeed(seed)), seed);

    Outcome expected = on.apply(Sequential.HIERARCHICAL);

    assertThat(on.apply(Sequential.FLAT)).isEqualTo(expected);
    assertThat(on.apply(Sequential.TABLE)).isEqualTo(expected);
    for (Sequential engine : Sequential.values()) {
      assertThat(Outcome.untraced(tree.start(seed, false, engine.settings().withSeed(seed)), seed))
          .isEqualTo(expected.withoutTrace());
    }
    cover("external", expected.statistics().externalTransitions());
    cover("confluent", expected.statistics().confluentTransitions());
  }

  @Property(seed = "2")
  void bothEnginesGiveOneTraceOnANetOfPatternsLinksAndIndexedPorts(@ForAll long seed) {
    Outcome expected =
        Outcome.of(NetSimulator.of(Net.of(seed), Sequential.HIERARCHICAL.settings()), seed);

    assertThat(Outcome.of(NetSimulator.of(Net.of(seed)), seed)).isEqualTo(expected);
    cover("confluent", expected.statistics().confluentTransitions());
  }

  @Property(seed = "6", tries = 3)
  void bothEnginesAgreeOnANetThatIsLargeEnoughForTheTimingWheel(@ForAll long seed) {
    Outcome expected =
        Outcome.untraced(
            NetSimulator.of(Net.wide(seed, 5000), Sequential.HIERARCHICAL.settings()), seed);

    assertThat(Outcome.untraced(NetSimulator.of(Net.wide(seed, 5000)), seed)).isEqualTo(expected);
    assertThat(expected.statistics().cycles()).isGreaterThan(100);
  }

  @Property(seed = "3")
  void regroupingTheSameAtomicModelsChangesNothing(
      @ForAll @IntRange(max = LAST) int number, @ForAll Sequential engine, @ForAll long seed)
      throws Exception {
    Outcome original =
        Outcome.of(
            FixedTrees.get(FixedTrees.Kind.PARALLEL, number).start(seed, true, engine.settings()),
            seed);
    Outcome regrouped =
        Outcome.of(
            FixedTrees.get(FixedTrees.Kind.REGROUPED, number).start(seed, true, engine.settings()),
            seed);

    assertThat(regrouped.states()).isEqualTo(original.states());
    assertThat(regrouped.statistics()).isEqualTo(original.statistics());
    assertThat(regrouped.rootOutputs()).isEqualTo(original.rootOutputs());
    cover("delivered", original.statistics().messagesDelivered());
  }

  @Property(seed = "4")
  void stepsAndSlicesGiveTheTraceOfOneRun(
      @ForAll FixedTrees.Kind kind,
      @ForAll @IntRange(max = LAST) int number,
      @ForAll Sequential engine,
      @ForAll long seed)
      throws Exception {
    FixedTrees.Tree tree = FixedTrees.get(kind, number);
    Function<Consumer<Simulation<?>>, Outcome> driven =
        driver -> Outcome.of(tree.start(seed, false, engine.settings()), seed, driver);

    Outcome whole = driven.apply(simulation -> simulation.runUntil(Outcome.END));

    assertThat(driven.apply(Outcome.inSlices(seed))).isEqualTo(whole);
    assertThat(
            driven.apply(
                simulation -> {
                  while (simulation.nextEventTime() <= Outcome.END) {
                    simulation.step();
                  }
                }))
        .isEqualTo(whole);
  }

  @Property(seed = "5")
  void watchingARunDoesNotChangeIt(@ForAll long seed) {
    Net watched = Net.of(seed);
    Net alone = Net.of(seed);
    try (Simulation<Net> traced = NetSimulator.of(watched, Sequential.HIERARCHICAL.settings());
        Simulation<Net> silent = NetSimulator.of(alone)) {
      TraceLog.of(traced);
      traced.runUntil(Outcome.END);
      silent.runUntil(Outcome.END);

      assertThat(alone.toString()).isEqualTo(watched.toString());
      assertThat(silent.statistics()).isEqualTo(traced.statistics());
    }
  }

  /** Fails the property unless a good share of its runs had such events. */
  private static void cover(String what, long count) {
    net.jqwik.api.statistics.Statistics.label(what)
        .collect(count > 0)
        .coverage(runs -> runs.check(true).percentage(percent -> percent > 40));
  }
}
