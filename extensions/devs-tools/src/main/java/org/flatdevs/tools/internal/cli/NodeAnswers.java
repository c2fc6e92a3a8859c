package org.flatdevs.tools.internal.cli;

import org.flatdevs.cells.CellSpace;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.tools.internal.model.Generated;
import org.flatdevs.tools.internal.model.States;
import org.flatdevs.tools.internal.value.Mistake;

/** Answers, on a node, what the caller's tools ask about a model that stays there. */
public final class NodeAnswers {
  private NodeAnswers() {}

  public static Object answer(String question, ModelType type, Object model, double time) {
    return switch (question) {
      case States.GAUGES -> States.answer(model, time);
      case Generated.IS_PASSIVE -> Generated.isPassive(type.atomic(), model, type.name());
      case CellSummary.LINES -> CellSummary.linesOf((CellSpace<?, ?>) model);
      default ->
          throw new IllegalArgumentException(
              "There is no question " + Mistake.quote(question) + ".");
    };
  }
}
