package org.flatdevs.tools.internal.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.flatdevs.ModelNode;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.internal.engine.TypedNode;
import org.flatdevs.tools.internal.model.CellSpaces;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.value.CellFields;
import org.flatdevs.tools.internal.value.Decimals;
import org.flatdevs.tools.internal.value.FieldTotal;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Mistake;

/** The lines of a run's summary that tell what its cell spaces hold at the end. */
final class CellSummary {
  static final String LINES = "cell summary";

  private static final int MOST_SPACES = 8;
  private static final int MOST_FIELDS = 16;

  private CellSummary() {}

  static void print(ModelNode root, PrintWriter out) {
    List<ModelNode> spaces = new ArrayList<>();
    Nodes.walk(
        root,
        node -> {
          if (CellSpaces.isSpace(node)) {
            spaces.add(node);
          }
        });
    for (ModelNode node : spaces.subList(0, Math.min(spaces.size(), MOST_SPACES))) {
      List<?> lines =
          ((TypedNode) node)
              .remote()
              .<List<?>>map(remote -> (List<?>) remote.ask(node.id(), LINES, Double.NaN))
              .orElseGet(() -> linesOf(CellSpaces.at(node)));
      Summary.line(out, "Cells " + node.path(), "%s", lines.get(0));
      for (int field = 1; field < lines.size(); field += 2) {
        Summary.line(out, "  " + lines.get(field), "%s", lines.get(field + 1));
      }
    }
    if (spaces.size() > MOST_SPACES) {
      Summary.line(out, "Cells", "%,d more spaces are not shown", spaces.size() - MOST_SPACES);
    }
  }

  /** The shape of a space, and then the name and the totals of each field. */
  static List<String> linesOf(CellSpace<?, ?> space) {
    List<String> lines = new ArrayList<>(List.of(CellSpaces.shapeOf(space)));
    for (Gauge field : CellFields.of(space).stream().limit(MOST_FIELDS).toList()) {
      FieldTotal total = new FieldTotal(field);
      space.states().forEach(state -> total.add(state, 1));
      lines.addAll(List.of(field.name(), describe(total)));
    }
    return lines;
  }

  private static String describe(FieldTotal total) {
    List<Object> values = total.values();
    List<Long> counts = total.counts();
    boolean isNumeric = total.field.isNumeric();
    String counted =
        IntStream.range(0, values.size())
            .filter(i -> counts.get(i) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> isNumeric ? Gauge.numberOf(values.get(i)) : i))
            .map(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%,d with %s",
                        counts.get(i),
                        total.field.kind() == Gauge.Kind.TEXT
                            ? Mistake.quote(values.get(i).toString())
                            : values.get(i)))
            .collect(joining(", "));
    if (!isNumeric) {
      return counted.isEmpty() ? "not counted" : counted;
    }
    String sum = "sum " + brief(total.sum());
    if (!counted.isEmpty()) {
      return sum + "; " + counted;
    }
    return total.range().isEmpty()
        ? sum
        : sum + "; from " + brief(total.range().get(0)) + " to " + brief(total.range().get(1));
  }

  private static String brief(double number) {
    return Decimals.toDigits(number, number % 1 == 0 ? Decimals.SURE_DIGITS : 6);
  }
}
