package org.flatdevs.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.flatdevs.processor.lang.Annotations;
import org.flatdevs.processor.lang.Generics;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Api;
import org.flatdevs.processor.model.Couple;
import org.flatdevs.processor.model.CoupledModel;
import org.flatdevs.processor.model.Port;
import org.flatdevs.processor.model.Port.Direction;
import org.flatdevs.processor.model.Ties;
import org.flatdevs.processor.report.Site;
import org.jspecify.annotations.Nullable;

/** Reads a coupled model, with the fields, ports and couplings that it inherits. */
final class CoupledReader {
  private final Reading reading;
  private final SortedMap<String, Port> ports = new TreeMap<>();

  CoupledReader(Reading reading) {
    this.reading = reading;
  }

  CoupledModel read() {
    ComponentReader fields = new ComponentReader(reading);
    CoupleReader coupleReader = new CoupleReader(reading);
    List<Couple> couples = new ArrayList<>();
    for (int i = reading.hierarchy.size() - 1; i >= 0; i--) {
      TypeElement owner = Java.elementOf(reading.hierarchy.get(i));
      fields.readFieldsOf(owner);
      readPorts(owner, Api.IN_PORT, Direction.INPUT);
      readPorts(owner, Api.OUT_PORT, Direction.OUTPUT);
      for (AnnotationMirror annotation : Annotations.repeated(owner, Api.COUPLE)) {
        couples.add(coupleReader.read(owner, annotation));
      }
      for (AnnotationMirror annotation : Annotations.repeated(owner, Api.SPAWN)) {
        couples.add(coupleReader.readSpawn(owner, annotation));
      }
      for (AnnotationMirror annotation : Annotations.repeated(owner, Api.RETIRE)) {
        couples.add(coupleReader.readRetire(owner, annotation));
      }
    }
    fields.refuseHiddenComponents();
    Ties ties = new TiesReader(reading, fields.components.keySet()).read();
    return new CoupledModel(
        reading.model,
        ports,
        fields.components,
        fields.parameters,
        couples,
        CouplingRows.of(couples),
        ties);
  }

  private void readPorts(TypeElement owner, String annotationName, Direction direction) {
    for (AnnotationMirror annotation : Annotations.repeated(owner, annotationName)) {
      AnnotationValue name = Annotations.value(annotation, "value");
      Site site = reading.locate(new Site(owner, annotation, name));
      TypeMirror type =
          reading.isResolved(annotation, site) ? declaredType(owner, annotation) : null;
      if (!Annotations.text(name).startsWith("<error")) {
        reading.addPort(
            ports,
            new Port(
                Annotations.text(name),
                direction,
                Annotations.isSet(annotation, "indexed"),
                Annotations.isSet(annotation, "optional"),
                type,
                site));
      }
    }
  }

  /** A class literal has no type arguments, so a generic class stands for itself with wildcards. */
  private @Nullable TypeMirror declaredType(TypeElement owner, AnnotationMirror annotation) {
    AnnotationValue value = Annotations.value(annotation, "type");
    if (value == null
        || !(value.getValue() instanceof TypeMirror literal)
        || literal.getKind() == TypeKind.VOID) {
      return null;
    }
    TypeMirror type = reading.java.boxed(literal);
    if (type.getKind() == TypeKind.DECLARED) {
      type = Generics.withWildcards(reading.java, Java.elementOf((DeclaredType) type));
    }
    return reading.isUsable(type, reading.locate(new Site(owner, annotation, value))) ? type : null;
  }
}
