package org.flatdevs.tools.experiment;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.flatdevs.OutputPort;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * Seeded replications of a model, at one point or at each point of a sweep. It is immutable: each
 * method that sets something returns a changed copy.
 *
 * <p>Replication n has the seed {@code s * 1,000,000,000 + n}, where s is that of the settings. (If
 * s has more than 55 bits, the rest are mixed in.) Its result depends on nothing else, so it is the
 * same alone, in a batch and on any thread.
 *
 * <p>A path to messages may end in conditions and a grouping, as in {@code calls.waited where
 * blocked=false and waited>0 by kind}. That gives a measure for each of up to 100 groups, named
 * like {@code calls.waited[blocked=false and waited>0][kind=URGENT]}. The name of a tally that was
 * given as a function also serves as a path.
 *
 * @param <M> the type of the model
 */
public final class Experiment<M> {
  private static final int MOST_BATCHES = 10_000;

  private final Subject<M> subject;
  private final Plan plan;
  private final Measures<M> measures;

  private Experiment(Subject<M> subject, Plan plan, Measures<M> measures) {
    Repeats repeats = plan.repeats();
    Plan.require(
        (long) subject.points().size()
                * Math.max(repeats.first(), Math.max(repeats.most(), repeats.batches()))
            <= Plan.MOST_RUNS,
        "An experiment may have at most 10,000,000 runs");
    Plan.require(
        repeats.batches() == 0 || measures.atEnd().isEmpty(),
        "A run has only one last state, so "
            + Mistake.list(measures.atEnd())
            + " cannot be measured in batches");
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
        new Subject<>(
            copy,
            point -> models.apply(copy.get(point)),
            simulator,
            new UsedModels(),
            new ConcurrentSkipListSet<>()),
        Plan.DEFAULT,
        Measures.none());
  }

  /**
   * Sets how many times each point runs.
   *
   * @param replications at least 1, and at least 2 for an interval
   * @return the changed experiment
   */
  public Experiment<M> replications(int replications) {
    Repeats old = plan.repeats();
    return with(plan.with(new Repeats(replications, old.precision(), old.most(), old.batches())));
  }

  /**
   * Adds replications to each point until every interval is narrow enough. It starts with the set
   * number, and at least five. The result does not depend on the number of threads.
   *
   * @param share the largest half-width, as a share of its mean, such as 0.02
   * @param most the replications that a point may have. A measure that needs more gets a warning
   * @return the changed experiment
   */
  public Experiment<M> precision(double share, int most) {
    Plan.require(share > 0 && share < 1, "The precision must lie between 0 and 1, but is " + share);
    Plan.require(most >= 2, "A precision needs at least 2 replications, and not " + most);
    return with(
        plan.with(
            new Repeats(plan.repeats().replications(), share, most, plan.repeats().batches())));
  }

  /**
   * Runs each point once, and cuts the time after the warm-up into equal batches. They take the
   * place of replications, so only one warm-up is paid for. A measure whose neighbouring batches
   * are alike gets a warning. The run needs an {@linkplain #until(double) end}.
   *
   * @param batches from 2 to 10,000. About 20 is usual
   * @return the changed experiment
   */
  public Experiment<M> batches(int batches) {
    Plan.require(
        batches >= 2 && batches <= MOST_BATCHES,
        "There must be from 2 to 10,000 batches, and not " + batches);
    Repeats old = plan.repeats();
    return with(plan.with(new Repeats(old.replications(), old.precision(), old.most(), batches)));
  }

  /**
   * Has the results' text and their file of estimates show each point's {@linkplain
   * Results#difference difference} from the first.
   *
   * @return the changed experiment
   */
  public Experiment<M> differences() {
    return with(
        new Plan(
            plan.settings(), plan.repeats(), plan.warmUp(), plan.until(), plan.confidence(), true));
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
    return with(
        new Plan(
            plan.settings(),
            plan.repeats(),
            plan.warmUp(),
            plan.until(),
            level,
            plan.showsDifferences()));
  }

  /**
   * Sets the resolution, the engine, and the seed from which each replication's own is made.
   *
   * @param settings those of every run
   * @return the changed experiment
   */
  public Experiment<M> settings(Settings settings) {
    return with(
        new Plan(
            settings,
            plan.repeats(),
            plan.warmUp(),
            plan.until(),
            plan.confidence(),
            plan.showsDifferences()));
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
    return with(measures.withTally(name, Feed.<M, T>of(port, value)));
  }

  /**
   * Measures the mean of a number in messages, found by name. A boolean counts as 0 or 1.
   *
   * @param path such as {@code served.waited} or {@code clerks[*].served.waited}; also its name
   * @return the changed experiment
   */
  public Experiment<M> tally(String path) {
    return with(measures.with(measures.queryOf(path), true, Statistic.mean()));
  }

  /**
   * Measures percentiles of a number in messages: the least value that so many in a hundred are at
   * or below. Each run's is found in bounded memory, to within 0.1% of its value.
   *
   * @param path as for {@link #tally(String)}. The measures are named like {@code path.p90}
   * @param ranks from 0 to 100
   * @return the changed experiment
   */
  public Experiment<M> percentiles(String path, double... ranks) {
    return with(measures.with(measures.queryOf(path), true, Statistic.percentiles(ranks)));
  }

  /**
   * Measures the least and the greatest value in each run, of a number in messages or in the state.
   * In a state, only a value that lasts for some time counts.
   *
   * @param path as for {@link #tally(String)} or {@link #timeWeighted(String)}. The measures are
   *     {@code path.min} and {@code path.max}
   * @return the changed experiment
   */
  public Experiment<M> extremes(String path) {
    return with(measures.withExtremes(path));
  }

  /**
   * Measures how many messages a port sends.
   *
   * @param port such as {@code calls} or {@code calls where blocked}. The measure is {@code
   *     port.count}
   * @return the changed experiment
   */
  public Experiment<M> count(String port) {
    return with(measures.with(measures.queryOf(port), false, Statistic.count()));
  }

  /**
   * Measures how many messages a port sends in a unit of time.
   *
   * @param port as for {@link #count}. The measure is {@code port.rate}
   * @return the changed experiment
   */
  public Experiment<M> rate(String port) {
    return with(measures.with(measures.queryOf(port), false, Statistic.rate()));
  }

  /**
   * Measures the share of a port's messages that meet a condition. With only a grouping, it is each
   * group's share of them all.
   *
   * @param port such as {@code calls where waited<=20}, for the measure {@code
   *     calls[waited<=20].share}
   * @return the changed experiment
   */
  public Experiment<M> share(String port) {
    Query query = measures.queryOf(port);
    boolean isOfAll = query.conditions().isEmpty();
    Plan.require(
        !isOfAll || !query.by().isEmpty(),
        "A share needs a condition or a grouping, as in " + port + " where waited>0");
    return with(measures.with(query, false, Statistic.share(isOfAll ? 0 : Double.NaN)));
  }

  /**
   * Keeps the values of a number in messages, for the {@linkplain Results#writeReport report} to
   * draw. Only {@link #run} does so, and for the first twelve points.
   *
   * @param path as for {@link #tally(String)}. A grouping is ignored
   * @return the changed experiment
   */
  public Experiment<M> histogram(String path) {
    Query query = measures.queryOf(path).withoutGroups();
    return with(measures.with(MessageMeter.histogram(query, measures.feedOf(query, true))));
  }

  /**
   * Measures the share of its time that a model spends in each phase. Several models are pooled.
   *
   * @param path an enum or a boolean in the state, such as {@code clerks[*].phase}. The measures
   *     are named like {@code path.BUSY}
   * @return the changed experiment
   */
  public Experiment<M> phases(String path) {
    return with(measures.with(PhaseMeter.<M>measure(path)));
  }

  /**
   * Measures the figures that a ready-made block keeps, without the warm-up. Several blocks are
   * pooled.
   *
   * @param path such as {@code desk} for all, or {@code desks[*].utilisation} for one. The measures
   *     are named like the latter
   * @return the changed experiment
   */
  public Experiment<M> figures(String path) {
    return with(measures.with(BlockMeter.<M>measure(path)));
  }

  /**
   * Measures the mean of one measure over the mean of another, with an interval by the delta
   * method.
   *
   * @param top the name of a measure that has been added
   * @param bottom another. The ratio's name is {@code top/bottom}
   * @return the changed experiment
   */
  public Experiment<M> ratio(String top, String bottom) {
    return with(measures.withRatio(top, bottom));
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
        measures.with(
            Measure.<M>of(
                name,
                simulation ->
                    StateMeters.timeWeighted(
                        name, () -> value.applyAsDouble(simulation.model()), simulation.time()))));
  }

  /**
   * Measures the mean over time of a number in the state, found by name.
   *
   * @param path such as {@code dispatcher.line.size}; also its name. A {@code [*]} gives the sum,
   *     and so does a field of a cell space
   * @return the changed experiment
   */
  public Experiment<M> timeWeighted(String path) {
    return with(
        measures.with(
            Measure.<M>of(path, simulation -> StateMeters.timeWeighted(simulation, path))));
  }

  /**
   * Measures a number in the last state, after the stop hooks.
   *
   * @param name what to call it
   * @param value reads the number
   * @return the changed experiment
   */
  public Experiment<M> atEnd(String name, ToDoubleFunction<M> value) {
    return with(
        measures.withAtEnd(name, simulation -> () -> value.applyAsDouble(simulation.model())));
  }

  /**
   * Measures a number in the last state, found by name.
   *
   * @param path as for {@link #timeWeighted(String)}. Its name is {@code "last " + path}
   * @return the changed experiment
   */
  public Experiment<M> atEnd(String path) {
    return with(
        measures.withAtEnd("last " + path, simulation -> StateValues.readSeldom(simulation, path)));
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
    requireRunnable(threads, plan.repeats().batches() > 0);
    return runner().runAll(threads, progress);
  }

  /**
   * Suggests a warm-up, on all cores.
   *
   * @return as {@link #suggestWarmUp(int)} does
   */
  public OptionalDouble suggestWarmUp() {
    return suggestWarmUp(Runtime.getRuntime().availableProcessors());
  }

  /**
   * Suggests a warm-up by the rule MSER. It runs the replications, up to 100, with no warm-up, and
   * averages each measure over them in 200 stretches. The run needs an {@linkplain #until(double)
   * end}.
   *
   * @param threads how many run at once
   * @return the longest that any measure needs at any point; or none if one has not settled by the
   *     middle of the run, or if this thread is interrupted
   */
  public OptionalDouble suggestWarmUp(int threads) {
    requireRunnable(threads, true);
    double start = plan.settings().startTime();
    Runner<M> cold = new Runner<>(subject, plan.between(Plan.Moment.of(0), plan.until()), measures);
    int runs = Math.min(plan.repeats().first(), WarmUpRule.MOST_RUNS);
    int most = 0;
    for (int point = 0; point < pointCount(); point++) {
      List<List<Replication>> stretches =
          cold.stretchesOf(point, runs, WarmUpRule.STRETCHES, threads);
      OptionalInt cut =
          stretches.size() < runs
              ? OptionalInt.empty()
              : WarmUpRule.stretchesToCut(stretches, measures);
      if (cut.isEmpty()) {
        return OptionalDouble.empty();
      }
      most = Math.max(most, cut.getAsInt());
    }
    return OptionalDouble.of(start + (plan.until().time() - start) * most / WarmUpRule.STRETCHES);
  }

  private void requireRunnable(int threads, boolean cutsRuns) {
    Plan.require(threads >= 1, "There must be at least 1 thread, and not " + threads);
    Plan.require(
        !cutsRuns || Double.isFinite(plan.until().time()),
        "A run that is cut into stretches needs a time to run until");
  }

  private Runner<M> runner() {
    return new Runner<>(subject, plan, measures);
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
    Plan.require(
        plan.repeats().batches() == 0,
        "An experiment with batches has one run for each point, and no replications to run apart");
    return runner().replicate(point, number, warnings);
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
          subject.assemble(point, plan.settings().withSeed(plan.seedOf(1)))) {
        for (Measure<M> measure : measures.all()) {
          Meter unused = measure.start().apply(simulation);
        }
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
    return runner().resultsOf(replications, warnings, new Histograms());
  }

  /**
   * Counts the points.
   *
   * @return 1 if there is no sweep
   */
  public int pointCount() {
    return subject.points().size();
  }

  /**
   * Counts the replications.
   *
   * @return how many each point has, before a {@linkplain #precision precision} adds any
   */
  public int replicationCount() {
    return plan.repeats().first();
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
    return with(plan.between(warmUp, until));
  }

  private Experiment<M> with(Plan changed) {
    return new Experiment<>(subject, changed, measures);
  }

  private Experiment<M> with(Measures<M> changed) {
    return new Experiment<>(subject, plan, changed);
  }
}
