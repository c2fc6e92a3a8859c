package org.flatdevs.cells.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flatdevs.cells.CellId;
import org.flatdevs.cells.Neighbourhood;
import org.flatdevs.cells.Offset;

/** Reads the {@code neighborhood} of a configuration. */
final class NeighbourhoodReader<V> {
  private static final List<String> TYPES =
      List.of(
          "moore",
          "chebyshev",
          "chessboard",
          "von_neumann",
          "manhattan",
          "taxicab",
          "snake",
          "minkowski",
          "euclidean",
          "relative",
          "absolute");
  private static final List<String> KEYS = List.of("type", "vicinity", "range", "p", "neighbors");

  private final Function<Json, V> vicinityOf;

  /**
   * Configurations that inherit a neighbourhood share one object, and so one table in each tile.
   */
  private final Map<JsonKey, Neighbourhood<V>> known = new HashMap<>();

  NeighbourhoodReader(Function<Json, V> vicinityOf) {
    this.vicinityOf = vicinityOf;
  }

  Neighbourhood<V> ofGraph(Json json, Set<String> cells) {
    if (!json.node().isObject()) {
      throw json.mustBe(
          "an object from each neighbour's name to its vicinity"
              + (json.node().isArray() ? " (a grid needs the key \"scenario\" at the top)" : ""));
    }
    Map<String, V> vicinities = new HashMap<>();
    for (String name : json.keys()) {
      if (!json.at(name).isPresent()) {
        continue;
      }
      if (!cells.contains(name)) {
        throw json.at(name).refusal("there is no cell of this name.");
      }
      vicinities.put(name, vicinityOf.apply(json.at(name)));
    }
    return Neighbourhood.named(vicinities);
  }

  /**
   * Reads an array of entries.
   *
   * @param fit refuses a neighbourhood that does not fit the grid
   */
  Neighbourhood<V> ofGrid(Json json, Consumer<Neighbourhood<V>> fit) {
    JsonKey key = new JsonKey(json.node());
    Neighbourhood<V> whole = known.get(key);
    if (whole == null) {
      List<Neighbourhood<V>> parts = new ArrayList<>();
      for (Json entry :
          json.isPresent() && !(json.node().isObject() && json.node().isEmpty())
              ? json.elements()
              : List.<Json>of()) {
        parts.add(checked(entry, entryOf(entry), fit));
      }
      whole = checked(json, union(parts), fit);
      known.put(key, whole);
    }
    return whole;
  }

  /** By halves, since each union copies both sides. */
  private Neighbourhood<V> union(List<Neighbourhood<V>> parts) {
    int half = parts.size() / 2;
    return parts.isEmpty()
        ? Neighbourhood.none()
        : half == 0
            ? parts.get(0)
            : union(parts.subList(0, half)).and(union(parts.subList(half, parts.size())));
  }

  private Neighbourhood<V> checked(
      Json json, Neighbourhood<V> neighbourhood, Consumer<Neighbourhood<V>> fit) {
    try {
      fit.accept(neighbourhood);
      return neighbourhood;
    } catch (IllegalArgumentException refused) {
      throw json.refusal(String.valueOf(refused.getMessage()));
    }
  }

  private Neighbourhood<V> entryOf(Json entry) {
    entry.checkKeys(KEYS);
    String type = entry.at("type").text();
    if (!TYPES.contains(type)) {
      throw entry.at("type").mustBe("one of " + String.join(", ", TYPES));
    }
    V vicinity = vicinityOf.apply(entry.at("vicinity"));
    boolean isListed = type.equals("relative") || type.equals("absolute");
    warnIfGiven(entry.at(isListed ? "range" : "neighbors"), type);
    if (!type.equals("minkowski")) {
      warnIfGiven(entry.at("p"), type);
    }
    if (type.equals("relative")) {
      return Neighbourhood.relative(listed(entry, Offset::of), vicinity);
    }
    if (type.equals("absolute")) {
      return Neighbourhood.absolute(listed(entry, CellId::of), vicinity);
    }
    double range = rangeOf(entry.at("range"), type);
    return switch (type) {
      case "moore", "chebyshev", "chessboard" -> Neighbourhood.moore((int) range, vicinity);
      case "euclidean" -> Neighbourhood.euclidean(range, vicinity);
      case "minkowski" -> {
        int p = entry.at("p").whole();
        yield entry
            .source()
            .at(entry.place().at("p"), () -> Neighbourhood.minkowski(p, range, vicinity));
      }
      default -> Neighbourhood.vonNeumann((int) range, vicinity);
    };
  }

  private static double rangeOf(Json json, String type) {
    double range = !json.isPresent() ? 1 : type.equals("moore") ? json.whole() : json.real();
    if (range < 1) {
      throw json.mustBe("at least 1");
    }
    if (type.equals("von_neumann") && range != Math.rint(range)) {
      json.source().warn(json.place(), "the range " + range + " counts as " + (int) range + ".");
    }
    return range;
  }

  private static <T> List<T> listed(Json entry, Function<int[], T> make) {
    List<T> all = new ArrayList<>();
    for (Json one : entry.at("neighbors").elements()) {
      int[] numbers = one.wholes();
      all.add(one.source().at(one.place(), () -> make.apply(numbers)));
    }
    return all;
  }

  private static void warnIfGiven(Json json, String type) {
    if (json.isPresent()) {
      json.source()
          .warn(
              json.place(),
              "the key \"" + json.place().step() + "\" is not read for the type " + type + ".");
    }
  }
}
