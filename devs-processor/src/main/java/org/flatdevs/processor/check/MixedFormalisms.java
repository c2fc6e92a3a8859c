package org.flatdevs.processor.check;

import javax.lang.model.type.DeclaredType;
import org.flatdevs.processor.model.AtomicModel;
import org.flatdevs.processor.model.Component;
import org.flatdevs.processor.model.CoupledModel;
import org.flatdevs.processor.model.Model;
import org.flatdevs.processor.model.Role;
import org.flatdevs.processor.read.Catalog;
import org.flatdevs.processor.report.Problems;
import org.flatdevs.processor.report.Tag;

/** Refuses a tree with two formalisms, and warns of a confluent function in a Classic one. */
final class MixedFormalisms {
  private MixedFormalisms() {}

  static void check(Catalog catalog, CoupledModel model, Problems problems) {
    for (Component component : model.components().values()) {
      for (DeclaredType type : component.types()) {
        Model child = catalog.model(type);
        if (child instanceof CoupledModel coupled
            && coupled.ties().classic() != model.ties().classic()) {
          problems.add(
              Tag.MIXED_FORMALISM,
              component.field(),
              "%s is %s DEVS, but its component \"%s\" is a %s, which is %s. Give both the same"
                  + " formalism.",
              model.name(),
              formalism(model),
              component.name(),
              child.name(),
              formalism(coupled));
        } else if (child instanceof AtomicModel atomic
            && model.ties().classic()
            && atomic.has(Role.CONFLUENT)) {
          problems.add(
              Tag.UNUSED_CONFLUENT,
              component.field(),
              "The @Confluent of %s never runs in Classic DEVS, where an imminent model that"
                  + " receives input takes @DeltaExt. Handle the collision there.",
              child.name());
        }
      }
    }
  }

  private static String formalism(CoupledModel model) {
    return model.ties().classic() ? "Classic" : "Parallel";
  }
}
