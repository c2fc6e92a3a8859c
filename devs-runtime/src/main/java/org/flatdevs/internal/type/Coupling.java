package org.flatdevs.internal.type;

import org.flatdevs.internal.engine.Via;
import org.jspecify.annotations.Nullable;

/**
 * One row of a coupling table.
 *
 * @param via the number of its Z function, or {@link #NONE}
 * @param links the number of its links method, or {@link #NONE}
 */
public record Coupling(Endpoint from, Endpoint to, int via, int links) {
  public static final int NONE = -1;

  /** Its Z function in one instance of its model, if it has one. */
  public @Nullable Via viaIn(int coupled) {
    return via == NONE ? null : new Via(coupled, via, null);
  }

  public int variables() {
    return Math.max(from.variables(), to.variables());
  }

  /**
   * Whether the index that a message is sent to picks its receiver. Addressing oneself is then a
   * fault, where any other pattern skips the pair.
   */
  public boolean isAddressed() {
    Index index = from.portIndex();
    return index != null && index.isVariable() && !to.hasStar();
  }

  /** Whether every sender has the same receiver for each index, so that one table serves all. */
  public boolean isShared() {
    Index index = from.portIndex();
    return index != null
        && index.isVariable()
        && links == NONE
        && !from.hasVariable()
        && (isAddressed() || from.component() != to.component());
  }

  @Override
  public String toString() {
    return "from \"" + from + "\" to \"" + to + "\"";
  }
}
