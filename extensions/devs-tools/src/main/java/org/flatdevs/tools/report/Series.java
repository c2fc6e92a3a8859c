package org.flatdevs.tools.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One plot: its first points exactly, and all of them in bins. */
final class Series {
  static final int EXACT_POINTS = 1000;

  private final String name;
  private final int box;
  private final boolean isState;
  private final Bins bins;
  private final List<List<Number>> points = new ArrayList<>();
  private long count;
  private double latest = Double.NaN;
  private boolean varies;
  private boolean falls;

  Series(String name, int box, boolean isState, Bins bins) {
    this.name = name;
    this.box = box;
    this.isState = isState;
    this.bins = bins;
  }

  /** More digits than a plot can show would only make the page larger. */
  static Number brief(double value) {
    if (value == (long) value) {
      return (long) value;
    }
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(6)).doubleValue()
        : Math.copySign(Double.MAX_VALUE, value);
  }

  void add(double time, double value) {
    // Double.MAX_VALUE is a common stand-in for infinity, and would flatten the plot.
    if (!(Math.abs(value) < Double.MAX_VALUE) || (isState && value == latest)) {
      return;
    }
    varies |= count > 0 || !isState;
    falls |= value < latest;
    latest = value;
    bins.add(time, value);
    if (count++ < EXACT_POINTS) {
      points.add(List.of(time, brief(value)));
    }
  }

  void restart(double time) {
    bins.restart(time);
    points.clear();
    count = 0;
    latest = Double.NaN;
    varies = false;
    falls = false;
  }

  boolean isWorthShowing() {
    return varies;
  }

  /** A number that never falls is mostly a counter or a clock, and says little. */
  boolean isDull() {
    return !falls;
  }

  boolean isCut() {
    return count > EXACT_POINTS;
  }

  Map<String, Object> toJson() {
    return Map.of(
        "name",
        name,
        "box",
        box,
        "state",
        isState,
        "count",
        count,
        "points",
        points,
        "bins",
        isCut() ? bins.toJson(true) : false);
  }
}
