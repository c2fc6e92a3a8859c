package org.flatdevs.cells.file;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a value lies in a scenario, such as {@code cells.forest.neighborhood[1]}.
 *
 * @param step a key, or the position in an array
 */
record Place(@Nullable Place parent, Object step) {
  static final Place TOP = new Place(null, "");

  Place at(Object next) {
    return new Place(this, next);
  }

  List<Object> steps() {
    List<Object> steps = new ArrayList<>();
    for (Place place = this; place.parent != null; place = place.parent) {
      steps.add(0, place.step);
    }
    return steps;
  }

  static String text(List<Object> steps) {
    StringBuilder text = new StringBuilder();
    for (Object step : steps) {
      text.append(
          step instanceof Integer
              ? "[" + step + "]"
              : (text.isEmpty() ? "" : ".") + TextFile.brief(step));
    }
    return text.toString();
  }
}
