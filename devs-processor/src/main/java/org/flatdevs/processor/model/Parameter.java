package org.flatdevs.processor.model;

import javax.lang.model.type.TypeMirror;
import org.flatdevs.processor.report.Site;

/**
 * A parameter of an atomic model's function.
 *
 * @param name for a port, the port's name
 * @param type as a member of the model, with inherited type variables filled in
 */
public record Parameter(Kind kind, String name, TypeMirror type, boolean optional, Site site) {
  /** What the engine passes. */
  public enum Kind {
    ELAPSED("a plain double for the elapsed time"),
    NOW("@Now double"),
    RESOLUTION("@Resolution double"),
    RANDOM("RandomGenerator"),
    BAG("@InPort Bag<T>"),
    INDEXED_BAG("@InPort IndexedBag<T>"),
    OUT("@OutPort Out<T>"),
    INDEXED_OUT("@OutPort IndexedOut<T>");

    private final String form;

    Kind(String form) {
      this.form = form;
    }

    public String form() {
      return form;
    }

    public boolean isInput() {
      return this == BAG || this == INDEXED_BAG;
    }

    public boolean isIndexed() {
      return this == INDEXED_BAG || this == INDEXED_OUT;
    }

    public boolean isPort() {
      return isInput() || this == OUT || this == INDEXED_OUT;
    }
  }
}
