package org.flatdevs.cluster.internal.node;

import java.util.List;
import org.flatdevs.cluster.internal.wire.ModelCode;
import org.flatdevs.generated.model.Adapter;
import org.flatdevs.parallel.internal.remote.NodeTools;
import org.flatdevs.tools.internal.cli.ModelOptions;
import org.flatdevs.tools.internal.cli.NodeAnswers;

/** Serves a partition's caller with the code of devs-tools, and only on the node's own classes. */
record ToolsOnNode(ModelCode code) implements NodeTools {
  @Override
  public Object makeRoot(List<String> words) {
    return ModelOptions.make(words, code::modelNamed);
  }

  @Override
  public Object answer(String question, Adapter adapter, Object model, double time) {
    return NodeAnswers.answer(question, adapter, model, time);
  }
}
