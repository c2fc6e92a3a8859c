package org.flatdevs.tools.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Writes results for a terminal. */
final class ResultsText {
  private static final int MOST_REMARKS = 10;

  private ResultsText() {}

  static String of(Table table, List<String> warnings) {
    StringBuilder text = new StringBuilder();
    addLines(text, table, 0, table::estimate);
    if (table.plan.repeats().batches() > 0) {
      text.append("A count, a least or a greatest value is that of one batch.\n");
    }
    if (table.plan.showsDifferences() && table.points.size() > 1) {
      text.append("Differences from ").append(table.label(0).strip()).append(", paired by seed:\n");
      addLines(text, table, 1, (point, name) -> table.difference(point, 0, name));
    }
    remarks(table, warnings).forEach(remark -> text.append(remark).append('\n'));
    return text.toString();
  }

  private static void addLines(
      StringBuilder text, Table table, int first, BiFunction<Integer, String, Estimate> estimates) {
    int width = table.names.stream().mapToInt(String::length).max().orElse(0);
    for (int point = first; point < table.points.size(); point++) {
      for (String name : table.names) {
        text.append(table.label(point))
            .append(name)
            .append(" ".repeat(width + 2 - name.length()))
            .append(estimates.apply(point, name))
            .append('\n');
      }
    }
  }

  /** The first warnings and failures. */
  static List<String> remarks(Table table, List<String> warnings) {
    List<String> remarks = new ArrayList<>();
    warnings.stream().limit(MOST_REMARKS).forEach(warning -> remarks.add("Warning: " + warning));
    if (warnings.size() > MOST_REMARKS) {
      remarks.add("There are " + (warnings.size() - MOST_REMARKS) + " more warnings.");
    }
    List<Replication> failures =
        table.rows.stream().filter(run -> run.failure().isPresent()).toList();
    failures.stream()
        .limit(MOST_REMARKS)
        .forEach(
            run ->
                remarks.add(
                    table.label(run.point())
                        + "Replication "
                        + run.number()
                        + " with seed "
                        + run.seed()
                        + " failed: "
                        + run.failure().orElseThrow()));
    if (!failures.isEmpty()) {
      remarks.add(
          failures.size()
              + " of "
              + table.rows.size()
              + " replications failed, and the estimates leave them out.");
    }
    return remarks;
  }
}
