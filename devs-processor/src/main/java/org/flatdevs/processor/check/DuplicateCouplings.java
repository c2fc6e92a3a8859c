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

/** Refuses a coupling that repeats another, or that a star already covers. */
final class DuplicateCouplings {
  private DuplicateCouplings() {}

  static void check(CoupledModel model, Problems problems) {
    Map<String, Row> seen = new HashMap<>();
    Map<String, List<Row>> starred = new HashMap<>();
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
        if (indices(row).contains(new Index.Star())) {
          starred.computeIfAbsent(ports(row), key -> new ArrayList<>()).add(row);
        }
      }
    }
    for (Row row : distinct) {
      starred.getOrDefault(ports(row), List.of()).stream()
          .filter(wider -> covers(indices(wider), indices(row)))
          .findFirst()
          .ifPresent(wider -> report(row, wider, problems));
    }
  }

  private static String ports(Row row) {
    return String.join(
        " ",
        row.from().component(),
        row.from().port(),
        row.to().component(),
        row.to().port(),
        row.viaName());
  }

  private static List<Index> indices(Row row) {
    return Stream.concat(row.from().allIndices().stream(), row.to().allIndices().stream()).toList();
  }

  private static boolean covers(List<Index> wide, List<Index> narrow) {
    return !wide.equals(narrow)
        && wide.size() == narrow.size()
        && IntStream.range(0, wide.size())
            .allMatch(i -> wide.get(i) instanceof Index.Star || wide.get(i).equals(narrow.get(i)));
  }

  private static void report(Row row, Row other, Problems problems) {
    problems.add(
        Tag.DUPLICATE_COUPLING,
        row.target().site(),
        "\"%s\" is already coupled to \"%s\", so each message would arrive twice. Remove one"
            + " coupling.",
        other.source().endpoint(),
        other.target().endpoint());
  }
}
