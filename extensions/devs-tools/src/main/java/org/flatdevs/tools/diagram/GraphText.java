package org.flatdevs.tools.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flatdevs.tools.internal.picture.Box;
import org.flatdevs.tools.internal.picture.Outline;

/**
 * Writes boxes for Graphviz or Mermaid, where an open box is a cluster with a node for each port.
 */
final class GraphText {
  // Mermaid's defaults for maxEdges and maxTextSize, past which it draws only an error.
  private static final int MERMAID_EDGES = 500;
  private static final int MERMAID_CHARACTERS = 50_000;

  /** How many of a box's couplings to write, if not all. */
  private final Map<Box, Integer> shownWires = new HashMap<>();

  private final boolean dot;
  private final StringBuilder text = new StringBuilder();

  private GraphText(boolean dot) {
    this.dot = dot;
  }

  static String dot(Outline outline) {
    GraphText graph = new GraphText(true);
    graph.text.append(
        "digraph {\n  rankdir=LR\n  node [shape=box, style=rounded]\n  edge [fontsize=10]\n");
    outline
        .omissions()
        .ifPresent(note -> graph.text.append("  label=").append(graph.quote(note)).append('\n'));
    graph.add(outline.root(), "  ");
    return graph.text + "}\n";
  }

  /** Leaves out couplings, those of the deepest levels first, until Mermaid will draw the rest. */
  static String mermaid(Outline outline) {
    int wires = outline.boxes.stream().mapToInt(box -> box.wires().size()).sum();
    int kept = Math.min(wires, MERMAID_EDGES);
    String text = mermaid(outline, kept, wires);
    while (text.length() > MERMAID_CHARACTERS && kept > 0) {
      text = mermaid(outline, --kept, wires);
    }
    return text.length() <= MERMAID_CHARACTERS
        ? text
        : mermaid(outline, wires, wires)
            + "%% This is too long for Mermaid's defaults. Raise its maxTextSize and maxEdges.\n";
  }

  private static String mermaid(Outline outline, int kept, int wires) {
    GraphText graph = new GraphText(false);
    int left = kept;
    for (Box box : outline.boxes) {
      int shown = Math.min(left, box.wires().size());
      graph.shownWires.put(box, shown);
      left -= shown;
    }
    graph.text.append("flowchart LR\n");
    graph.add(outline.root(), "  ");
    List<String> notes = new ArrayList<>(outline.omissions().stream().toList());
    if (kept < wires) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The diagram leaves out %,d of %,d couplings, since Mermaid draws no more. SVG and"
                  + " DOT show them.",
              wires - kept,
              wires));
    }
    if (!notes.isEmpty()) {
      graph.text.append("  note[").append(graph.quote(String.join(" ", notes))).append("]\n");
    }
    return graph.text.toString();
  }

  private void add(Box box, String indent) {
    String label =
        quote(box.subtitle().isEmpty() ? box.title() : box.title() + ": " + box.subtitle());
    if (box.children.isEmpty()) {
      text.append(indent + "m" + box.id + (dot ? " [label=" + label + "]\n" : "(" + label + ")\n"));
      return;
    }
    String inner = indent + "  ";
    text.append(
        indent
            + (dot
                ? "subgraph cluster_" + box.id + " {\n" + inner + "label=" + label
                : "subgraph m" + box.id + " [" + label + "]")
            + "\n");
    for (String port : portsOf(box)) {
      text.append(
          inner
              + node(box, port)
              + (dot
                  ? " [shape=plaintext, label=" + quote(port) + "]\n"
                  : "([" + quote(port) + "])\n"));
    }
    box.children.values().forEach(child -> add(child, inner));
    box.wires().stream()
        .limit(shownWires.getOrDefault(box, Integer.MAX_VALUE))
        .forEach(wire -> add(box, wire, inner));
    text.append(indent + (dot ? "}\n" : "end\n"));
  }

  private void add(Box box, Box.Wire wire, String indent) {
    String from = node(box.end(wire.from()), wire.fromPort());
    String to = node(box.end(wire.to()), wire.toPort());
    String label =
        quote(
            wire.fromPort()
                + " to "
                + wire.toPort()
                + (wire.via().isEmpty() ? "" : " via " + wire.via()));
    text.append(
        indent
            + from
            + (dot ? " -> " + to + " [label=" + label + "]" : " -->|" + label + "| " + to)
            + "\n");
  }

  private static String node(Box box, String port) {
    return "m" + box.id + (box.children.isEmpty() ? "" : "p" + portsOf(box).indexOf(port));
  }

  private static List<String> portsOf(Box box) {
    return Stream.concat(box.inputs.stream(), box.outputs.stream()).toList();
  }

  /** Mermaid reads HTML and Markdown even between quotes, so it gets character references. */
  private String quote(String label) {
    String safe =
        dot
            ? label.replace("\\", "\\\\").replace("\"", "\\\"")
            : Pattern.compile("[^\\p{L}\\p{N} ,.:\\[\\]\u00d7]")
                .matcher(label)
                .replaceAll(mark -> "#" + mark.group().codePointAt(0) + ";");
    return "\"" + safe + "\"";
  }
}
