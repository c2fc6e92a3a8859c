package org.flatdevs.tools.internal.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.Simulation;
import org.flatdevs.Statistics;
import org.flatdevs.blocks.Block;
import org.flatdevs.blocks.Figures;
import org.flatdevs.continuous.Segment;
import org.flatdevs.internal.engine.Driver;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.value.Decimals;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Json;

/** What {@code run} prints at its end: the counts, and what left by each port of the root. */
final class Summary {
  private static final int MOST_BLOCKS = 30;

  private static final class Outflow {
    final Map<Gauge, DoubleSummaryStatistics> numbers = new LinkedHashMap<>();
    long count;
    Object last = "";

    void add(Object message) {
      count++;
      last = message;
      numbers.forEach(
          (gauge, statistics) -> {
            double value = gauge.number(message);
            if (!Double.isNaN(value)) {
              statistics.accept(value);
            }
          });
    }
  }

  private final Simulation<?> simulation;
  private final Map<String, Outflow> ports = new LinkedHashMap<>();
  private final long begun = System.nanoTime();

  Summary(Simulation<?> simulation) {
    this.simulation = simulation;
    for (OutputPort<?> port : simulation.structure().outputs()) {
      Outflow flow = new Outflow();
      Gauge.ofMessage(port.messageType()).stream()
          .filter(
              gauge ->
                  gauge.isNumeric()
                      && !gauge.name().contains(".")
                      && port.messageType() != Segment.class)
          .forEach(gauge -> flow.numbers.put(gauge, new DoubleSummaryStatistics()));
      ports.put(port.name(), flow);
      simulation.observe(port, (time, message) -> flow.add(message));
    }
  }

  void print(PrintWriter out, String verb) {
    Statistics counts = simulation.statistics();
    String time = BigDecimal.valueOf(simulation.time()).stripTrailingZeros().toPlainString();
    out.printf(
        Locale.ROOT,
        "%s %s time %s in %.2f s (%s).%n",
        Nodes.label(simulation.structure()),
        verb,
        time,
        (System.nanoTime() - begun) / 1e9,
        simulation.settings());
    line(
        out,
        "Transitions",
        "%,d internal, %,d external and %,d confluent, in %,d cycles",
        counts.internalTransitions(),
        counts.externalTransitions(),
        counts.confluentTransitions(),
        counts.cycles());
    line(
        out,
        "Messages",
        "%,d sent and %,d injected",
        counts.messagesSent(),
        counts.messagesInjected());
    if (counts.births() + counts.retirements() > 0) {
      line(
          out,
          "Members",
          "%,d born and %,d retired; %,d messages came too late",
          counts.births(),
          counts.retirements(),
          counts.messagesDropped());
    }
    Driver.of(simulation)
        .warnings()
        .forEach(warning -> line(out, "Warning", "%s", Advice.withOptions(warning)));
    simulation.engineCounts().forEach((name, count) -> line(out, "Engine", "%,d %s", count, name));
    printBlocks(out);
    CellSummary.print(simulation.structure(), out);
    ContinuousSummary.print(simulation, out);
    ports.forEach(
        (name, flow) -> {
          String last = Json.text(flow.last);
          line(
              out,
              "Port " + name,
              "%,d sent%s",
              flow.count,
              flow.count == 0
                  ? ""
                  : ", last " + (last.length() > 200 ? last.substring(0, 200) + "..." : last));
          flow.numbers.forEach(
              (gauge, values) -> {
                if (values.getCount() > 1) {
                  line(
                      out,
                      "  " + gauge.under(name),
                      "mean %s, from %s to %s",
                      brief(values.getAverage(), values),
                      brief(values.getMin(), values),
                      brief(values.getMax(), values));
                }
              });
        });
  }

  private void printBlocks(PrintWriter out) {
    List<ModelNode> blocks = new ArrayList<>();
    Nodes.walk(
        simulation.structure(),
        node -> {
          if (Nodes.holds(node, Block.class)) {
            blocks.add(node);
          }
        });
    for (ModelNode node : blocks.subList(0, Math.min(blocks.size(), MOST_BLOCKS))) {
      Figures figures;
      try {
        figures = ((Block) node.model()).figures(simulation);
      } catch (IllegalArgumentException staysOnItsNode) {
        line(out, "Block " + Nodes.label(node), "%s", String.valueOf(staysOnItsNode.getMessage()));
        continue;
      }
      List<String> shown =
          figures.names().stream()
              .filter(name -> figures.get(name) != 0 && !Double.isNaN(figures.get(name)))
              .map(
                  name ->
                      name
                          + " "
                          + Decimals.toDigits(
                              figures.get(name),
                              figures.get(name) % 1 == 0 ? Decimals.SURE_DIGITS : 4))
              .toList();
      line(
          out,
          "Block " + Nodes.label(node),
          "%s",
          shown.isEmpty() ? "all its figures are zero" : String.join(", ", shown));
    }
    if (blocks.size() > MOST_BLOCKS) {
      line(out, "Blocks", "%,d more are not shown", blocks.size() - MOST_BLOCKS);
    }
  }

  static void line(PrintWriter out, String label, String format, Object... values) {
    out.printf(Locale.ROOT, "  %-16s %s%n", label, String.format(Locale.ROOT, format, values));
  }

  /** Five digits, or more if it takes more to tell the values apart. */
  private static String brief(double value, DoubleSummaryStatistics among) {
    double spread = among.getMax() - among.getMin();
    if (value == (long) value) {
      return String.valueOf((long) value);
    }
    return spread < Math.abs(value) / 100
        ? Decimals.toPlaceOf(value, spread, 3)
        : Decimals.toDigits(value, 5);
  }
}
