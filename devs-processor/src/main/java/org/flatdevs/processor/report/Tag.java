package org.flatdevs.processor.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import javax.tools.Diagnostic;

/** The stable name of each kind of mistake. The manual has an example of every one. */
public enum Tag {
  UNKNOWN_COMPONENT,
  UNKNOWN_PORT,
  WRONG_DIRECTION,
  TYPE_MISMATCH,
  RAW_TYPE,
  NESTED_ENDPOINT,
  SELF_COUPLING,
  INPUT_TO_OUTPUT,
  DUPLICATE_COUPLING,
  MALFORMED_ENDPOINT,
  MISSING_INDEX,
  SURPLUS_INDEX,
  UNBOUND_INDEX,
  BAD_VIA,
  BAD_LINKS,
  BAD_POPULATION,
  BAD_DEFERRED,
  BAD_SPAWN,
  BAD_RETIRE,
  UNTYPED_PORT,
  CONTAINS_ITSELF,
  UNSUPPORTED_CONTAINER,
  MIXED_FORMALISM,
  BAD_PRIORITY,
  BAD_SELECT,
  BAD_PARAMETER,
  BAD_SIGNATURE,
  DUPLICATE_FUNCTION,
  DUPLICATE_PORT,
  BAD_PORT_NAME,
  INCOMPLETE_CONFLUENT,
  INACCESSIBLE_MEMBER,
  INACCESSIBLE_TYPE,
  KEPT_PORT,
  OUTSIDE_MODEL,
  BAD_MODEL,
  TOO_LARGE,
  NOT_PROCESSED,
  UNRESOLVED_TYPE,
  NAME_CLASH,
  RUNTIME_MISMATCH,
  PROCESSOR_FAILURE,
  UNFED_INPUT,
  NEVER_FIRES,
  UNUSED_CONFLUENT,
  IGNORED_COLLISION,
  MISSING_DELTA_INT,
  RESTARTED_DELAY;

  /** How grave the mistake is as a rule. */
  Diagnostic.Kind kind() {
    return switch (this) {
      case UNFED_INPUT, NEVER_FIRES, UNUSED_CONFLUENT, IGNORED_COLLISION, MISSING_DELTA_INT ->
          Diagnostic.Kind.WARNING;
      case RESTARTED_DELAY -> Diagnostic.Kind.NOTE;
      default -> Diagnostic.Kind.ERROR;
    };
  }

  /** The tag as users see it, such as {@code UnknownPort}. */
  public String label() {
    return Arrays.stream(name().split("_"))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(joining());
  }
}
