package org.flatdevs.state.internal.checkpoint;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An engine whose nodes each write their own part of a checkpoint. */
public interface StoredInParts {
  /**
   * Has each node write its models to a folder, between runs. The run goes back to these files if a
   * node is lost. They are deleted once they are of no use, unless {@link #keepParts} is called.
   */
  PartFiles writeParts(Path folder, long tick);

  /** Hears that a checkpoint now needs the latest parts. */
  void keepParts();

  /**
   * Hears that the next kernel starts from these. It loads the states of remote models itself. Null
   * takes that back.
   */
  void startFrom(@Nullable PartFiles parts);
}
