package org.flatdevs.processor.model;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/**
 * A field that holds models.
 *
 * @param accessor the field itself, or the method that gives its value
 * @param rank how many indices pick one model
 * @param types one, or for a sealed type each permitted one; none if the field's type is in error
 */
public record Component(
    String name,
    VariableElement field,
    Element accessor,
    int rank,
    boolean optional,
    List<DeclaredType> types) {

  /** Whether the field always holds exactly one model. */
  public boolean isSingle() {
    return rank == 0 && !optional;
  }
}
