package org.flatdevs.tools.internal.model;

import java.util.Arrays;
import java.util.List;
import org.flatdevs.ModelNode;
import org.flatdevs.continuous.ContinuousModel;
import org.flatdevs.continuous.Segment;

/**
 * The curves that some variables of a continuous model were on after its last transition. A
 * listener hears of a transition only when it is over, so it must keep these to know what came
 * before it.
 */
public final class HeldCurves {
  public final List<String> names;
  private final ModelNode node;
  private final Segment[] segments;
  private double since;

  public HeldCurves(ModelNode node, List<String> names, double time) {
    this.node = node;
    this.names = names;
    segments = new Segment[names.size()];
    read(time);
  }

  public void read(double time) {
    since = time;
    ContinuousModel model = (ContinuousModel) node.model();
    Arrays.setAll(segments, i -> model.segmentAt(names.get(i), time));
  }

  /** The time at which the segments start. */
  public double since() {
    return since;
  }

  public Segment segment(int variable) {
    return segments[variable];
  }
}
