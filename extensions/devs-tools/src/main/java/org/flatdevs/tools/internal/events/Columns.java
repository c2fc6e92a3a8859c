package org.flatdevs.tools.internal.events;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.InputPort;
import org.flatdevs.tools.internal.value.Choices;
import org.flatdevs.tools.internal.value.Mistake;

/** Which cell of a row holds what. */
final class Columns {
  /**
   * A row's port, with its index if it takes one, and the cells of its message in the order of the
   * port's form.
   */
  record Target(InputPort<?> port, MessageForm form, List<String> cells) {}

  private static final int ABSENT = -1;
  private static final String INDEX = "index";
  private static final Pattern REMARKS = Pattern.compile("(?i)#.*|(comment|note|remark)s?");

  final int time;

  private final Map<String, InputPort<?>> ports = new LinkedHashMap<>();
  private final List<String> header;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<InputPort<?>, MessageForm> forms = new HashMap<>();
  private final Map<InputPort<?>, int[]> places = new HashMap<>();
  private final int port;

  /** The ports whose rows each give an index, which comes before the message. */
  private final Set<String> indexed;

  Columns(List<String> header, List<InputPort<?>> inputs, Set<String> indexed) {
    this.indexed = indexed;
    this.header = header;
    inputs.forEach(input -> ports.put(input.name(), input));
    for (int column = 0; column < header.size(); column++) {
      if (!header.get(column).isEmpty() && byName.put(nameOf(header.get(column)), column) != null) {
        throw new Mistake("two columns are named " + Mistake.quote(header.get(column)) + ".");
      }
    }
    time = byName.getOrDefault("time", 0);
    port = byName.getOrDefault("port", ABSENT);
    if (!header.isEmpty() && port == ABSENT && ports.size() > 1) {
      throw new Mistake(
          "there is no port column, and the model has several input ports: "
              + Mistake.list(ports.keySet())
              + ".");
    }
  }

  /** A unit in brackets is for the reader, and changes no value. */
  static String nameOf(String heading) {
    return Choices.loose(heading.replaceFirst("[(\\[][^()\\[\\]]{0,40}[)\\]]$", ""));
  }

  Target targetOf(List<String> row) {
    return header.isEmpty() ? byPosition(row) : byName(row);
  }

  /** A row of Cadmium is a time and a value. One of CD++ has the port between them. */
  private Target byPosition(List<String> row) {
    InputPort<?> only = ports.values().iterator().next();
    boolean named =
        row.size() > 1
            && (ports.size() > 1
                || (row.size() != 1 + namesOf(only).size()
                    && Choices.find(ports, row.get(1)).isPresent()));
    if (named && Choices.find(ports, row.get(1)).isEmpty() && row.get(1).matches("[+-]?[\\d.].*")) {
      throw new Mistake(
          Mistake.quote(row.get(1))
              + " is not an input port. If the file is for one port, name that, as in --input "
              + only.name()
              + "=FILE.");
    }
    InputPort<?> target = named ? Choices.pick("an input port", ports, row.get(1)) : only;
    List<String> cells = row.subList(named ? 2 : 1, row.size());
    List<String> names = namesOf(target);
    if (cells.size() != names.size() || (!named && ports.size() > 1)) {
      throw new Mistake(
          Mistake.quote(String.join(" ", row))
              + " should be: time "
              + (ports.size() > 1 ? "port " : "")
              + String.join(" ", names)
              + ".");
    }
    return targetOf(target, cells);
  }

  private Target byName(List<String> row) {
    InputPort<?> target =
        port == ABSENT
            ? ports.values().iterator().next()
            : Choices.pick("an input port", ports, cell(row, port));
    int[] columns = places.computeIfAbsent(target, this::placesOf);
    List<String> cells = new ArrayList<>(columns.length);
    for (int column : columns) {
      cells.add(cell(row, column));
    }
    for (int column = 0; column < row.size(); column++) {
      if (column != time
          && column != port
          && !row.get(column).isEmpty()
          && !contains(columns, column)
          && !REMARKS.matcher(cell(header, column)).matches()) {
        String name =
            cell(header, column).isEmpty()
                ? (column + 1) + ", which has no name"
                : Mistake.quote(header.get(column));
        throw new Mistake(
            Mistake.quote(row.get(column))
                + " would be lost: port "
                + target.name()
                + " takes "
                + Mistake.list(namesOf(target))
                + ", and not column "
                + name
                + ". To leave a column out, start its name with #.");
      }
    }
    return targetOf(target, cells);
  }

  private List<String> namesOf(InputPort<?> target) {
    return Stream.concat(
            Stream.of(INDEX).filter(name -> indexed.contains(target.name())),
            formOf(target).names.stream())
        .toList();
  }

  private Target targetOf(InputPort<?> target, List<String> cells) {
    if (!indexed.contains(target.name())) {
      return new Target(target, formOf(target), cells);
    }
    // Some programs write 3 as 3.0, but 3.000 may be three thousand.
    String index = cells.get(0).replaceFirst("[.,]00?$", "");
    if (!index.matches("\\d{1,10}") || Long.parseLong(index) > Integer.MAX_VALUE) {
      throw new Mistake(
          Mistake.quote(cells.get(0))
              + " is not an index of port "
              + target.name()
              + ", which is a whole number from 0.");
    }
    return new Target(
        target.at(Integer.parseInt(index)), formOf(target), cells.subList(1, cells.size()));
  }

  private int[] placesOf(InputPort<?> target) {
    List<String> parts = formOf(target).names;
    boolean isIndexed = indexed.contains(target.name());
    // A part that is itself called "port", "time" or "index" can be told apart as "value.port".
    IntStream message =
        parts.stream()
            .mapToInt(
                part ->
                    isIndexed && Choices.loose(part).equals(INDEX)
                        ? columnOf(
                            target,
                            MessageForm.VALUE + "." + part,
                            Stream.of(
                                MessageForm.VALUE + "." + part,
                                parts.size() == 1 ? MessageForm.VALUE : ""))
                        : columnOf(
                            target,
                            part,
                            Stream.of(
                                MessageForm.VALUE + "." + part,
                                part,
                                parts.size() == 1 ? MessageForm.VALUE : part)));
    return IntStream.concat(
            isIndexed ? IntStream.of(columnOf(target, INDEX, Stream.of(INDEX))) : IntStream.empty(),
            message)
        .toArray();
  }

  private int columnOf(InputPort<?> target, String name, Stream<String> aliases) {
    return aliases
        .map(alias -> byName.get(Choices.loose(alias)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(
            () ->
                new Mistake(
                    "port "
                        + target.name()
                        + " needs a column "
                        + Mistake.quote(name)
                        + ", but the header has: "
                        + Mistake.list(header)
                        + "."));
  }

  private MessageForm formOf(InputPort<?> target) {
    return forms.computeIfAbsent(target, key -> new MessageForm(key.messageType()));
  }

  private static boolean contains(int[] columns, int wanted) {
    for (int column : columns) {
      if (column == wanted) {
        return true;
      }
    }
    return false;
  }

  /** A spreadsheet may drop the empty cells at the end of a row. */
  static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
