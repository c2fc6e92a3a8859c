package org.flatdevs.tools.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.statistics.descriptive.Sum;
import org.flatdevs.ModelNode;
import org.flatdevs.Simulation;
import org.flatdevs.continuous.ContinuousModel;
import org.flatdevs.continuous.Segment;
import org.flatdevs.tools.internal.model.HeldCurves;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.value.Choices;

/** The exact mean over time of a continuous variable, summed over the models that a path names. */
final class CurveMeter implements Meter {
  private final String name;
  private final List<HeldCurves> curves = new ArrayList<>();
  private Sum area = Sum.create();
  private double start;

  CurveMeter(Simulation<?> simulation, String name, PathMatches matches) {
    this.name = name;
    start = simulation.time();
    matches.reached.forEach(
        node -> curves.add(new HeldCurves(node, List.of(variableOf(node, matches.rest)), start)));
  }

  /** Whether a path names the variables of fixed continuous models. */
  static boolean suits(PathMatches matches) {
    return !matches.namesMembers()
        && matches.reached.stream().allMatch(node -> Nodes.holds(node, ContinuousModel.class));
  }

  static String variableOf(ModelNode node, String name) {
    return Choices.pick(
        "a variable of " + node,
        ((ContinuousModel) node.model()).variables(),
        variable -> variable,
        name);
  }

  @Override
  public boolean samples() {
    return true;
  }

  @Override
  public void sample(double time) {
    for (HeldCurves curve : curves) {
      Segment piece = curve.segment(0);
      double span = time - curve.since();
      area.accept(
          span
              * new Segment(
                      piece.c0(), piece.c1() / 2, piece.c2() / 3, piece.c3() / 4, piece.c4() / 5)
                  .valueAfter(span));
      curve.read(time);
    }
  }

  @Override
  public void cut(double end, ObjDoubleConsumer<String> figures) {
    sample(end);
    figures.accept(name, area.getAsDouble() / (end - start));
    area = Sum.create();
    start = end;
  }
}
