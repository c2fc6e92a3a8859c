package org.flatdevs.parallel.internal.process;

import java.util.function.Supplier;
import org.flatdevs.SimulationException;

/** The form in which messages leave a partition. */
public interface MessageCodec {
  MessageCodec BY_REFERENCE =
      new MessageCodec() {
        @Override
        public Object pack(Object message) {
          return message;
        }

        @Override
        public Object unpack(Object packed) {
          return packed;
        }
      };

  /** Throws an {@link IllegalArgumentException} with the cause if a message cannot travel. */
  Object pack(Object message);

  Object unpack(Object packed);

  default Supplier<SimulationException> packFault(SimulationException fault) {
    return () -> fault;
  }
}
