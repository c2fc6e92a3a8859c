package org.flatdevs.processor.report;

import javax.tools.Diagnostic;

/** One message for the modeller: an error, a warning or a note. */
public record Problem(Tag tag, Diagnostic.Kind kind, Site site, String message) {
  public Problem at(Site other) {
    return new Problem(tag, kind, other, message);
  }
}
