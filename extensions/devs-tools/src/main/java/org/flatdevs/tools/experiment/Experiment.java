package org.flatdevs.tools.experiment;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.flatdevs.OutputPort;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.SimulationException;
import org.flatdevs.tools.internal.model.ModelFailure;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * Seeded replications of a model, at one point or at each point of a sweep. It is immutable: each
 * method that sets something returns a changed copy.
 *
 * <p>Replication n has the seed {@code s * 1,000,000,000 + n}, where s is that of the settings. (If
 * s has more than 55 bits, the rest are mixed in.) Its result depends on nothing else, so it is the
 * same alone, in a batch and on any thread.
 *
 * @param <M> the type of the model
 */
public final class Experiment<M> {
  private record Subject<M>(
      List<?> points,
      IntFunction<M> models,
      BiFunction<M, Settings, Simulation<M>> simulator,
      UsedModels used) {
    Simulation<M> start(int point, Settings settings) {
      Simulation<M> simulation = simulator.apply(models.apply(point), settings);
      try {
        used.add(simulation);
        return simulation;
      } catch (UsedModels.Shared shared) {
        try (simulation) {
          throw shared;
        }
      }
    }
  }

  private final Subject<M> subject;
  private final Plan plan;
  private final Map<String, Measure<M>> measures;

  private Experiment(Subject<M> subject, Plan plan, Map<String, Measure<M>> measures) {
    Plan.require(
        (long) subject.points.size() * plan.replications() <= Plan.MOST_RUNS,
        "An experiment may have at most 10,000,000 runs");
    this.subject = subject;
    this.plan = plan;
    this.measures = measures;
  }

  /**
   * Starts an experiment of ten replications, each of which runs until its model is passive.
   *
   * @param <M> the type of the model
   * @param models makes a new model each time that it is called, on any thread
   * @param simulator {@code XSimulator::of}
   * @return the experiment
   */
  public static <M> Experiment<M> of(
      Supplier<M> models, BiFunction<M, Settings, Simulation<M>> simulator) {
    return sweep(List.of(Map.of()), point -> models.get(), simulator);
  }

  /**
   * Starts a sweep.
   *
   * @param <P> the type of a point: a number, a string, or a record or a map of several
   * @param <M> the type of the model
   * @param points the parameters to try
   * @param models makes a new model for a point, on any thread
   * @param simulator {@code XSimulator::of}
   * @return the experiment
   */
  public static <P, M> Experiment<M> sweep(
      List<P> points,
      Function<? super P, M> models,
      BiFunction<M, Settings, Simulation<M>> simulator) {
    Plan.require(!points.isEmpty(), "A sweep needs at least one point");
    List<P> copy = List.copyOf(points);
    return new Experiment<>(
        new Subject<>(copy, point -> models.apply(copy.get(point)), simulator, new UsedModels()),
        Plan.DEFAULT,
        Map.of());
  }

  /**
   * Sets how many times each point runs.
   *
   * @param replications at least 1, and at least 2 for an interval
   * @return the changed experiment
   */
  public Experiment<M> replications(int replications) {
    return with(
        new Plan(plan.settings(), replications, plan.warmUp(), plan.until(), plan.confidence()));
  }

  /**
   * Sets when each run ends.
   *
   * @param time the last instant
   * @return the changed experiment
   */
  public Experiment<M> until(double time) {
    return between(plan.warmUp(), Plan.Moment.of(time));
  }

  /**
   * Sets when each run ends, to more digits than a {@code double} has.
   *
   * @param time the last instant
   * @return the changed experiment
   */
  public Experiment<M> until(BigDecimal time) {
    return between(plan.warmUp(), Plan.Moment.of(time));
  }

  /**
   * Sets when measuring starts.
   *
   * @param time the first instant that counts
   * @return the changed experiment
   */
  public Experiment<M> warmUp(double time) {
    return between(Plan.Moment.of(time), plan.until());
  }

  /**
   * Sets when measuring starts, to more digits than a {@code double} has.
   *
   * @param time the first instant that counts
   * @return the changed experiment
   */
  public Experiment<M> warmUp(BigDecimal time) {
    return between(Plan.Moment.of(time), plan.until());
  }

  /**
   * Sets the level of the intervals.
   *
   * @param level between 0 and 1; 0.95 by default
   * @return the changed experiment
   */
  public Experiment<M> confidence(double level) {
    return with(new Plan(plan.settings(), plan.replications(), plan.warmUp(), plan.until(), level));
  }

  /**
   * Sets the resolution, the engine, and the seed from which each replication's own is made.
   *
   * @param settings those of every run
   * @return the changed experiment
   */
  public Experiment<M> settings(Settings settings) {
    return with(
        new Plan(settings, plan.replications(), plan.warmUp(), plan.until(), plan.confidence()));
  }

  /**
   * Measures the mean of a number in a port's messages.
   *
   * @param <T> the type of the messages
   * @param name what to call it
   * @param port such as {@code XPorts::served}
   * @param value reads the number
   * @return the changed experiment
   */
  public <T> Experiment<M> tally(
      String name, Function<M, OutputPort<T>> port, ToDoubleFunction<? super T> value) {
    return with(name, Measure.<M, T>tally(simulation -> port.apply(simulation.model()), value));
  }

  /**
   * Measures the mean of a number in messages, found by name.
   *
   * @param path such as {@code served.waited} or {@code clerks[*].served.waited}; also its name
   * @return the changed experiment
   */
  public Experiment<M> tally(String path) {
    return with(path, NamedValues.tally(path));
  }

  /**
   * Measures the mean over time of a number in the state, which is read after each instant.
   *
   * @param name what to call it
   * @param value reads the number
   * @return the changed experiment
   */
  public Experiment<M> timeWeighted(String name, ToDoubleFunction<M> value) {
    return with(
        name, Measure.timeWeighted(simulation -> () -> value.applyAsDouble(simulation.model())));
  }

  /**
   * Measures the mean over time of a number in the state, found by name.
   *
   * @param path such as {@code dispatcher.line.size}; also its name. A {@code [*]} gives the sum
   * @return the changed experiment
   */
  public Experiment<M> timeWeighted(String path) {
    return with(path, Measure.timeWeighted(simulation -> NamedValues.state(simulation, path)));
  }

  /**
   * Measures a number in the last state, after the stop hooks.
   *
   * @param name what to call it
   * @param value reads the number
   * @return the changed experiment
   */
  public Experiment<M> atEnd(String name, ToDoubleFunction<M> value) {
    return with(name, Measure.atEnd(simulation -> () -> value.applyAsDouble(simulation.model())));
  }

  /**
   * Measures a number in the last state, found by name.
   *
   * @param path as for {@link #timeWeighted(String)}. Its name is {@code "last " + path}
   * @return the changed experiment
   */
  public Experiment<M> atEnd(String path) {
    return with("last " + path, Measure.atEnd(simulation -> NamedValues.state(simulation, path)));
  }

  /**
   * Runs every replication, on all cores.
   *
   * @return the results
   */
  public Results run() {
    return run(Runtime.getRuntime().availableProcessors(), ended -> {});
  }

  /**
   * Runs every replication. One that fails is recorded, and the others go on. If this thread is
   * interrupted, it returns those that have ended and leaves its flag set.
   *
   * @param threads how many run at once
   * @param progress hears of each as it ends, one at a time
   * @return the results
   * @throws IllegalArgumentException if two replications share a component that has state
   */
  public Results run(int threads, Consumer<Replication> progress) {
    Plan.require(threads >= 1, "There must be at least 1 thread, and not " + threads);
    int points = pointCount();
    Set<String> warnings = ConcurrentHashMap.newKeySet();
    List<Replication> ended =
        Batch.run(
            points * plan.replications(),
            threads,
            (run, trial) -> replicate(run % points, run / points + 1, trial, warnings::add),
            progress);
    return resultsOf(ended, warnings);
  }

  /**
   * Runs one replication. If this thread is interrupted, it ends as a failure and the flag stays
   * set.
   *
   * @param point the position of its parameters in the sweep; 0 if there is none
   * @param number from 1
   * @return its figures or its failure
   */
  public Replication replicate(int point, int number) {
    return replicate(point, number, warning -> {});
  }

  /**
   * Runs one replication, and passes on its {@linkplain Results#warnings warnings}.
   *
   * @param point the position of its parameters in the sweep; 0 if there is none
   * @param number from 1
   * @param warnings hears of each before this returns
   * @return its figures or its failure
   */
  public Replication replicate(int point, int number, Consumer<String> warnings) {
    Objects.checkIndex(point, pointCount());
    Plan.require(number >= 1, "Replications are numbered from 1, so there is no " + number);
    return Batch.run(1, 1, (run, trial) -> replicate(point, number, trial, warnings), ended -> {})
        .stream()
        .findFirst()
        .orElse(
            new Replication(
                point, number, seedOf(number), Map.of(), Optional.of("It was interrupted.")));
  }

  private Replication replicate(int point, int number, Trial trial, Consumer<String> warnings) {
    long seed = plan.seedOf(number);
    try {
      Simulation<M> simulation = subject.start(point, plan.settings().withSeed(seed));
      return new Replication(
          point,
          number,
          seed,
          trial.measure(simulation, plan, measures, warnings),
          Optional.empty());
    } catch (UsedModels.Shared shared) {
      throw shared;
    } catch (RuntimeException | Error fault) {
      boolean worded =
          fault instanceof SimulationException
              || fault instanceof Mistake
              || fault instanceof ModelFailure;
      return new Replication(
          point,
          number,
          seed,
          Map.of(),
          Optional.of(worded ? String.valueOf(fault.getMessage()) : fault.toString()));
    }
  }

  /**
   * Assembles the model at each point and finds its measures, so that a mistake shows before a long
   * run.
   *
   * @return this experiment
   */
  public Experiment<M> check() {
    for (int point = 0; point < pointCount(); point++) {
      try (Simulation<M> simulation =
          subject.simulator.apply(
              subject.models.apply(point), plan.settings().withSeed(plan.seedOf(1)))) {
        measures.values().forEach(measure -> measure.start(simulation));
      }
    }
    return this;
  }

  /**
   * Gathers replications that were run apart.
   *
   * @param replications from {@link #replicate}, in any order
   * @return their results
   */
  public Results resultsOf(Collection<Replication> replications) {
    return resultsOf(replications, List.of());
  }

  /**
   * Gathers replications that were run apart, with their warnings.
   *
   * @param replications from {@link #replicate}, in any order
   * @param warnings what those calls passed on, in any order
   * @return their results
   */
  public Results resultsOf(Collection<Replication> replications, Collection<String> warnings) {
    return new Results(
        subject.points, List.copyOf(measures.keySet()), plan.confidence(), replications, warnings);
  }

  /**
   * Counts the points.
   *
   * @return 1 if there is no sweep
   */
  public int pointCount() {
    return subject.points.size();
  }

  /**
   * Counts the replications.
   *
   * @return how many each point has
   */
  public int replicationCount() {
    return plan.replications();
  }

  /**
   * Gives the seed of a replication.
   *
   * @param number from 1
   * @return the seed with which a single run repeats it
   */
  public long seedOf(int number) {
    return plan.seedOf(number);
  }

  private Experiment<M> between(Plan.Moment warmUp, Plan.Moment until) {
    return with(new Plan(plan.settings(), plan.replications(), warmUp, until, plan.confidence()));
  }

  private Experiment<M> with(Plan changed) {
    return new Experiment<>(subject, changed, measures);
  }

  private Experiment<M> with(String name, Measure<M> measure) {
    Plan.require(!measures.containsKey(name), "Two measures are named " + Mistake.quote(name));
    Map<String, Measure<M>> more = new LinkedHashMap<>(measures);
    more.put(name, measure);
    return new Experiment<>(subject, plan, more);
  }
}
