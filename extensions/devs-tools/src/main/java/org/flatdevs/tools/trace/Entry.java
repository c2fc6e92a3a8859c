package org.flatdevs.tools.trace;

import java.math.BigDecimal;
import java.util.Map;
import org.flatdevs.ModelNode;
import org.flatdevs.tools.internal.value.Gauge;

/**
 * One line of a trace.
 *
 * @param event start, input, output, internal, external, confluent, birth or retirement
 * @param port empty for a state
 * @param value the message, or the model whose state is to be read
 */
record Entry(
    BigDecimal time,
    long step,
    String event,
    ModelNode node,
    String port,
    int index,
    Object value) {
  static final String BIRTH = "birth";
  static final String RETIREMENT = "retirement";

  boolean isState() {
    return port.isEmpty();
  }

  Object data() {
    return !isState() ? value : node.isAtomic() ? Gauge.stateOf(value) : Map.of();
  }
}
