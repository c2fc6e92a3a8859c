package org.flatdevs.parallel.internal.split;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.flatdevs.internal.engine.IndexedRoutes;
import org.flatdevs.internal.engine.IntList;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.PartMap;
import org.jspecify.annotations.Nullable;

/**
 * Adds the routes that carry an index to a division of the plain ones. They are not divided: each
 * part follows the whole tree's, and looks up where the input at the end is. So it remains only to
 * find who can send to another part.
 */
final class IndexedSplitter {
  private final ModelList modelList;
  private final @Nullable IndexedRoutes indexed;
  private final Influences graph;
  private final int[] assignment;

  /** The models, by their numbers in the whole tree, that another part can send to. */
  private final BitSet entries = new BitSet();

  private long cutRoutes;

  IndexedSplitter(
      ModelList modelList, @Nullable IndexedRoutes indexed, Influences graph, int[] assignment) {
    this.modelList = modelList;
    this.indexed = indexed;
    this.graph = graph;
    this.assignment = assignment;
  }

  Division extend(Division plain) {
    InputDirectory directory = directoryOf(plain.parts());
    if (indexed == null) {
      return new Division(
          modelList, plain.parts(), plain.inputs(), plain.cutRoutes(), null, directory, List.of());
    }
    plain.parts().forEach(this::markExits);
    List<Part> parts = plain.parts().stream().map(part -> withRoutes(part, directory)).toList();
    return new Division(modelList, parts, plain.inputs(), cutRoutes, indexed, directory, List.of());
  }

  private InputDirectory directoryOf(List<Part> parts) {
    InputDirectory directory =
        new InputDirectory(new int[modelList.inputCount()], new int[modelList.inputCount()]);
    for (Part part : parts) {
      int local = 0;
      for (int model : part.ids()) {
        for (int input = modelList.inputBase[model];
            input < modelList.inputBase[model + 1];
            input++) {
          directory.partitions()[input] = part.number();
          directory.localInputs()[input] = local++;
        }
      }
    }
    return directory;
  }

  /**
   * Searches from a part's models through the tables, and then back from the other parts' models.
   */
  private void markExits(Part part) {
    IntList reached = new IntList();
    BitSet seen = new BitSet();
    BitSet leadsOut = new BitSet();
    IntStream.of(part.ids()).forEach(reached::add);
    for (int next = 0; next < reached.size(); next++) {
      int vertex = reached.get(next);
      for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
        int target = graph.targets[edge];
        if (target >= graph.models && !seen.get(target)) {
          seen.set(target);
          reached.add(target);
        } else if (target < graph.models && assignment[target] != part.number()) {
          leadsOut.set(vertex);
          entries.set(target);
          part.influenced().set(assignment[target]);
          cutRoutes++;
        }
      }
    }
    spreadBack(reached, leadsOut);
    for (int model = 0; model < part.ids().length; model++) {
      part.exporters().set(model, leadsOut.get(part.ids()[model]));
    }
  }

  /** The tables were reached nearly in order, so this seldom goes round more than twice. */
  private void spreadBack(IntList reached, BitSet leadsOut) {
    for (int before = -1; before < leadsOut.cardinality(); ) {
      before = leadsOut.cardinality();
      for (int next = reached.size() - 1; next >= 0; next--) {
        int vertex = reached.get(next);
        for (int edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
          if (graph.targets[edge] >= graph.models && leadsOut.get(graph.targets[edge])) {
            leadsOut.set(vertex);
          }
        }
      }
    }
  }

  private Part withRoutes(Part part, InputDirectory directory) {
    int[] ids = part.ids();
    IntStream.range(0, ids.length)
        .filter(model -> entries.get(ids[model]))
        .forEach(part.entries()::set);
    PartMap map =
        new PartMap(
            part.number(),
            true,
            ids,
            IntStream.of(ids).map(id -> modelList.outputBase[id]).toArray(),
            directory.partitions(),
            directory.localInputs());
    return new Part(
        part.number(),
        ids,
        part.typeNumbers(),
        part.routes().with(indexed, map),
        part.outbound(),
        part.exporters(),
        part.entries(),
        part.influenced());
  }
}
