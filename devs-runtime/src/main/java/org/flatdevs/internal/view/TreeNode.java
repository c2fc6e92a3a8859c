package org.flatdevs.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flatdevs.InputPort;
import org.flatdevs.ModelNode;
import org.flatdevs.OutputPort;
import org.flatdevs.annotation.Formalism;
import org.flatdevs.generated.model.PortHandles;
import org.flatdevs.internal.assembly.Tree;
import org.flatdevs.internal.engine.PortList;

/** A view of one model in a tree. */
public record TreeNode(Tree tree, int id) implements ModelNode {
  @Override
  public Object model() {
    return tree.modelList().models[id];
  }

  @Override
  public Class<?> type() {
    return tree.type(id).javaClass();
  }

  @Override
  public String name() {
    return tree.layout().name(id);
  }

  @Override
  public String path() {
    return tree.layout().path(id);
  }

  @Override
  public boolean isAtomic() {
    return tree.type(id).isAtomic();
  }

  @Override
  public Formalism formalism() {
    return tree.isClassic() ? Formalism.CLASSIC : Formalism.PARALLEL;
  }

  @Override
  public Optional<ModelNode> parent() {
    return id == Tree.ROOT
        ? Optional.empty()
        : Optional.of(new TreeNode(tree, tree.layout().parent(id)));
  }

  @Override
  public List<ModelNode> children() {
    if (isAtomic()) {
      return List.of();
    }
    return Arrays.stream(tree.layout().children(id).toArray())
        .<ModelNode>mapToObj(child -> new TreeNode(tree, child))
        .toList();
  }

  @Override
  public List<InputPort<?>> inputs() {
    PortList ports = tree.type(id).inputs();
    return IntStream.range(0, ports.size())
        .<InputPort<?>>mapToObj(
            i -> PortHandles.input(model(), ports.name(i), ports.messageType(i)))
        .toList();
  }

  @Override
  public List<OutputPort<?>> outputs() {
    PortList ports = tree.type(id).outputs();
    return IntStream.range(0, ports.size())
        .<OutputPort<?>>mapToObj(
            i -> PortHandles.output(model(), ports.name(i), ports.messageType(i)))
        .toList();
  }

  @Override
  public List<ModelNode.Coupling> couplings() {
    return tree.type(id).couplings().stream()
        .<ModelNode.Coupling>map(row -> new CouplingView(tree, id, row))
        .toList();
  }

  @Override
  public String toString() {
    return tree.modelList().describe(id);
  }
}
