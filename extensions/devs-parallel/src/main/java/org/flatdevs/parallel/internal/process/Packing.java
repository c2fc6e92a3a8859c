package org.flatdevs.parallel.internal.process;

/** The form in which messages leave a partition. */
public interface Packing {
  Packing BY_REFERENCE =
      new Packing() {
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
}
