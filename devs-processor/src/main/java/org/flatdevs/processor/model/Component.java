package org.flatdevs.processor.model;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A field that holds models.
 *
 * @param accessor the field itself, or the method that gives its value
 * @param rank how many indices pick one model
 * @param memberType the type argument of its {@code Population}, if the last index is a member's
 *     key
 * @param types one, or for a sealed type each permitted one; none if the field's type is in error
 */
public record Component(
    String name,
    VariableElement field,
    Element accessor,
    int rank,
    boolean optional,
    @Nullable TypeMirror memberType,
    List<DeclaredType> types) {
  public boolean isPopulation() {
    return memberType != null;
  }

  /** Whether the field always holds exactly one model. */
  public boolean isSingle() {
    return rank == 0 && !optional;
  }
}
