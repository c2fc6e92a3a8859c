package org.flatdevs.tools.internal.chart;

import com.google.common.html.HtmlEscapers;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** One chart: its frame, its axes, and shapes that are placed by the numbers on those. */
public final class Canvas {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 260;
  private static final int LEFT = 64;
  private static final int RIGHT = WIDTH - 24;
  private static final int TOP = 12;
  private static final int BOTTOM = HEIGHT - 46;

  /** About how wide a letter of a mark is. */
  private static final int LETTER = 7;

  private final Axis across;
  private final Axis up;
  private final StringBuilder shapes = new StringBuilder();

  /**
   * @param marks the texts along the bottom, by their values. With none, the axis has its own
   */
  public Canvas(Axis across, Map<Double, String> marks, String caption, Axis up) {
    this.across = across;
    this.up = up;
    up.marks()
        .forEach(
            (value, text) -> {
              add("<path class='grid' d='M%d %.1fH%d'/>", LEFT, y(value), RIGHT);
              add(
                  "<text x='%d' y='%.1f' text-anchor='end'>%s</text>",
                  LEFT - 8, y(value) + 4, escape(text));
            });
    double free = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, String> mark :
        new TreeMap<>(marks.isEmpty() ? across.marks() : marks).entrySet()) {
      String text =
          mark.getValue().length() > 24
              ? mark.getValue().substring(0, 22) + "..."
              : mark.getValue();
      double half = LETTER * text.length() / 2.0;
      if (x(mark.getKey()) - half > free) {
        add(
            "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
            x(mark.getKey()), BOTTOM + 18, escape(text));
        free = x(mark.getKey()) + half + LETTER;
      }
    }
    add(
        "<text x='%d' y='%d' text-anchor='middle' class='caption'>%s</text>",
        (LEFT + RIGHT) / 2, HEIGHT - 6, escape(caption));
  }

  public static String escape(Object text) {
    return HtmlEscapers.htmlEscaper().escape(String.valueOf(text));
  }

  private double x(double value) {
    return LEFT + across.shareOf(value) * (RIGHT - LEFT);
  }

  private double y(double value) {
    return BOTTOM - up.shareOf(value) * (BOTTOM - TOP);
  }

  private void add(String format, Object... values) {
    shapes.append(String.format(Locale.ROOT, format, values));
  }

  public void line(int series, double fromX, double fromY, double toX, double toY) {
    add(
        "<path class='link s%d' d='M%.1f %.1fL%.1f %.1f'/>",
        series, x(fromX), y(fromY), x(toX), y(toY));
  }

  /** A dot, with a bar that reaches a half-width up and down unless that is NaN. */
  public void interval(int series, double at, double mean, double halfWidth, String hint) {
    add("<g class='s%d'><title>%s</title>", series, escape(hint));
    if (halfWidth > 0) {
      add(
          "<path class='bar' d='M%.1f %.1fh10m-5 0V%.1fm-5 0h10'/>",
          x(at) - 5, y(mean + halfWidth), y(mean - halfWidth));
    }
    add("<circle cx='%.1f' cy='%.1f' r='3'/></g>", x(at), y(mean));
  }

  public void column(double from, double to, double height, String hint) {
    add(
        "<rect class='s0' x='%.1f' y='%.1f' width='%.1f' height='%.1f'><title>%s</title></rect>",
        x(from), y(height), Math.max(1, x(to) - x(from) - 1), y(0) - y(height), escape(hint));
  }

  public String toSvg(String label) {
    return "<svg viewBox='0 0 "
        + WIDTH
        + " "
        + HEIGHT
        + "' role='img' aria-label='"
        + escape(label)
        + "'>"
        + shapes
        + "</svg>";
  }
}
