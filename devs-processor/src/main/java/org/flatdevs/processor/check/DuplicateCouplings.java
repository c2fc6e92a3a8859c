package org.flatdevs.processor.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.processor.model.CoupledModel;
import org.flatdevs.processor.model.Index;
import org.flatdevs.processor.model.Row;
import org.flatdevs.processor.report.Problems;
import org.flatdevs.processor.report.Tag;

/** Refuses a coupling that repeats another, or that a pattern already covers. */
final class DuplicateCouplings {
  private DuplicateCouplings() {}

  static void check(CoupledModel model, Problems problems) {
    Map<String, Row> seen = new HashMap<>();
    Map<String, List<Row>> patterns = new HashMap<>();
    List<Row> distinct = new ArrayList<>();
    for (Row row : model.rows()) {
      if (!row.couple().whole()) {
        continue;
      }
      Row earlier = seen.putIfAbsent(row.toString(), row);
      if (earlier != null) {
        report(row, earlier, problems);
      } else if (row.links() == null) {
        distinct.add(row);
        if (!indices(row).stream().allMatch(Index.Constant.class::isInstance)) {
          patterns.computeIfAbsent(ports(row), key -> new ArrayList<>()).add(row);
        }
      }
    }
    for (Row row : distinct) {
      List<Row> others = patterns.getOrDefault(ports(row), List.of());
      for (Row wider : others) {
        // Of two patterns that mean the same, only the later is at fault.
        if (covers(wider, row)
            && (!covers(row, wider) || others.indexOf(wider) < others.indexOf(row))) {
          report(row, wider, problems);
          break;
        }
      }
    }
  }

  private static String ports(Row row) {
    return String.join(
        " ",
        row.from().component(),
        row.from().port(),
        row.to().component(),
        row.to().port(),
        row.viaName(),
        row.couple().by() == null ? "" : row.couple().by().name());
  }

  private static List<Index> indices(Row row) {
    return Stream.concat(row.from().allIndices().stream(), row.to().allIndices().stream()).toList();
  }

  /** Whether some value of each variable in one row turns it into the other. */
  private static boolean covers(Row wider, Row row) {
    List<Index> wide = indices(wider);
    List<Index> narrow = indices(row);
    Map<String, Index> values = new HashMap<>();
    return wide.size() == narrow.size()
        && IntStream.range(0, wide.size())
            .allMatch(i -> covers(wide.get(i), narrow.get(i), values));
  }

  private static boolean covers(Index wide, Index narrow, Map<String, Index> values) {
    if (!(wide instanceof Index.Variable variable)) {
      return wide instanceof Index.Star || wide.equals(narrow);
    }
    Index value;
    if (narrow instanceof Index.Constant constant) {
      value = new Index.Constant(constant.value() - variable.offset());
    } else if (narrow instanceof Index.Variable other) {
      value = new Index.Variable(other.name(), other.offset() - variable.offset());
    } else {
      return false;
    }
    return values.computeIfAbsent(variable.name(), name -> value).equals(value);
  }

  private static void report(Row row, Row other, Problems problems) {
    problems.add(
        Tag.DUPLICATE_COUPLING,
        row.target().site(),
        "\"%s\" is already coupled to \"%s\", so each message would arrive twice. Remove one"
            + " coupling.",
        other.source().endpoint(),
        other.target().endpoint().written());
  }
}
