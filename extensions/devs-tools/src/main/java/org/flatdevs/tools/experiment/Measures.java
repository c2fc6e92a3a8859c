package org.flatdevs.tools.experiment;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * All that an experiment measures. It is immutable.
 *
 * @param feeds the messages of each tally that was given as a function, by its name
 * @param ratios the two measures of each ratio, by its name
 * @param atEnd the names of the figures that only the end of a run has
 */
record Measures<M>(
    List<Measure<M>> all,
    Map<String, Feed<M>> feeds,
    Map<String, Ratio> ratios,
    List<String> atEnd) {
  record Ratio(String top, String bottom) {}

  static <M> Measures<M> none() {
    return new Measures<>(List.of(), Map.of(), Map.of(), List.of());
  }

  Measures<M> with(Measure<M> measure) {
    Set<String> taken = new HashSet<>(fixedNames());
    measure
        .names()
        .forEach(
            name -> Plan.require(taken.add(name), "Two measures are named " + Mistake.quote(name)));
    return new Measures<>(
        Stream.concat(all.stream(), Stream.of(measure)).toList(), feeds, ratios, atEnd);
  }

  Measures<M> withTally(String name, Feed<M> feed) {
    Map<String, Feed<M>> more = new HashMap<>(feeds);
    more.put(name, feed);
    return new Measures<>(
        with(MessageMeter.measure(new Query(name, List.of(), ""), feed, Statistic.mean())).all,
        more,
        ratios,
        atEnd);
  }

  Measures<M> withAtEnd(String name, Function<Simulation<M>, DoubleSupplier> value) {
    return new Measures<>(
        with(Measure.of(name, simulation -> StateMeters.atEnd(name, value.apply(simulation)))).all,
        feeds,
        ratios,
        Stream.concat(atEnd.stream(), Stream.of(name)).toList());
  }

  Measures<M> withRatio(String top, String bottom) {
    for (String name : List.of(top, bottom)) {
      Plan.require(
          !ratios.containsKey(name) && ownerOf(name) < all.size(),
          Mistake.quote(name)
              + " is not among the measures before the ratio: "
              + Mistake.list(all.stream().map(Measure::label).toList()));
    }
    Map<String, Ratio> more = new LinkedHashMap<>(ratios);
    Plan.require(
        more.put(top + "/" + bottom, new Ratio(top, bottom)) == null,
        "Two measures are named " + Mistake.quote(top + "/" + bottom));
    return new Measures<>(all, feeds, more, atEnd);
  }

  /** The name of a tally is taken whole, whatever words are in it. */
  Query queryOf(String text) {
    return feeds.containsKey(text) ? new Query(text, List.of(), "") : Query.parse(text);
  }

  Feed<M> feedOf(Query query, boolean readsNumber) {
    Feed<M> given =
        query.conditions().isEmpty() && query.by().isEmpty() ? feeds.get(query.path()) : null;
    return given != null ? given : new QueryFeed<>(query, readsNumber);
  }

  Measures<M> with(Query query, boolean readsNumber, Statistic statistic) {
    return with(MessageMeter.measure(query, feedOf(query, readsNumber), statistic));
  }

  /** Whether a path names messages or a state shows only once there is a model. */
  Measures<M> withExtremes(String text) {
    Query query = queryOf(text);
    Measure<M> sent = MessageMeter.measure(query, feedOf(query, true), Statistic.extremes());
    return with(
        new Measure<>(
            sent.label(),
            sent.names(),
            sent.mayGive(),
            sent.ifAbsent(),
            simulation ->
                feeds.containsKey(text)
                        || !query.path().equals(text)
                        || StateValues.leadsToPort(simulation, text)
                    ? sent.start().apply(simulation)
                    : StateMeters.extremes(
                        text, StateValues.of(simulation, text), simulation.time())));
  }

  private List<String> fixedNames() {
    return Stream.concat(
            all.stream().flatMap(measure -> measure.names().stream()), ratios.keySet().stream())
        .toList();
  }

  /** The position of the measure that gives a figure, or the number of measures if none does. */
  private int ownerOf(String name) {
    return IntStream.concat(
            IntStream.range(0, all.size()).filter(i -> all.get(i).names().contains(name)),
            IntStream.range(0, all.size()).filter(i -> all.get(i).mayGive().test(name)))
        .findFirst()
        .orElse(all.size());
  }

  double ifAbsent(String name) {
    int owner = ownerOf(name);
    return owner < all.size() && !all.get(owner).names().contains(name)
        ? all.get(owner).ifAbsent()
        : Double.NaN;
  }

  /**
   * The names of the figures that some runs give, in the order of their measures and then as first
   * met.
   */
  List<String> namesIn(List<Replication> runs) {
    Set<String> names = new LinkedHashSet<>(fixedNames());
    runs.forEach(
        run ->
            run.measures().keySet().stream()
                .filter(name -> !names.contains(name) && ownerOf(name) < all.size())
                .forEach(names::add));
    return names.stream()
        .sorted(
            Comparator.comparingInt(name -> ratios.containsKey(name) ? all.size() : ownerOf(name)))
        .toList();
  }

  void addRatios(Map<String, Double> figures) {
    ratios.forEach(
        (name, ratio) -> {
          double value =
              figures.getOrDefault(ratio.top, ifAbsent(ratio.top))
                  / figures.getOrDefault(ratio.bottom, ifAbsent(ratio.bottom));
          figures.put(name, Double.isFinite(value) ? value : Double.NaN);
        });
  }
}
