package org.flatdevs.processor.report;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where a message points: a declaration, and within it perhaps an annotation and a value. */
public record Site(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  public static Site of(Element element) {
    return new Site(element, null, null);
  }

  public static Site of(Element element, AnnotationMirror annotation) {
    return new Site(element, annotation, null);
  }

  public Site at(@Nullable AnnotationValue inner) {
    return new Site(element, annotation, inner);
  }
}
