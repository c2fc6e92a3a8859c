package org.flatdevs.parallel.internal.remote;

import java.util.List;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.internal.engine.RemoteModels;

/** What a node can do for its caller besides simulating, with the tools that it has. */
public interface NodeTools {
  /** Makes a root model from the words that the caller made its own from. */
  Object makeRoot(List<String> words);

  /** Answers a question of {@link RemoteModels#ask}, with data that can travel. */
  Object answer(String question, Adapter adapter, Object model, double time);
}
