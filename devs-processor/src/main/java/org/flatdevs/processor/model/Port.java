package org.flatdevs.processor.model;

import java.util.Locale;
import javax.lang.model.type.TypeMirror;
import org.flatdevs.processor.report.Site;
import org.jspecify.annotations.Nullable;

/**
 * A port of a model.
 *
 * @param type the type of its messages, unless that is to be inferred or is in error
 */
public record Port(
    String name,
    Direction direction,
    boolean indexed,
    boolean optional,
    @Nullable TypeMirror type,
    Site site) {
  /** Which way messages pass. */
  public enum Direction {
    INPUT,
    OUTPUT;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean isInput() {
    return direction == Direction.INPUT;
  }
}
