package org.flatdevs.tools.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.Sheet;
import org.flatdevs.tools.internal.value.TextFiles;

/** Writes results as CSV. */
final class ResultsFiles {
  private ResultsFiles() {}

  static void writeReplications(Table table, Path file) {
    write(
        table,
        file,
        Stream.of(List.of("replication", "seed"), table.names, List.of("failure"))
            .flatMap(List::stream)
            .toList(),
        rows -> {
          for (Replication run : table.rows) {
            List<Object> cells = new ArrayList<>(List.of(run.number(), run.seed()));
            table.names.forEach(name -> cells.add(cell(table.figureOf(run, name))));
            cells.add(run.failure().orElse(""));
            rows.accept(run.point(), cells);
          }
        });
  }

  static void writeEstimates(Table table, Path file) {
    List<String> columns =
        new ArrayList<>(List.of("measure", "replications", "mean", "confidence", "low", "high"));
    if (table.plan.showsDifferences()) {
      columns.addAll(List.of("difference", "difference low", "difference high"));
    }
    write(
        table,
        file,
        columns,
        rows -> {
          for (int point = 0; point < table.points.size(); point++) {
            for (String name : table.names) {
              rows.accept(point, cellsOf(table, point, name));
            }
          }
        });
  }

  private static List<Object> cellsOf(Table table, int point, String name) {
    Estimate estimate = table.estimate(point, name);
    List<Object> cells =
        new ArrayList<>(
            List.of(
                name,
                estimate.count(),
                cell(estimate.mean()),
                table.plan.confidence(),
                cell(estimate.low()),
                cell(estimate.high())));
    if (table.plan.showsDifferences()) {
      Estimate difference = table.difference(point, 0, name);
      DoubleStream.of(difference.mean(), difference.low(), difference.high())
          .forEach(value -> cells.add(point == 0 ? "" : cell(value)));
    }
    return cells;
  }

  private static Object cell(double value) {
    return Double.isNaN(value) ? "" : value;
  }

  private static void write(
      Table table,
      Path file,
      List<String> columns,
      Consumer<BiConsumer<Integer, List<Object>>> rows) {
    List<?> parameters = table.parameterNames();
    try (Sheet sheet = new Sheet(TextFiles.create(file))) {
      sheet.row(Stream.concat(parameters.stream(), columns.stream()).toList());
      rows.accept(
          (point, cells) ->
              sheet.row(
                  Stream.concat(
                          parameters.stream().map(table.parametersOf(point)::get), cells.stream())
                      .toList()));
    } catch (IOException failure) {
      throw Mistake.cannot("write", file, failure);
    }
  }
}
