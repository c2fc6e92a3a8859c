package org.flatdevs.internal.hierarchical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flatdevs.internal.engine.Routes;
import org.flatdevs.internal.engine.Via;
import org.jspecify.annotations.Nullable;

/** The couplings that leave one port, within one coupled model: its influencees and their Z. */
final class Influence {
  /**
   * The far end of one coupling.
   *
   * @param receiver a component, or the coordinator itself for one of its own output ports
   */
  record Target(Processor receiver, int port, @Nullable Via via) {}

  /**
   * The targets of each row of the coupling table, by index. A plain port's are under {@link
   * Routes#EVERY_INDEX}, and the senders of a shared row hold one map between them.
   */
  final List<Map<Integer, List<Target>>> rows = new ArrayList<>(1);

  static Influence[] forPorts(int count) {
    Influence[] ports = new Influence[count];
    for (int port = 0; port < count; port++) {
      ports[port] = new Influence();
    }
    return ports;
  }

  static List<Target> targets(Map<Integer, List<Target>> row, int index) {
    List<Target> targets = row.get(Routes.EVERY_INDEX);
    return targets != null ? targets : row.getOrDefault(index, List.of());
  }
}
