package org.flatdevs.processor.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.flatdevs.processor.flatten.FlatTree;
import org.flatdevs.processor.flatten.FlatTree.Node;
import org.flatdevs.processor.model.AtomicModel;
import org.flatdevs.processor.model.CoupledModel;
import org.flatdevs.processor.model.ModelFunction;

/** Writes the cycle of a straight-line kernel: who is next, the outputs, and the transitions. */
final class CycleWriter {
  private final FlatTree tree;
  private final KernelNames names;
  private final boolean classic;
  private final List<TypeName> exceptions;

  /** The models that have a time advance, in canonical order. */
  private final List<Node> timed;

  private final List<StepWriter> steps;

  CycleWriter(FlatTree tree, KernelNames names) {
    this.tree = tree;
    this.names = names;
    classic = ((CoupledModel) tree.nodes().get(0).model).ties().classic();
    timed = tree.atomics().stream().filter(node -> modelOf(node).canFire()).toList();
    exceptions =
        Specs.exceptions(
            tree.atomics().stream()
                .flatMap(node -> modelOf(node).functions().values().stream())
                .anyMatch(ModelFunction::declaresExceptions));
    steps =
        tree.atomics().stream()
            .map(node -> new StepWriter(node, names, classic, exceptions))
            .toList();
  }

  void addTo(TypeSpec.Builder kernel) {
    if (classic) {
      kernel.addField(
          FieldSpec.builder(int.class, names.chosen, Modifier.PRIVATE)
              .initializer("NOBODY")
              .build());
    }
    kernel.addMethod(next());
    if (!classic && !timed.isEmpty()) {
      addShortCuts(kernel);
    }
    kernel.addMethod(outputs()).addMethod(transitions());
    steps.forEach(step -> kernel.addMethods(step.methods()));
  }

  /** Most cycles have one imminent model, and need look at that model and its receivers alone. */
  private void addShortCuts(TypeSpec.Builder kernel) {

    MethodSpec.Builder fire = phase(Specs.override("fire", Modifier.PROTECTED));
    for (Node node : timed) {
      Stream<String> others =
          timed.stream()
              .filter(other -> !other.equals(node))
              .map(other -> " && " + names.next(other) + " != " + names.now);
      String alone = due(node) + others.collect(joining());
      if (node.equals(timed.get(0))) {
        fire.beginControlFlow("if ($L)", alone);
      } else {
        fire.nextControlFlow("else if ($L)", alone);
      }
      fire.addStatement("$L($L)", names.step(node, "fireOnly"), names.now);
    }
    fire.nextControlFlow("else")
        .addStatement("outputs($L)", names.now)
        .addStatement("endOutputs()")
        .addStatement("transitions($L)", names.now);
    kernel.addMethod(fire.endControlFlow().build());
    steps.stream().filter(StepWriter::canFire).forEach(step -> kernel.addMethod(fireOnly(step)));
  }

  private MethodSpec fireOnly(StepWriter sender) {
    MethodSpec.Builder method = sender.method(names.step(sender.node, "fireOnly"));
    if (sender.hasOutput()) {
      sender.addOutput(method);
      method.addStatement("endOutputs()");
    }
    Set<Node> receivers = new HashSet<>();
    sender
        .node
        .outputs
        .values()
        .forEach(
            fans ->
                fans.forEach(fan -> fan.routes().forEach(route -> receivers.add(route.target()))));
    for (StepWriter step : steps) {
      if (step == sender) {
        method.addStatement("$L($L)", step.internal(), names.now);
      } else if (receivers.contains(step.node)) {
        callIf(method, step.mail(), step.external());
      }
    }
    return method.build();
  }

  private MethodSpec transitions() {
    MethodSpec.Builder method = phase(Specs.override("transitions", Modifier.PROTECTED));
    for (StepWriter step : steps) {
      List<String> reasons = new ArrayList<>(step.mail());
      if (step.canFire()) {
        reasons.add(0, fires(step.node));
      }
      if (!reasons.isEmpty()) {
        callIf(method, reasons, step.anyTransition());
      }
    }
    if (classic) {
      method.addStatement("$L = NOBODY", names.chosen);
    }
    return method.build();
  }

  private void callIf(MethodSpec.Builder method, List<String> anyOf, String callee) {
    method
        .beginControlFlow("if ($L)", String.join(" || ", anyOf))
        .addStatement("$L($L)", callee, names.now)
        .endControlFlow();
  }

  private MethodSpec next() {
    return Specs.override("next", Modifier.PUBLIC)
        .returns(long.class)
        .addStatement("return $L", timed.isEmpty() ? "NEVER" : earliest(timed))
        .build();
  }

  /** A balanced tree of comparisons, which the processor can run side by side. */
  private String earliest(List<Node> nodes) {
    int half = nodes.size() / 2;
    return half == 0
        ? names.next(nodes.get(0))
        : "earlier("
            + earliest(nodes.subList(0, half))
            + ", "
            + earliest(nodes.subList(half, nodes.size()))
            + ")";
  }

  private MethodSpec outputs() {
    MethodSpec.Builder method = phase(Specs.override("outputs", Modifier.PROTECTED));
    if (classic && !timed.isEmpty()) {
      choose(method);
    }
    for (StepWriter step : steps) {
      if (step.canFire() && step.hasOutput()) {
        step.addOutput(method.beginControlFlow("if ($L)", fires(step.node)));
        method.endControlFlow();
      }
    }
    return method.build();
  }

  private void choose(MethodSpec.Builder method) {
    if (tree.nodes().stream()
        .anyMatch(n -> n.model instanceof CoupledModel c && c.ties().select() != null)) {
      timed.forEach(
          node -> method.addStatement("candidate($L, $L)", names.number(node), due(node)));
      method.addStatement("$L = select()", names.chosen);
      return;
    }
    List<Node> ranked = byPriority(tree.nodes().get(0)).filter(timed::contains).toList();
    for (Node node : ranked) {
      if (node.equals(ranked.get(0))) {
        method.beginControlFlow("if ($L)", due(node));
      } else {
        method.nextControlFlow("else if ($L)", due(node));
      }
      method.addStatement("$L = $L", names.chosen, names.number(node));
    }
    method.endControlFlow();
  }

  private static Stream<Node> byPriority(Node node) {
    if (!(node.model instanceof CoupledModel coupled)) {
      return Stream.of(node);
    }
    return Stream.concat(coupled.ties().priority().stream(), node.children.keySet().stream())
        .distinct()
        .flatMap(name -> byPriority(requireNonNull(node.children.get(name))));
  }

  private MethodSpec.Builder phase(MethodSpec.Builder method) {
    return method.addParameter(long.class, names.now).addExceptions(exceptions);
  }

  private String due(Node node) {
    return names.next(node) + " == " + names.now;
  }

  private String fires(Node node) {
    return classic ? names.chosen + " == " + names.number(node) : due(node);
  }

  private static AtomicModel modelOf(Node node) {
    return (AtomicModel) node.model;
  }
}
