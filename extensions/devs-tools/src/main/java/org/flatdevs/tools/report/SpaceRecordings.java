package org.flatdevs.tools.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flatdevs.Cycle;
import org.flatdevs.ModelNode;
import org.flatdevs.TransitionKind;
import org.flatdevs.tools.internal.model.CellSpaces;
import org.flatdevs.tools.internal.model.Nodes;
import org.flatdevs.tools.internal.picture.Outline;

/** The cell spaces that a report plays. They share the room that the page has for frames. */
final class SpaceRecordings {
  private static final int MOST_SPACES = 4;

  /** In characters. */
  private static final long ROOM = 8_000_000;

  private final Map<ModelNode, SpaceRecording> recordings = new LinkedHashMap<>();
  private final List<ModelNode> spaces = new ArrayList<>();

  SpaceRecordings(ModelNode root, Outline outline, double start) {
    Nodes.walk(
        root,
        node -> {
          if (CellSpaces.isSpace(node) && !Nodes.isInPopulation(node)) {
            spaces.add(node);
          }
        });
    List<ModelNode> played = spaces.subList(0, Math.min(spaces.size(), MOST_SPACES));
    played.forEach(
        node ->
            recordings.put(
                node,
                new SpaceRecording(node, outline.boxOf(node).id, start, ROOM / played.size())));
  }

  void transition(Cycle cycle, ModelNode tile, TransitionKind kind) {
    SpaceRecording recording = recordings.get(tile.parent().orElseThrow());
    if (recording != null) {
      CellSpaces.replay(cycle, tile, kind, recording);
    }
  }

  void instantComplete() {
    recordings.values().forEach(SpaceRecording::instantComplete);
  }

  List<Map<String, Object>> toJson() {
    return recordings.values().stream().map(SpaceRecording::toJson).toList();
  }

  List<String> omissions() {
    List<String> notes = new ArrayList<>();
    recordings.values().forEach(recording -> notes.addAll(recording.omissions()));
    if (spaces.size() > MOST_SPACES) {
      notes.add(
          String.format(
              Locale.ROOT, "The page plays %d of %,d cell spaces.", MOST_SPACES, spaces.size()));
    }
    if (!spaces.isEmpty()) {
      notes.add(
          "A cell space runs in tiles of many cells. The counts of transitions and messages are"
              + " those of its tiles.");
    }
    return notes;
  }
}
