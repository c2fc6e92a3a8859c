package org.flatdevs.tools.experiment;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * Which messages a measure takes, as in {@code calls.waited where blocked=false by kind}.
 *
 * @param by the field to group by, or an empty text
 */
record Query(String path, List<Condition> conditions, String by) {
  private static final Pattern FORM =
      Pattern.compile("\\s*(.+?)(?:\\s+where\\s+(.+?))?(?:\\s+by\\s+(\\S+))?\\s*", Pattern.DOTALL);

  private static final int LONGEST = 1000;

  static Query parse(String text) {
    Matcher form = FORM.matcher(text);
    if (text.length() > LONGEST || !form.matches()) {
      throw new Mistake(
          Mistake.quote(text)
              + " is no path. Write one as in calls.waited where blocked=false by kind.");
    }
    return new Query(
        form.group(1),
        Stream.ofNullable(form.group(2))
            .flatMap(all -> Stream.of(all.split("\\s+and\\s+", -1)))
            .map(Condition::parse)
            .toList(),
        requireNonNullElse(form.group(3), ""));
  }

  /** The start of its figures' names, before any group. */
  String name() {
    return conditions.isEmpty()
        ? path
        : conditions.stream().map(Condition::toString).collect(joining(" and ", path + "[", "]"));
  }

  Query withoutGroups() {
    return new Query(path, conditions, "");
  }
}
