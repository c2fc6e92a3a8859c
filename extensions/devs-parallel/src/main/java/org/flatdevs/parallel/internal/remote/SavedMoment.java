package org.flatdevs.parallel.internal.remote;

import java.nio.file.Path;
import org.flatdevs.internal.engine.Counts;
import org.flatdevs.state.internal.checkpoint.PartFiles;

/** The files that a run goes back to if a node is lost, with what has happened since. */
final class SavedMoment {
  final PartFiles files;
  final Journal journal;

  /** What the kernel had counted by then. */
  final Counts counts;

  /** Whether a checkpoint names the files. */
  boolean isKept;

  SavedMoment(PartFiles files, Counts counts) {
    this.files = files;
    this.counts = counts;
    journal = new Journal(files.tick());
  }

  void discard() {
    if (!isKept) {
      PartFiles.delete(Path.of(files.folder()), files::has);
    }
  }
}
