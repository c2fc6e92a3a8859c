package org.flatdevs.processor.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.flatdevs.processor.model.Couple;
import org.flatdevs.processor.model.Couple.End;
import org.flatdevs.processor.model.Endpoint;
import org.flatdevs.processor.model.Index;
import org.flatdevs.processor.model.Row;

/** Turns annotations into a coupling table, whose order does not depend on how they are written. */
final class CouplingRows {
  /**
   * Two routes from one port can reach the same bag only through the same component, so the port
   * and the Z function are the names that tell them apart.
   */
  private static final Comparator<Row> ORDER =
      Comparator.<Row, String>comparing(row -> row.to().port())
          .thenComparing(Row::viaName)
          .thenComparing(row -> row.to().component())
          .thenComparing(row -> row.from().component())
          .thenComparing(Row::toString);

  private CouplingRows() {}

  static List<Row> of(List<Couple> couples) {
    List<Row> rows = new ArrayList<>();
    for (Couple couple : couples) {
      List<String> linkVariables = Couple.variables(couple.from(), couple.to());
      for (End source : couple.from()) {
        for (End target : couple.to()) {
          if (source.endpoint().mayFeed(target.endpoint())) {
            List<String> variables = couple.namesLinks() ? linkVariables : repeated(source, target);
            rows.add(
                new Row(
                    number(source, variables), number(target, variables), couple, source, target));
          }
        }
      }
    }
    rows.sort(ORDER);
    return List.copyOf(rows);
  }

  /** The variables that tie indices together in one pair. Any other is as good as a star there. */
  private static List<String> repeated(End source, End target) {
    List<String> uses = new ArrayList<>(source.endpoint().variables());
    uses.addAll(target.endpoint().variables());
    return uses.stream().filter(name -> Collections.frequency(uses, name) > 1).distinct().toList();
  }

  private static Endpoint number(End end, List<String> variables) {
    return end.endpoint()
        .withIndices(
            index -> {
              if (!(index instanceof Index.Variable variable)) {
                return index;
              }
              int number = variables.indexOf(variable.name());
              return number < 0
                  ? new Index.Star()
                  : new Index.Variable("#" + number, variable.offset());
            });
  }
}
