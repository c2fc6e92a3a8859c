package org.flatdevs.processor.report;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Gathers the problems of one type, each once, leaving out the warnings that it suppresses. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();
  private int errors;

  public void add(Tag tag, Element element, String format, Object... arguments) {
    add(tag, Site.of(element), format, arguments);
  }

  public void add(Tag tag, Site site, String format, Object... arguments) {
    add(new Problem(tag, tag.kind(), site, String.format(Locale.ROOT, format, arguments)));
  }

  /** Adds what is as a rule an error as a warning, for a case in which the program may be right. */
  public void warn(Tag tag, Site site, String format, Object... arguments) {
    add(
        new Problem(
            tag, Diagnostic.Kind.WARNING, site, String.format(Locale.ROOT, format, arguments)));
  }

  private void add(Problem problem) {
    boolean isError = problem.kind() == Diagnostic.Kind.ERROR;
    if (isError || !isSuppressed(problem.tag(), problem.site().element())) {
      found.add(problem);
      errors += isError ? 1 : 0;
    }
  }

  /** A number that rises with each error, so that a caller can tell whether a step had any. */
  public int errors() {
    return errors;
  }

  public boolean has(Tag tag) {
    return found.stream().anyMatch(problem -> problem.tag() == tag);
  }

  public List<Problem> all() {
    return List.copyOf(found);
  }

  private static boolean isSuppressed(Tag tag, Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      SuppressWarnings suppressed = scope.getAnnotation(SuppressWarnings.class);
      if (suppressed != null
          && Arrays.stream(suppressed.value())
              .anyMatch(name -> name.equals(tag.label()) || name.equals("flatdevs"))) {
        return true;
      }
    }
    return false;
  }
}
