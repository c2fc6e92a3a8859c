package org.flatdevs.tools.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flatdevs.continuous.Segment;

/**
 * The plot of one continuous variable, as points to be joined. Once they are too many, each stretch
 * keeps its lowest and its highest.
 */
final class CurvePlot {
  private static final int MOST_POINTS = 1600;
  private static final int STRETCHES = 400;

  private record Point(double time, double value) {}

  private final String name;
  private final int box;
  private final double start;
  private final List<Point> points = new ArrayList<>();
  private boolean isThinned;

  CurvePlot(String name, int box, double start) {
    this.name = name;
    this.box = box;
    this.start = start;
  }

  void add(Segment segment, double from, double to) {
    pointsOf(segment, from, to, points);
    if (points.size() > MOST_POINTS) {
      thin(to);
    }
  }

  /**
   * The run will be at least as long as it is now, so these are close enough for its whole plot.
   */
  private void pointsOf(Segment segment, double from, double to, List<Point> found) {
    boolean bends = segment.c2() != 0 || segment.c3() != 0 || segment.c4() != 0;
    int parts = bends && to > from ? (int) Math.ceil(STRETCHES * (to - from) / (to - start)) : 1;
    for (int part = 0; part <= parts; part++) {
      double elapsed = (to - from) * part / parts;
      Point point = new Point(part == parts ? to : from + elapsed, segment.valueAfter(elapsed));
      if (found.isEmpty() || !point.equals(found.get(found.size() - 1))) {
        found.add(point);
      }
    }
  }

  private void thin(double now) {
    Map<Integer, List<Point>> stretches =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point -> (int) (STRETCHES * (point.time - start) / (now - start)),
                    TreeMap::new,
                    Collectors.toList()));
    points.clear();
    for (List<Point> stretch : stretches.values()) {
      Point lowest = Collections.min(stretch, Comparator.comparingDouble(Point::value));
      Point highest = Collections.max(stretch, Comparator.comparingDouble(Point::value));
      Stream.of(lowest, highest)
          .distinct()
          .sorted(Comparator.comparingInt(stretch::indexOf))
          .forEach(points::add);
    }
    isThinned = true;
  }

  boolean isThinned() {
    return isThinned;
  }

  /** The plot, with the segment that the variable is still on. */
  Map<String, Object> toJson(Segment last, double from, double to) {
    List<Point> all = new ArrayList<>(points);
    pointsOf(last, from, to, all);
    return Map.of(
        "name",
        name,
        "box",
        box,
        "state",
        true,
        "curve",
        true,
        "bins",
        false,
        "points",
        all.stream().map(point -> List.of(point.time, Series.brief(point.value))).toList());
  }
}
