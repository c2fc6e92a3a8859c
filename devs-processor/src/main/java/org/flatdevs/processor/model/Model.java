package org.flatdevs.processor.model;

import java.util.List;
import java.util.SortedMap;
import javax.lang.model.element.TypeElement;
import org.flatdevs.processor.lang.Java;

/** An atomic or a coupled model. After a reading error it holds whatever could be read. */
public sealed interface Model permits AtomicModel, CoupledModel {
  TypeElement element();

  /** The ports by name, in order. */
  SortedMap<String, Port> ports();

  default String name() {
    return Java.nameOf(element());
  }

  /** The inputs or the outputs, in the order in which the runtime numbers them. */
  default List<Port> ports(Port.Direction direction) {
    return ports().values().stream().filter(port -> port.direction() == direction).toList();
  }

  default int numberOf(Port port) {
    return (int)
        ports().headMap(port.name()).values().stream()
            .filter(other -> other.direction() == port.direction())
            .count();
  }
}
