package org.flatdevs.tools.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flatdevs.Cycle;
import org.flatdevs.InputPort;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;
import org.flatdevs.TransitionKind;
import org.flatdevs.continuous.Segment;
import org.flatdevs.tools.internal.model.CellSpaces;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.model.States;
import org.flatdevs.tools.internal.picture.Outline;
import org.flatdevs.tools.internal.value.Gauge;

/** Follows a run for the report. Its memory does not grow with the run. */
final class Recorder implements TraceListener {
  private static final int MOST_LANES = 100;
  private static final int MOST_PLOTS = 48;

  /** The events that the lanes share. */
  private static final int EXACT_EVENTS = 12_000;

  private static final int SENT = TransitionKind.values().length;

  private record Choice(ModelNode node, int turn) {}

  final Outline outline;

  /** For each box, its transitions of each kind and then its messages. */
  final long[][] activity;

  final Map<Integer, Lane> lanes = new TreeMap<>();
  final List<Series> plots = new ArrayList<>();
  double start;

  private final Simulation<?> simulation;
  private final BitSet hasLane = new BitSet();
  private final Map<String, Map<Gauge, Series>> inputPlots = new HashMap<>();
  final Sizes sizes;
  SpaceRecordings spaces;
  CurvePlots curves;
  private final int room;
  private int atomics;
  private int plotsLeftOut;
  private boolean restarted;

  Recorder(Simulation<?> simulation) {
    this.simulation = simulation;
    ModelNode root = simulation.structure();
    outline = new Outline(root);
    activity = new long[outline.boxes.size()][SENT + 1];
    start = simulation.time();
    sizes =
        new Sizes(
            outline, box -> newPlot(box.path().replaceFirst("\\[\\*]$", ".size"), box.id, true));
    if (!sizes.isEmpty()) {
      sizes.countAll(root, start);
    }
    spaces = new SpaceRecordings(root, outline, start);
    curves = new CurvePlots(root, outline, start);
    List<ModelNode> chosen = choose(root);
    room = EXACT_EVENTS / Math.max(1, chosen.size());
    for (InputPort<?> port : root.inputs()) {
      inputPlots.put(
          port.name(), plotsOf(root, port.name(), Gauge.ofMessage(port.messageType()), false));
    }
    if (!root.isAtomic()) {
      plotOutputs(root);
      if (!root.inputs().isEmpty()) {
        addLane(root);
      }
    }
    chosen.forEach(this::addLane);
  }

  /** The boxes take turns, so that a long list does not crowd out the other components. */
  private List<ModelNode> choose(ModelNode root) {
    int[] turns = new int[outline.boxes.size()];
    List<Choice> choices = new ArrayList<>();
    Nodes.walk(
        root,
        node -> {
          if (Nodes.isInPopulation(node)) {
            return;
          }
          atomics += node.isAtomic() ? 1 : 0;
          if (node.isAtomic() && turns[outline.boxOf(node).id] < MOST_LANES) {
            choices.add(new Choice(node, turns[outline.boxOf(node).id]++));
          }
        });
    return choices.stream()
        .sorted(Comparator.comparingInt(Choice::turn))
        .limit(MOST_LANES)
        .map(Choice::node)
        .toList();
  }

  private void addLane(ModelNode node) {
    Lane lane = new Lane(node, outline.boxOf(node).id, room, bins());
    lanes.put(node.id(), lane);
    hasLane.set(node.id());
    if (node.isAtomic()) {
      List<Gauge> state =
          Gauge.ofState(States.classOf(node)).stream()
              .filter(gauge -> !gauge.name().equals("sigma"))
              .toList();
      lane.plots.putAll(plotsOf(node, "", state, true));
      plotOutputs(node);
      lane.readState(start);
    }
  }

  private void plotOutputs(ModelNode node) {
    for (OutputPort<?> port : node.outputs()) {
      if (port.messageType() == Segment.class) {
        continue;
      }
      plotsOf(node, port.name(), Gauge.ofMessage(port.messageType()), false)
          .forEach(
              (gauge, series) ->
                  simulation.observe(
                      port, (time, message) -> series.add(time, gauge.number(message))));
    }
  }

  /**
   * A number deep inside a value is seldom the one of interest, so only the top level is plotted.
   */
  private Map<Gauge, Series> plotsOf(
      ModelNode node, String port, List<Gauge> gauges, boolean isState) {
    Map<Gauge, Series> made = new LinkedHashMap<>();
    for (Gauge gauge : gauges) {
      if (gauge.isNumeric() && !gauge.name().replaceFirst("\\.size$", "").contains(".")) {
        String name = (node.id() == 0 ? "" : node.path() + ".") + gauge.under(port);
        newPlot(name, outline.boxOf(node).id, isState).ifPresent(plot -> made.put(gauge, plot));
      }
    }
    return made;
  }

  private Optional<Series> newPlot(String name, int box, boolean isState) {
    if (plots.size() == MOST_PLOTS) {
      plotsLeftOut++;
      return Optional.empty();
    }
    plots.add(new Series(name, box, isState, bins()));
    return Optional.of(plots.get(plots.size() - 1));
  }

  private Bins bins() {
    return new Bins(start, simulation.settings().resolution());
  }

  @Override
  public synchronized void sent(
      Cycle cycle, ModelNode model, String port, int index, Object message) {
    activity[outline.boxOf(model).id][SENT]++;
    if (!Nodes.isInPopulation(model) && hasLane.get(model.id())) {
      lane(model.id()).message(cycle.time(), port, index, message);
    }
  }

  @Override
  public synchronized void injected(Cycle cycle, String port, int index, Object message) {
    lane(0).message(cycle.time(), "input " + port, index, message);
    lane(0).count(cycle.time());
    inputPlots
        .getOrDefault(port, Map.of())
        .forEach((gauge, series) -> series.add(cycle.time(), gauge.number(message)));
  }

  @Override
  public synchronized void transition(Cycle cycle, ModelNode model, TransitionKind kind) {
    activity[outline.boxOf(model).id][kind.ordinal()]++;
    curves.transition(model, cycle.time());
    if (CellSpaces.isTile(model)) {
      spaces.transition(cycle, model, kind);
    }
    if (!Nodes.isInPopulation(model) && hasLane.get(model.id())) {
      lane(model.id()).count(cycle.time());
      lane(model.id()).readState(cycle.time());
    }
  }

  @Override
  public synchronized void retired(Cycle cycle, ModelNode member) {
    sizes.add(member, -1);
  }

  @Override
  public synchronized void born(Cycle cycle, ModelNode member) {
    sizes.add(member, 1);
  }

  @Override
  public synchronized void instantComplete(double time) {
    sizes.plot(time);
    spaces.instantComplete();
  }

  /** A page has one line of time, so it starts again. */
  @Override
  public synchronized void restored(Cycle cycle) {
    restarted = true;
    start = cycle.time();
    Stream.of(activity).forEach(counts -> Arrays.fill(counts, 0));
    plots.forEach(series -> series.restart(start));
    lanes.values().forEach(lane -> lane.restart(start, room));
    sizes.countAll(simulation.structure(), start);
    spaces = new SpaceRecordings(simulation.structure(), outline, start);
    curves = new CurvePlots(simulation.structure(), outline, start);
  }

  @Override
  public boolean readsState() {
    return true;
  }

  private Lane lane(int model) {
    return requireNonNull(lanes.get(model));
  }

  /** A sentence for each limit that was reached. */
  List<String> omissions() {
    List<String> notes = new ArrayList<>();
    if (restarted) {
      notes.add(
          "The run was restored to a snapshot, and the page shows only what came after that.");
    }
    outline.omissions().ifPresent(notes::add);
    notes.addAll(spaces.omissions());
    notes.addAll(curves.omissions());
    if (!sizes.isEmpty()) {
      notes.add(
          "The members of a population have no lanes. Its size is plotted, and the table counts"
              + " what they did.");
    }
    if (atomics > MOST_LANES) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The timeline and the plots follow %d of %,d atomic models. The table counts them"
                  + " all.",
              MOST_LANES,
              atomics));
    }
    if (lanes.values().stream().anyMatch(Lane::isCut)) {
      notes.add(
          String.format(
              Locale.ROOT,
              "A lane keeps its first %,d events, and after them shows only how busy its model"
                  + " was.",
              room));
    }
    if (plots.stream().anyMatch(Series::isCut)) {
      notes.add(
          String.format(
              Locale.ROOT,
              "A plot keeps its first %,d points, and after them shows the least, mean and greatest"
                  + " of each stretch.",
              Series.EXACT_POINTS));
    }
    if (plotsLeftOut > 0) {
      notes.add(
          String.format(
              Locale.ROOT, "%,d plots past the first %d are left out.", plotsLeftOut, MOST_PLOTS));
    }
    return notes;
  }
}
