package org.flatdevs.tools.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.flatdevs.ModelNode;
import org.flatdevs.TraceListener;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.model.States;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Json;
import org.flatdevs.tools.internal.value.Members;

/** One row of the timeline: a model's first events exactly, and how busy it was throughout. */
final class Lane {
  private static final int LONGEST_TEXT = 120;

  /** The plots of its state. */
  final Map<Gauge, Series> plots = new LinkedHashMap<>();

  private final ModelNode node;
  private final int box;
  private final Supplier<String> phase;
  private final Bins activity;
  private final List<List<Object>> phases = new ArrayList<>();
  private final List<List<Object>> messages = new ArrayList<>();
  private int room;
  private String latest = "";
  private double cutAt = Double.NaN;

  Lane(ModelNode node, int box, int room, Bins activity) {
    this.node = node;
    this.box = box;
    this.room = room;
    this.activity = activity;
    phase = node.isAtomic() ? Phases.of(node) : () -> "";
  }

  void readState(double time) {
    plots.forEach((gauge, series) -> series.add(time, gauge.number(States.fieldsOf(node))));
    String now = isCut() ? latest : phase.get();
    if (!now.equals(latest) && takeRoom(time)) {
      latest = now;
      phases.add(List.of(time, shorten(now)));
    }
  }

  void restart(double time, int freshRoom) {
    activity.restart(time);
    phases.clear();
    messages.clear();
    room = freshRoom;
    latest = "";
    cutAt = Double.NaN;
    readState(time);
  }

  void count(double time) {
    activity.add(time, 1);
  }

  void message(double time, String port, int index, Object message) {
    if (takeRoom(time)) {
      String text =
          Members.hasToString(message.getClass()) ? String.valueOf(message) : Json.text(message);
      messages.add(
          List.of(
              time,
              port
                  + (index == TraceListener.NO_INDEX ? "" : "[" + index + "]")
                  + ": "
                  + shorten(text)));
    }
  }

  boolean isCut() {
    return !Double.isNaN(cutAt);
  }

  private boolean takeRoom(double time) {
    if (room == 0) {
      cutAt = isCut() ? cutAt : time;
      return false;
    }
    room--;
    return true;
  }

  static String shorten(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
  }

  Map<String, Object> toJson() {
    return Map.of(
        "name",
        Nodes.label(node),
        "box",
        box,
        "phases",
        phases,
        "messages",
        messages,
        "cutAt",
        isCut() ? cutAt : false,
        "bins",
        isCut() ? activity.toJson(false) : false);
  }
}
