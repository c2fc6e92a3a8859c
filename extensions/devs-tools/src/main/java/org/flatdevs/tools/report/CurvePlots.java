package org.flatdevs.tools.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.ModelNode;
import org.flatdevs.continuous.ContinuousModel;
import org.flatdevs.continuous.ContinuousSystem;
import org.flatdevs.continuous.Integrator;
import org.flatdevs.tools.internal.model.HeldCurves;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.picture.Outline;

/**
 * The curves of a report. The variables of equations come first, then those of integrators, and
 * then the other blocks' outputs.
 */
final class CurvePlots {
  private static final int MOST_CURVES = 24;

  private record Followed(HeldCurves curves, List<CurvePlot> plots) {}

  private final Map<ModelNode, Followed> models = new LinkedHashMap<>();
  private int leftOut;

  CurvePlots(ModelNode root, Outline outline, double start) {
    List<ModelNode> nodes = new ArrayList<>();
    Nodes.walk(
        root,
        node -> {
          if (Nodes.holds(node, ContinuousModel.class) && !Nodes.isInPopulation(node)) {
            nodes.add(node);
          }
        });
    nodes.sort(
        Comparator.comparingInt(
            node ->
                Nodes.holds(node, ContinuousSystem.class)
                    ? 0
                    : Nodes.holds(node, Integrator.class) ? 1 : 2));
    int room = MOST_CURVES;
    for (ModelNode node : nodes) {
      List<String> all = ((ContinuousModel) node.model()).variables();
      int count = Math.min(room, all.size());
      List<String> names =
          IntStream.range(0, count)
              .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / Math.max(1, count - 1))))
              .toList();
      room -= count;
      leftOut += all.size() - count;
      if (count > 0) {
        String prefix = node.id() == 0 ? "" : node.path() + ".";
        models.put(
            node,
            new Followed(
                new HeldCurves(node, names, start),
                names.stream()
                    .map(name -> new CurvePlot(prefix + name, outline.boxOf(node).id, start))
                    .toList()));
      }
    }
  }

  void transition(ModelNode model, double time) {
    Followed followed = models.isEmpty() ? null : models.get(model);
    if (followed != null) {
      for (int i = 0; i < followed.plots.size(); i++) {
        followed.plots.get(i).add(followed.curves.segment(i), followed.curves.since(), time);
      }
      followed.curves.read(time);
    }
  }

  Stream<Map<String, Object>> toJson(double end) {
    return models.values().stream()
        .flatMap(
            followed ->
                IntStream.range(0, followed.plots.size())
                    .mapToObj(
                        i ->
                            followed
                                .plots
                                .get(i)
                                .toJson(
                                    followed.curves.segment(i),
                                    followed.curves.since(),
                                    Math.max(end, followed.curves.since()))));
  }

  List<String> omissions() {
    List<String> notes = new ArrayList<>();
    if (leftOut > 0) {
      notes.add(
          String.format(
              Locale.ROOT, "The page has %d curves, and leaves out %,d.", MOST_CURVES, leftOut));
    }
    if (models.values().stream()
        .flatMap(followed -> followed.plots.stream())
        .anyMatch(CurvePlot::isThinned)) {
      notes.add(
          "A long curve keeps the lowest and the highest point of each stretch, so it looks rough"
              + " when you zoom in far.");
    }
    return notes;
  }
}
