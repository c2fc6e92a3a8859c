package org.flatdevs.processor.check;

import org.flatdevs.processor.model.CoupledModel;
import org.flatdevs.processor.read.Catalog;
import org.flatdevs.processor.report.Problems;
import org.flatdevs.processor.report.Tag;

/** Refuses a coupled model whose adapter would overflow the constant pool of a class file. */
final class OversizedModel {
  /** The pool has 65,535 entries. A member takes up to four, and a type about twice that. */
  private static final int MAX_MEMBERS = 15_000;

  private OversizedModel() {}

  static void check(Catalog catalog, CoupledModel model, Problems problems) {
    int helpers =
        model.viaMethods().size() + model.linksMethods().size() + model.byMethods().size();
    int members =
        model.components().size()
            + 2 * (model.ports().size() + helpers + catalog.children(model.element()).size());
    if (members > MAX_MEMBERS) {
      problems.add(
          Tag.TOO_LARGE,
          model.element(),
          "%s has %,d members, counting each component once, and each port, named method and type"
              + " of component twice. The limit is %,d. Put components in a List, or split it.",
          model.name(),
          members,
          MAX_MEMBERS);
    }
  }
}
