package org.flatdevs.tools.experiment;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.flatdevs.Cycle;
import org.flatdevs.ModelNode;
import org.flatdevs.Simulation;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellListener;
import org.flatdevs.internal.engine.TypedNode;
import org.flatdevs.tools.internal.model.CellSpaces;
import org.flatdevs.tools.internal.value.CellFields;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.ExactSum;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * Sums over the cells of a space. The path {@code fuel} adds up that field, and {@code cover.BURNT}
 * counts the cells in which a field has that value.
 */
final class CellSums {
  private CellSums() {}

  /** Reads every cell each time that it is asked. */
  static DoubleSupplier scanned(ModelNode node, String path) {
    ToDoubleFunction<Object> term = termOf(node, path);
    return () -> sumOf(node, term).value();
  }

  /** Follows the cells that change, so that asking costs nothing more. */
  static DoubleSupplier followed(Simulation<?> simulation, ModelNode node, String path) {
    ToDoubleFunction<Object> term = termOf(node, path);
    ExactSum sum = sumOf(node, term);
    simulation.trace(
        CellSpaces.traceTo(
            node,
            new CellListener<>() {
              @Override
              public void changed(Cycle cycle, CellId cell, Object before, Object after) {
                sum.add(term.applyAsDouble(before), -1);
                sum.add(term.applyAsDouble(after), 1);
              }
            }));
    return sum::value;
  }

  /** The values of an enum or a boolean in the cells' states. */
  static List<String> choicesOf(ModelNode node, String name) {
    return Choices.pick(
            "an enum or a boolean in the cells of " + node,
            fieldsOf(node).stream().filter(field -> !field.choices().isEmpty()).toList(),
            Gauge::name,
            name)
        .choices();
  }

  private static ExactSum sumOf(ModelNode node, ToDoubleFunction<Object> term) {
    ExactSum sum = new ExactSum();
    CellSpaces.at(node).states().forEach(state -> sum.add(term.applyAsDouble(state), 1));
    return sum;
  }

  private static List<Gauge> fieldsOf(ModelNode node) {
    if (((TypedNode) node).isKind()) {
      throw new Mistake(
          "The cells of "
              + node
              + " are in a population, where a path cannot measure them. Give the measure as a"
              + " function.");
    }
    return CellFields.of(CellSpaces.at(node));
  }

  private static ToDoubleFunction<Object> termOf(ModelNode node, String path) {
    Map<String, ToDoubleFunction<Object>> terms = new LinkedHashMap<>();
    for (Gauge field : fieldsOf(node)) {
      if (field.isCountable()) {
        terms.put(field.name(), state -> Gauge.numberOf(requireNonNullElse(field.read(state), 0)));
      }
      String given =
          path.startsWith(field.name() + ".") ? path.substring(field.name().length() + 1) : "";
      boolean isAValue =
          field.kind() == Gauge.Kind.WHOLE
              ? given.matches("0|-?[1-9]\\d*")
              : field.kind() == Gauge.Kind.TEXT && !given.isEmpty();
      for (String value : isAValue ? List.of(given) : field.choices()) {
        terms.put(
            field.name() + "." + value,
            state -> value.equals(String.valueOf(field.read(state))) ? 1 : 0);
      }
    }
    return Choices.pick(
        "a number, or a field with its value, in the cells of " + node, terms, path);
  }
}
