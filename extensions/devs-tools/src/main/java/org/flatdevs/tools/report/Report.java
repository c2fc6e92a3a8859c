package org.flatdevs.tools.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flatdevs.Simulation;
import org.flatdevs.tools.internal.picture.Box;
import org.flatdevs.tools.internal.picture.Svg;
import org.flatdevs.tools.internal.value.Json;
import org.flatdevs.tools.internal.value.TextFiles;

/**
 * One HTML page about a run, which needs no network. Its size is bounded however large the run, and
 * it says what it left out.
 */
public final class Report {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z.]+)}}");
  private static final List<String> SCRIPTS =
      List.of(
          "time.js",
          "elements.js",
          "timeline.js",
          "plots.js",
          "frames.js",
          "legend.js",
          "totals.js",
          "player.js",
          "page.js");

  private final Simulation<?> simulation;
  private final Recorder recorder;

  private Report(Simulation<?> simulation) {
    this.simulation = simulation;
    recorder = new Recorder(simulation);
    simulation.trace(recorder);
  }

  /**
   * Starts to record.
   *
   * @param simulation the run to follow, from its next cycle on
   * @return the report, to write when the run has gone far enough
   */
  public static Report of(Simulation<?> simulation) {
    return new Report(simulation);
  }

  /**
   * Writes what has been recorded so far, even after a fault.
   *
   * @param file is replaced if it exists
   */
  public void write(Path file) {
    write(file, "");
  }

  /**
   * Writes the page with a remark at its top.
   *
   * @param file is replaced if it exists
   * @param remark plain text, such as why the run ended early
   */
  public void write(Path file, String remark) {
    String json;
    synchronized (recorder) {
      try {
        json =
            Json.MAPPER
                .writer()
                .with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .writeValueAsString(data(remark));
      } catch (JsonProcessingException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
    // With no "<" in it, no text of the model's can end the element that holds the data.
    Map<String, String> slots =
        Map.of(
            "data",
            json.replace("<", "\\u003c"),
            "style",
            resource("page.css"),
            "script",
            SCRIPTS.stream()
                .map(Report::resource)
                .collect(joining())
                .replaceAll("(?m)^(import .*|export )", ""));
    TextFiles.write(
        file,
        SLOT.matcher(resource("page.html"))
            .replaceAll(
                slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1))))));
  }

  private Map<String, Object> data(String remark) {
    return Map.of(
        "remark",
        remark,
        "settings",
        simulation.settings().toString(),
        "start",
        recorder.start,
        "end",
        simulation.time(),
        "models",
        recorder.outline.size(),
        "boxes",
        recorder.outline.boxes.stream().map(this::describe).toList(),
        "lanes",
        recorder.lanes.values().stream().map(Lane::toJson).toList(),
        "plots",
        Stream.concat(
                recorder.curves.toJson(simulation.time()),
                recorder.plots.stream()
                    .filter(Series::isWorthShowing)
                    .sorted(Comparator.comparing(Series::isDull))
                    .map(Series::toJson))
            .toList(),
        "spaces",
        recorder.spaces.toJson(),
        "omissions",
        recorder.omissions());
  }

  private Map<String, Object> describe(Box box) {
    boolean opens = box.parent == null || !box.children.isEmpty();
    return Map.of(
        "title",
        box.title(),
        "path",
        box.path(),
        "type",
        String.join(" | ", box.types),
        "count",
        box.count + recorder.sizes.lived[box.id],
        "parent",
        box.parent == null ? -1 : box.parent.id,
        "leaf",
        box.children.isEmpty() || box.hidden > 0,
        "activity",
        recorder.activity[box.id],
        "svg",
        opens ? Svg.of(box, 1, "") : "");
  }

  private static String resource(String name) {
    return TextFiles.resource(Report.class, name);
  }
}
