package org.flatdevs.processor.check;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.AtomicModel;
import org.flatdevs.processor.model.ModelFunction;
import org.flatdevs.processor.model.Parameter;
import org.flatdevs.processor.model.Port;
import org.flatdevs.processor.model.Role;
import org.flatdevs.processor.read.MessageTypes;
import org.flatdevs.processor.report.NearNames;
import org.flatdevs.processor.report.Problems;
import org.flatdevs.processor.report.Tag;

/** Refuses a confluent function whose ports are not those of the external transition. */
final class IncompleteConfluent {
  private IncompleteConfluent() {}

  static void check(Java java, AtomicModel model, Problems problems) {
    ModelFunction confluent = model.functions().get(Role.CONFLUENT);
    if (confluent == null) {
      return;
    }
    boolean own = Java.ownerOf(confluent.member()).equals(model.element());
    List<String> inputs = model.ports(Port.Direction.INPUT).stream().map(Port::name).toList();
    Set<String> taken = new HashSet<>();
    boolean misspelt = false;
    for (Parameter bag : confluent.parameters()) {
      if (!bag.kind().isInput()) {
        continue;
      }
      if (!inputs.contains(bag.name())) {
        misspelt = true;
        problems.add(
            Tag.UNKNOWN_PORT,
            bag.site(),
            "%s has no input port \"%s\"; @DeltaExt declares them. %s",
            model.name(),
            bag.name(),
            NearNames.hint(bag.name(), inputs, "input ports"));
      } else if (!taken.add(bag.name())) {
        problems.add(
            Tag.DUPLICATE_PORT,
            bag.site(),
            "@Confluent takes the port \"%s\" twice. Remove one.",
            bag.name());
      } else {
        checkType(java, requireNonNull(model.ports().get(bag.name())), bag, problems);
      }
    }
    for (String input : inputs) {
      if (!misspelt && !taken.contains(input)) {
        problems.add(
            Tag.INCOMPLETE_CONFLUENT,
            own ? confluent.member() : model.element(),
            "@Confluent %s leaves out the input port \"%s\", whose messages a collision would lose."
                + " Add the parameter that @DeltaExt has for it.",
            confluent.name(),
            input);
      }
    }
  }

  private static void checkType(Java java, Port port, Parameter bag, Problems problems) {
    if (bag.kind().isIndexed() && !port.indexed()) {
      problems.add(
          Tag.TYPE_MISMATCH,
          bag.site(),
          "The port \"%s\" is a Bag in @DeltaExt, but an IndexedBag here. Make them the same.",
          port.name());
    }
    TypeMirror declared = port.type();
    if (declared == null || MessageTypes.of(java, bag) == null) {
      return;
    }
    TypeElement wrapper = Java.elementOf((DeclaredType) bag.type());
    if (!java.fits(java.types().getDeclaredType(wrapper, declared), bag.type())) {
      problems.add(
          Tag.TYPE_MISMATCH,
          bag.site(),
          "The port \"%s\" is a Bag<%s> in @DeltaExt, but a %s here. Make them the same.",
          port.name(),
          Java.show(declared),
          Java.show(bag.type()));
    }
  }
}
