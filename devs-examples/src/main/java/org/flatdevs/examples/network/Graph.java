package org.flatdevs.examples.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Routers by name, and the delay of each link between them. Every router can reach every other. */
public final class Graph {
  /** The routing tables take the square of this in memory, and its cube in time. */
  private static final int MOST_ROUTERS = 500;

  private final List<String> names = new ArrayList<>();
  private final Map<List<Integer>, Double> delays = new LinkedHashMap<>();

  private Graph() {}

  /**
   * Reads a link from each line, as two names and a delay. A line that starts with # is a remark.
   *
   * @throws IllegalArgumentException with the line's number and the cause, if one is no link
   */
  public static Graph parse(String text) {
    Graph graph = new Graph();
    List<String> lines = text.replaceFirst("^\uFEFF", "").lines().map(String::strip).toList();
    for (int line = 0; line < lines.size(); line++) {
      try {
        if (!lines.get(line).isEmpty() && !lines.get(line).startsWith("#")) {
          graph.add(lines.get(line).split("\\s+", -1));
        }
      } catch (IllegalArgumentException mistake) {
        throw new IllegalArgumentException(
            "Line " + (line + 1) + ": " + mistake.getMessage(), mistake);
      }
    }
    if (graph.names.isEmpty()) {
      throw new IllegalArgumentException("There is no link.");
    }
    return graph;
  }

  private void add(String[] words) {
    if (words.length != 3 || !words[2].matches("\\d{1,9}(\\.\\d+)?") || words[0].equals(words[1])) {
      throw new IllegalArgumentException(
          "a link is two different names and a delay, such as \"north centre 4.5\".");
    }
    int one = numberOf(words[0]);
    int other = numberOf(words[1]);
    if (delays.put(List.of(one, other), Double.valueOf(words[2])) != null) {
      throw new IllegalArgumentException(words[0] + " and " + words[1] + " are linked already.");
    }
    delays.put(List.of(other, one), Double.valueOf(words[2]));
  }

  private int numberOf(String name) {
    if (!names.contains(name)) {
      names.add(name);
    }
    if (names.size() > MOST_ROUTERS) {
      throw new IllegalArgumentException("there are more than " + MOST_ROUTERS + " routers.");
    }
    return names.indexOf(name);
  }

  public List<String> names() {
    return List.copyOf(names);
  }

  /** Each link in each direction, as the numbers of its two routers. */
  Set<List<Integer>> links() {
    return delays.keySet();
  }

  /** The first step of a shortest path: the neighbour, and the delay of the link to it. */
  record Hop(int neighbour, double delay) {}

  /**
   * For each router and each destination, the first hop. This is Floyd and Warshall's algorithm.
   */
  List<List<Hop>> routes() {
    int size = names.size();
    Hop[][] hops = new Hop[size][size];
    double[][] distances = new double[size][size];
    for (int from = 0; from < size; from++) {
      Arrays.fill(distances[from], Double.POSITIVE_INFINITY);
      distances[from][from] = 0;
      hops[from][from] = new Hop(from, 0);
    }
    delays.forEach(
        (link, delay) -> {
          distances[link.get(0)][link.get(1)] = delay;
          hops[link.get(0)][link.get(1)] = new Hop(link.get(1), delay);
        });
    for (int via = 0; via < size; via++) {
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          if (distances[from][via] + distances[via][to] < distances[from][to]) {
            distances[from][to] = distances[from][via] + distances[via][to];
            hops[from][to] = hops[from][via];
          }
        }
      }
    }
    int apart = Arrays.asList(hops[0]).indexOf(null);
    if (apart >= 0) {
      throw new IllegalArgumentException(
          "No path leads from " + names.get(0) + " to " + names.get(apart) + ".");
    }
    return Stream.of(hops).map(List::of).toList();
  }
}
