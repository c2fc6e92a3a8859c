package org.flatdevs.processor.read;

import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Api;
import org.flatdevs.processor.model.Parameter;
import org.jspecify.annotations.Nullable;

/** Finds the type of the messages from the type of a port parameter. */
public final class MessageTypes {
  private MessageTypes() {}

  /** The {@code T} of {@code Bag<T>} or {@code Bag<? extends T>}; null if the type is in error. */
  public static @Nullable TypeMirror of(Java java, Parameter port) {
    if (port.type().getKind() != TypeKind.DECLARED
        || Java.unresolved(port.type()).isPresent()
        || Java.parts(port.type()).stream().anyMatch(Java::isRaw)) {
      return null;
    }
    String wrapper =
        switch (port.kind()) {
          case BAG -> Api.BAG;
          case INDEXED_BAG -> Api.INDEXED_BAG;
          case OUT -> Api.OUT;
          default -> Api.INDEXED_OUT;
        };
    if (!Java.is(port.type(), wrapper)) {
      return null;
    }
    TypeMirror argument = ((DeclaredType) port.type()).getTypeArguments().get(0);
    if (argument.getKind() != TypeKind.WILDCARD) {
      return argument;
    }
    WildcardType wildcard = (WildcardType) argument;
    TypeMirror bound =
        wildcard.getExtendsBound() != null ? wildcard.getExtendsBound() : wildcard.getSuperBound();
    return bound != null ? bound : java.object();
  }
}
