package org.flatdevs.tools.trace;

import java.math.BigDecimal;
import java.util.Map;
import org.flatdevs.ModelNode;
import org.flatdevs.cells.CellId;
import org.flatdevs.tools.internal.value.Gauge;
import org.jspecify.annotations.Nullable;

/**
 * One line of a trace.
 *
 * @param event start, input, output, internal, external, confluent, change, sample, birth or
 *     retirement
 * @param cell null, unless the node is a cell space
 * @param port empty for a state
 * @param value the message, a cell's state, the variables of a sample, or the model whose state is
 *     to be read
 */
record Entry(
    BigDecimal time,
    long step,
    String event,
    ModelNode node,
    @Nullable CellId cell,
    String port,
    int index,
    Object value) {
  static final String BIRTH = "birth";
  static final String SAMPLE = "sample";
  static final String RETIREMENT = "retirement";

  /** The port of a cell's outputs. */
  static final String PUBLISHED = "published";

  boolean isState() {
    return port.isEmpty();
  }

  String path() {
    return cell == null ? node.path() : TracedPaths.pathOf(node, cell);
  }

  Object data() {
    if (!isState() || cell != null || event.equals(SAMPLE)) {
      return value;
    }
    return node.isAtomic() ? Gauge.stateOf(value, time::doubleValue) : Map.of();
  }
}
