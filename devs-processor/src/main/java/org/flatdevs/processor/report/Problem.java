package org.flatdevs.processor.report;

import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;

/** One error or warning. */
public record Problem(Tag tag, Site site, String message) {
  public void print(Messager messager) {
    Diagnostic.Kind kind = tag.isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
    String text = "[" + tag.label() + "] " + message;
    if (site.annotation() == null) {
      messager.printMessage(kind, text, site.element());
    } else if (site.value() == null) {
      messager.printMessage(kind, text, site.element(), site.annotation());
    } else {
      messager.printMessage(kind, text, site.element(), site.annotation(), site.value());
    }
  }
}
