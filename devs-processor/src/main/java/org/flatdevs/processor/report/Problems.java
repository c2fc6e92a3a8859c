package org.flatdevs.processor.report;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Element;

/** Gathers the problems of one type, each once, leaving out the warnings that it suppresses. */
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();
  private int errors;

  public void add(Tag tag, Element element, String format, Object... arguments) {
    add(tag, Site.of(element), format, arguments);
  }

  public void add(Tag tag, Site site, String format, Object... arguments) {
    if (tag.isWarning() && isSuppressed(tag, site.element())) {
      return;
    }
    found.add(new Problem(tag, site, String.format(Locale.ROOT, format, arguments)));
    errors += tag.isWarning() ? 0 : 1;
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
