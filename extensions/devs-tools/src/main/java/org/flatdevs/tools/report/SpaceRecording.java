package org.flatdevs.tools.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Cycle;
import org.flatdevs.ModelNode;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.CellListener;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.Grid;
import org.flatdevs.tools.internal.model.CellSpaces;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.value.CellFields;
import org.flatdevs.tools.internal.value.FieldTotal;
import org.flatdevs.tools.internal.value.Gauge;

/**
 * Follows one cell space for the report: frames to play, and totals over time. Neither grows with
 * the run.
 */
final class SpaceRecording implements CellListener<Object> {
  private static final int MOST_FIELDS = 16;
  private static final int MOST_FRAMES = 240;
  private static final int MOST_TOTALS = 500;

  /** Frames show fewer cells if this many would not fit. */
  private static final int FEWEST_FRAMES = 24;

  private final ModelNode node;
  private final int box;
  private final long room;
  private final List<CellId> cells;
  private final List<Gauge> fields;
  private final int fieldsLeftOut;
  private final List<FieldTotal> totals;

  /** The present state of each cell of {@link #held}. */
  private final Object[] states;

  private final CellSample held;

  /** The part of those that the next frame is to show. */
  private CellSample shown;

  // The page may be written after a fault, when a space on a cluster's node can no longer be read.
  private final String shape;
  private final Optional<Grid> layout;

  private final Moments<CellFrame> frames;
  private final Moments<List<List<Object>>> history;
  private double changedAt;
  private boolean hasNoFrame;
  private boolean hasNoTotals;
  private boolean hasChanged;

  /** The room is the number of characters that its frames may take. */
  SpaceRecording(ModelNode node, int box, double start, long room) {
    this.node = node;
    this.box = box;
    this.room = room;
    CellSpace<Object, ?> space = CellSpaces.at(node);
    shape = CellSpaces.shapeOf(space);
    layout = space.grid();
    cells = space.cells();
    List<Gauge> all = CellFields.of(space);
    fields = all.subList(0, Math.min(all.size(), MOST_FIELDS));
    fieldsLeftOut = all.size() - fields.size();
    totals = fields.stream().map(FieldTotal::new).toList();
    totals.forEach(total -> space.states().forEach(state -> total.add(state, 1)));
    held = new CellSample(space);
    shown = held;
    states =
        IntStream.range(0, held.size())
            .mapToObj(position -> space.state(cells.get(held.cellAt(position))))
            .toArray();
    frames = new Moments<>(MOST_FRAMES, start, frame());
    history = new Moments<>(MOST_TOTALS, start, totalsNow());
  }

  @Override
  public void changed(Cycle cycle, CellId cell, Object before, Object after) {
    for (FieldTotal total : totals) {
      total.add(before, -1);
      total.add(after, 1);
    }
    int position = held.positionOf(cells.indexOf(cell));
    if (position >= 0) {
      states[position] = after;
    }
    changedAt = cycle.time();
    hasChanged = true;
    hasNoFrame = true;
    hasNoTotals = true;
  }

  void instantComplete() {
    if (!hasChanged) {
      return;
    }
    hasChanged = false;
    hasNoTotals = !history.offer(changedAt, this::totalsNow);
    hasNoFrame = !frames.offer(changedAt, this::frame);
    while (!hasNoFrame
        && frames.all().size() > FEWEST_FRAMES
        && frames.all().stream().mapToLong(frame -> frame.value().packed().length()).sum() > room) {
      frames.thinTo(frames.all().size() * 3 / 4);
    }
  }

  private CellFrame frame() {
    while (true) {
      CellSample sample = shown;
      CellFrame frame =
          CellFrame.of(
              sample,
              position -> states[held.positionOf(sample.cellAt(position))],
              fields,
              totalsNow());
      if (frame.packed().length() <= room / FEWEST_FRAMES || sample.size() == 1) {
        return frame;
      }
      shown = sample.halved();
    }
  }

  /** For each field, its sum and then the count of each of its values. */
  private List<List<Object>> totalsNow() {
    return totals.stream()
        .map(
            total ->
                Stream.<Object>concat(
                        Stream.of(requireNonNull(CellFrame.shown(total.sum()))),
                        total.counts().stream())
                    .toList())
        .toList();
  }

  Map<String, Object> toJson() {
    List<Map<String, Object>> played = new ArrayList<>();
    frames.all().forEach(frame -> played.add(describe(frame.time(), frame.value())));
    if (hasNoFrame) {
      played.add(describe(changedAt, frame()));
    }
    List<List<Object>> points = new ArrayList<>();
    history.all().forEach(point -> points.add(List.of(point.time(), point.value())));
    if (hasNoTotals) {
      points.add(List.of(changedAt, totalsNow()));
    }
    return Map.of(
        "name",
        node.path(),
        "box",
        box,
        "shape",
        shape,
        "lengths",
        held.lengths,
        "origin",
        layout
            .map(grid -> IntStream.range(0, grid.rank()).map(grid::origin).toArray())
            .orElse(new int[1]),
        "names",
        layout.isPresent()
            ? false
            : IntStream.range(0, held.size())
                .mapToObj(position -> Lane.shorten(cells.get(held.cellAt(position)).toString()))
                .toList(),
        "fields",
        totals.stream().map(SpaceRecording::describe).toList(),
        "strides",
        held.strides,
        "frames",
        played,
        "totals",
        points);
  }

  private static Map<String, Object> describe(double time, CellFrame frame) {
    return Map.of(
        "time",
        time,
        "strides",
        frame.sample().strides,
        "packed",
        frame.packed(),
        "totals",
        frame.totals());
  }

  private static Map<String, Object> describe(FieldTotal total) {
    return Map.of(
        "name",
        total.field.name(),
        "numeric",
        total.field.isNumeric(),
        "range",
        total.range(),
        "values",
        total.values().stream().map(CellFrame::shown).toList());
  }

  /** A sentence for each limit that was reached. */
  List<String> omissions() {
    List<String> notes = new ArrayList<>();
    String name = Nodes.label(node);
    if (!shown.isWhole()) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The frames of %s show as few as %,d of its %,d cells, evenly spaced. Its totals"
                  + " count them all.",
              name,
              shown.size(),
              cells.size()));
    }
    if (frames.isThinned()) {
      notes.add(
          "The cells of "
              + name
              + " changed more often than there is room for, so its frames skip some instants.");
    }
    if (fieldsLeftOut > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "The cells of %s have %,d more fields past the first %d.",
              name,
              fieldsLeftOut,
              MOST_FIELDS));
    }
    return notes;
  }
}
