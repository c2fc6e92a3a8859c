package org.flatdevs.verification.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.assertj.core.api.AbstractThrowableAssert;
import org.flatdevs.AssemblyException;
import org.flatdevs.Bag;
import org.flatdevs.Cycle;
import org.flatdevs.IndexedOut;
import org.flatdevs.ModelNode;
import org.flatdevs.Out;
import org.flatdevs.OutputPort;
import org.flatdevs.Population;
import org.flatdevs.RealTime;
import org.flatdevs.Resultant;
import org.flatdevs.SavesState;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.Statistics;
import org.flatdevs.TraceListener;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.Couple;
import org.flatdevs.annotation.Coupled;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.NextTime;
import org.flatdevs.annotation.Now;
import org.flatdevs.annotation.OnStart;
import org.flatdevs.annotation.OnStop;
import org.flatdevs.annotation.OutPort;
import org.flatdevs.annotation.Output;
import org.flatdevs.annotation.Retire;
import org.flatdevs.annotation.Spawn;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.internal.population.MemberMap;
import org.flatdevs.verification.support.EveryEngine;
import org.flatdevs.verification.support.OnEachEngine;
import org.flatdevs.verification.support.Sequential;
import org.flatdevs.verification.support.TraceLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of births and retirements, on every engine. */
class PopulationTest {
  sealed interface Member permits Ticker, Team {}

  /**
   * Ticks at a period, says whatever it is told to at its first tick, and logs all that happens to
   * it.
   */
  @Atomic
  static final class Ticker implements Member, SavesState<Double> {
    private final String name;
    private final List<String> log;
    private final double period;
    String wish = "";

    @NextTime double due;

    Ticker(String name, double period, List<String> log) {
      this.name = name;
      this.period = period;
      this.log = log;
    }

    @OnStart
    void start(@Now double now) {
      log.add(now + " start " + name);
      due = now + period;
    }

    @Output
    void tick(@OutPort Out<String> out, @OutPort Out<String> leaves, @OutPort Out<String> heir) {
      out.send(name);
      if (!wish.isEmpty()) {
        leaves.send(name);
        heir.send(wish);
      }
    }

    @DeltaInt
    void rest(@Now double now) {
      due = period == 0 ? Double.POSITIVE_INFINITY : now + period;
    }

    @DeltaExt
    void hear(@Now double now, @InPort Bag<String> in) {
      log.add(now + " " + name + " hears " + in);
    }

    @OnStop
    void stop(@Now double now) {
      log.add(now + " stop " + name);
    }

    @Override
    public Double saveState() {
      return due;
    }

    @Override
    public void restoreState(Double saved) {
      due = saved;
    }
  }

  @Coupled
  @OutPort("out")
  @Couple(from = "ticker.out", to = "out")
  @SuppressWarnings("UnfedInput")
  record Desk(Ticker ticker) {}

  @Coupled
  @InPort("in")
  @OutPort("out")
  @OutPort("leaves")
  @OutPort("heir")
  @Spawn(from = "in", into = "juniors", by = "juniorOf")
  @Couple(
      from = "in",
      to = {"head.in", "juniors[*].in"})
  @Couple(
      from = {"head.out", "desk.out", "juniors[*].out"},
      to = "out")
  @Couple(from = "head.leaves", to = "leaves")
  @Couple(from = "head.heir", to = "heir")
  record Team(Ticker head, Desk desk, Population<Ticker> juniors) implements Member {
    Ticker juniorOf(String name) {
      return new Ticker(name, 2, head.log);
    }
  }

  @Coupled
  @InPort("hire")
  @InPort(value = "fire", type = String.class, indexed = true)
  @InPort(value = "tell", indexed = true)
  @OutPort(value = "out", indexed = true)
  @Spawn(
      from = {"hire", "staff[*].heir"},
      into = "staff",
      by = "memberOf")
  @Retire(
      from = {"fire[k]", "staff[k].leaves"},
      member = "staff[k]")
  @Couple(from = "tell[k]", to = "staff[k].in")
  @Couple(from = "staff[k].out", to = "out[k]")
  record Firm(Population<Member> staff, BiFunction<String, Integer, Member> maker) {
    Member memberOf(String name, int key) {
      return maker.apply(name, key);
    }
  }

  @Atomic
  static final class Caller {
    @TimeAdvance double sigma = 1;

    @Output
    void call(@OutPort IndexedOut<String> out) {
      out.send(3, "anyone?");
    }

    @DeltaInt
    void rest() {
      sigma = Double.POSITIVE_INFINITY;
    }
  }

  @Coupled
  @Couple(from = "caller.out[k]", to = "staff[k].in")
  record Switchboard(Caller caller, Population<Ticker> staff) {}

  private final List<String> log = new ArrayList<>();
  private BiFunction<String, Integer, Member> maker = (name, key) -> ticker(name, 2);
  private Firm firm;
  private Simulation<Firm> simulation;

  private Ticker ticker(String name, double period) {
    return new Ticker(name, period, log);
  }

  private Team team(Ticker... juniors) {
    return new Team(
        ticker("head", 2), new Desk(ticker("clerk", 2)), Population.of(List.of(juniors)));
  }

  private void start(Settings settings, Member... first) {
    firm = new Firm(Population.of(List.of(first)), (name, key) -> maker.apply(name, key));
    simulation = PopulationTest_FirmSimulator.of(firm, settings);
    simulation.observeIndexed(
        PopulationTest_FirmPorts.out(firm),
        (time, key, name) -> log.add(time + " " + name + " of " + key + " ticks"));
  }

  private void hire(double time, String name) {
    simulation.inject(PopulationTest_FirmPorts.hire(firm), time, name);
  }

  private void fire(double time, int key) {
    simulation.inject(PopulationTest_FirmPorts.fire(firm).at(key), time, "go");
  }

  private void tell(double time, int key, String message) {
    simulation.inject(PopulationTest_FirmPorts.tell(firm).at(key), time, message);
  }

  private List<String> runAndClose(double end) {
    simulation.runUntil(end);
    simulation.close();
    return log;
  }

  private List<Long> turnover() {
    Statistics counts = simulation.statistics();
    return List.of(counts.births(), counts.retirements(), counts.messagesDropped());
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aCoupledMemberRetiresWholeAndStopsOnce(Settings settings) {
    start(settings, team());
    fire(5, 0);
    assertThat(runAndClose(10))
        .containsExactly(
            "0.0 start clerk",
            "0.0 start head",
            "2.0 clerk of 0 ticks",
            "2.0 head of 0 ticks",
            "4.0 clerk of 0 ticks",
            "4.0 head of 0 ticks",
            "5.0 stop clerk",
            "5.0 stop head");
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aNewbornStartsAtItsBirthAndSendsThroughThePattern(Settings settings) {
    start(settings);
    hire(5, "new");
    assertThat(runAndClose(10))
        .containsExactly(
            "5.0 start new", "7.0 new of 0 ticks", "9.0 new of 0 ticks", "10.0 stop new");
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aMemberThatIsImminentAndHasInputFinishesItsCycleBeforeItRetires(Settings settings) {
    start(settings, ticker("old", 2));
    fire(2, 0);
    tell(2, 0, "bye");
    assertThat(runAndClose(10))
        .containsExactly(
            "0.0 start old", "2.0 old hears [bye]", "2.0 stop old", "2.0 old of 0 ticks");
    assertThat(simulation.nextEventTime()).isInfinite();
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aMemberTakesItsOwnPopulationWithItAndABirthIntoThatIsDropped(Settings settings) {
    start(settings, team(ticker("junior", 9)));
    TraceLog trace = TraceLog.of(simulation);
    fire(1, 0);
    tell(1, 0, "unborn");
    assertThat(runAndClose(10))
        .endsWith("1.0 stop clerk", "1.0 stop head", "1.0 stop junior")
        .doesNotContain("1.0 start unborn");
    assertThat(trace.lines)
        .containsSubsequence("1.0/0 staff[0] retired", "1.0/0 staff[0].juniors[0] retired");
    assertThat(turnover()).containsExactly(0L, 1L, 1L);
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aMemberCanRetireInTheInstantOfItsBirthAndLeaveAnHeir(Settings settings) {
    maker =
        (name, key) -> {
          Ticker ticker = ticker(name + key, key == 0 ? 0 : 2);
          ticker.wish = key < 2 ? "heir" : "";
          return ticker;
        };
    start(settings);
    hire(1, "brief");
    assertThat(runAndClose(4))
        .containsExactly(
            "1.0 start brief0",
            "1.0 stop brief0",
            "1.0 start heir1",
            "1.0 brief0 of 0 ticks",
            "3.0 stop heir1",
            "3.0 start heir2",
            "3.0 heir1 of 1 ticks",
            "4.0 stop heir2");
    assertThat(firm.staff().keys()).containsExactly(2);
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void retirementsComeBeforeBirthsAndEachInTheOrderOfTheirMessages(Settings settings) {
    start(settings, ticker("a", 9), ticker("b", 9));
    hire(1, "c");
    fire(1, 1);
    hire(1, "d");
    fire(1, 0);
    simulation.runUntil(1);
    assertThat(log).endsWith("1.0 stop b", "1.0 stop a", "1.0 start c", "1.0 start d");
    assertThat(firm.staff()).extracting(member -> ((Ticker) member).name).containsExactly("c", "d");
    assertThat(simulation.structure().children())
        .extracting(ModelNode::path)
        .containsExactly("staff[2]", "staff[3]");
    assertThatThrownBy(() -> firm.staff().get(1))
        .hasMessage("The member with the key 1 has retired.");
    assertThatThrownBy(() -> firm.staff().get(4)).hasMessage("No member has had the key 4.");
    simulation.close();
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void whatComesTooLateIsDroppedAndCounted(Settings settings) {
    start(settings, ticker("old", 9));
    fire(1, 0);
    fire(1, 0);
    fire(2, 0);
    tell(3, 0, "late");
    assertThat(runAndClose(10)).containsExactly("0.0 start old", "1.0 stop old");
    assertThat(turnover()).containsExactly(0L, 1L, 3L);
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aKeyThatWasNeverGivenOutIsAFaultEvenInTheCycleThatAsksForIt(Settings settings) {
    start(settings);
    hire(1, "new");
    tell(1, 0, "early");
    assertThatThrownBy(simulation::run)
        .hasMessage(
            "the root model (Firm) failed in input \"tell\" at time 1.0: it is for staff[0], but no"
                + " member has had that key.");
    assertThatThrownBy(
            PopulationTest_SwitchboardSimulator.of(
                    new Switchboard(new Caller(), Population.empty()), settings)
                ::run)
        .hasMessage(
            "caller (Caller) failed in @Output call at time 1.0: it sent to staff[3] on \"out\","
                + " but no member has had that key.");
  }

  private AbstractThrowableAssert<?, ?> faultOfHiringTwo(Settings settings) {
    start(settings);
    hire(1, "a");
    hire(2, "b");
    return assertThatThrownBy(() -> simulation.runUntil(3)).isInstanceOf(SimulationException.class);
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aMethodThatThrowsGivesNullOrRepeatsAnInstanceIsAFault(Settings settings) {
    String place = "the root model (Firm) failed in @Spawn memberOf at time ";
    maker = (name, key) -> ticker(name, 1 / key);
    faultOfHiringTwo(settings)
        .hasMessageStartingWith(place + "1.0: ")
        .hasCauseInstanceOf(ArithmeticException.class);
    maker = (name, key) -> null;
    faultOfHiringTwo(settings).hasMessage(place + "1.0: it returned null, which is no member.");
    Ticker only = ticker("only", 9);
    maker = (name, key) -> key == 0 ? only : team(only);
    faultOfHiringTwo(settings)
        .hasMessage(
            place
                + "2.0: One Ticker is used twice, as staff[0] and as staff[1].juniors[0]. Give each"
                + " place its own instance.");
    simulation.close();
    assertThat(log).containsExactly("1.0 start only", "2.0 stop only");
    maker = (name, key) -> new Team(ticker(name, 9), null, Population.empty());
    faultOfHiringTwo(settings)
        .hasMessageStartingWith(place + "1.0: The component staff[0].desk is null.");
  }

  @OnEachEngine
  void runningOutOfKeysIsAFault(Sequential engine) {
    start(engine.settings());
    ((MemberMap) firm.staff()).nextKey = Integer.MAX_VALUE - 1;
    hire(1, "last");
    hire(2, "surplus");
    assertThatThrownBy(simulation::run)
        .hasMessageEndingWith("staff has given out all of its 2147483647 keys.");
    assertThat(firm.staff().keys()).containsExactly(Integer.MAX_VALUE - 1);
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aMembersFaultHasItsPath(Settings settings) {
    maker = (name, key) -> ticker(name, key == 0 ? 9 : -1);
    faultOfHiringTwo(settings)
        .hasMessageStartingWith(
            "staff[1] (Ticker) failed in @NextTime due at time 2.0: the next time is 1.0");
  }

  @Test
  void onePopulationCannotServeTwoPlaces() {
    Population<Ticker> juniors = Population.empty();
    Supplier<Member> team =
        () -> new Team(ticker("head", 2), new Desk(ticker("clerk", 2)), juniors);
    assertThatThrownBy(() -> start(Settings.defaults(), team.get(), team.get()))
        .isInstanceOf(AssemblyException.class)
        .hasMessageStartingWith(
            "One Population is used twice, as staff[0].juniors and as staff[1].juniors.");
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void aNewbornsPortCanBeObservedUntilItRetires(Settings settings) {
    start(settings);
    List<Double> heard = new ArrayList<>();
    simulation.trace(
        new TraceListener() {
          @Override
          public void born(Cycle cycle, ModelNode member) {
            simulation.observe(
                PopulationTest_TickerPorts.out((Ticker) member.model()),
                (time, name) -> heard.add(time));
          }
        });
    hire(1, "new");
    simulation.runUntil(1);
    Ticker member = (Ticker) firm.staff().get(0);
    fire(5, 0);
    simulation.runUntil(10);
    assertThat(heard).containsExactly(3.0, 5.0);
    assertThatThrownBy(
            () -> simulation.observe(PopulationTest_TickerPorts.out(member), (time, name) -> {}))
        .hasMessageEndingWith("or has retired.");
    simulation.close();
  }

  @ParameterizedTest
  @MethodSource(EveryEngine.SETTINGS)
  void theResultantCarriesIndicesBothWays(Settings settings) {
    start(settings, ticker("a", 2), ticker("b", 2));
    Resultant resultant = simulation.resultant();
    OutputPort<String> out = PopulationTest_FirmPorts.out(firm);
    assertThat(resultant.indexedOutput(out)).containsExactly(Map.entry(0, "a"), Map.entry(1, "b"));
    assertThat(resultant.output(out.at(1))).containsExactly("b");
    resultant.input(PopulationTest_FirmPorts.fire(firm).at(0), "go");
    resultant.transition(2);
    assertThat(resultant.indexedOutput(out)).containsExactly(Map.entry(1, "b"));
    simulation.close();
  }

  @Test
  void realTimeTakesInputForAMember() throws InterruptedException {
    start(Settings.defaults());
    try (RealTime realTime = RealTime.of(simulation, java.time.Duration.ofMillis(1))) {
      hire(0, "new");
      realTime.runUntil(1);
      realTime.post(PopulationTest_FirmPorts.fire(firm).at(0), "go");
      realTime.runUntil(simulation.time() + 200);
    }
    assertThat(turnover()).containsExactly(1L, 1L, 0L);
  }

  @Atomic
  static final class Die {
    long roll;

    @OnStart
    void roll(RandomGenerator random) {
      roll = random.nextLong();
    }
  }

  @Coupled
  @InPort(value = "in", type = String.class)
  @Spawn(from = "in", into = "dice", by = "dieOf")
  record Cup(Population<Die> dice) {
    Die dieOf(String message) {
      return new Die();
    }
  }

  @Coupled
  record Rack(List<Die> dice) {}

  @Test
  void aMembersRandomStreamIsThatOfItsPathAndAListNeverChanges() {
    Cup cup = new Cup(Population.of(List.of(new Die())));
    Simulation<Cup> growing = PopulationTest_CupSimulator.of(cup);
    growing.inject(PopulationTest_CupPorts.in(cup), 7, "more");
    growing.run();
    Rack rack = new Rack(new ArrayList<>(List.of(new Die(), new Die())));
    Simulation<Rack> fixed = PopulationTest_RackSimulator.of(rack);
    assertThat(cup.dice())
        .extracting(die -> die.roll)
        .containsExactly(rack.dice.get(0).roll, rack.dice.get(1).roll)
        .doesNotHaveDuplicates();

    rack.dice.add(new Die());
    fixed.run();
    assertThat(fixed.structure().children()).hasSize(2);
  }
}
