package org.flatdevs.processor.check;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.flatdevs.processor.lang.Access;
import org.flatdevs.processor.lang.Java;
import org.flatdevs.processor.model.Couple;
import org.flatdevs.processor.model.CoupledModel;
import org.flatdevs.processor.model.Endpoint;
import org.flatdevs.processor.model.Port;
import org.flatdevs.processor.read.Catalog;
import org.flatdevs.processor.report.Problems;
import org.flatdevs.processor.report.Tag;

/** Refuses a coupled model's port whose type is neither declared nor follows from its couplings. */
final class UntypedPorts {
  private UntypedPorts() {}

  /**
   * Unless the model is {@code wellWired}, a port with no couplings may only have a misspelt one.
   */
  static void check(
      Catalog catalog, PortTypes types, CoupledModel model, boolean wellWired, Problems problems) {
    Access access = new Access(catalog.java(), model.element());
    for (Port port : model.ports().values()) {
      Optional<TypeMirror> type = types.of(model, port);
      if (type.isPresent()) {
        access
            .hiddenPart(type.get())
            .ifPresent(
                hidden ->
                    problems.add(
                        Tag.INACCESSIBLE_TYPE,
                        port.site(),
                        "The port \"%s\" carries %s, which the package of %s cannot name. Make that"
                            + " type visible, or give the port another with type = ....",
                        port.name(),
                        hidden.getQualifiedName(),
                        model.name()));
        continue;
      }
      PortTypes.Candidates candidates = types.candidates(model, port);
      if (candidates.complete()
          && (wellWired || !candidates.types().isEmpty() || !isMeant(model, port))) {
        problems.add(
            Tag.UNTYPED_PORT,
            port.site(),
            "The type of the %s port \"%s\" cannot be inferred: %s",
            port.direction().word(),
            port.name(),
            reason(port, candidates.types()));
      }
    }
  }

  /** Whether some faulty coupling may have been meant for this port. */
  private static boolean isMeant(CoupledModel model, Port port) {
    return model.couples().stream()
        .anyMatch(
            couple ->
                !couple.whole()
                    || Stream.concat(couple.from().stream(), couple.to().stream())
                        .map(Couple.End::endpoint)
                        .filter(Endpoint::isOwn)
                        .anyMatch(
                            end ->
                                end.port().equals(port.name())
                                    || !model.ports().containsKey(end.port())));
  }

  private static String reason(Port port, List<TypeMirror> types) {
    if (types.isEmpty()) {
      return "it is coupled to no typed port inside. Couple it, or add type = Job.class.";
    }
    String list = types.stream().map(Java::show).distinct().sorted().collect(joining(" and "));
    return port.isInput()
        ? "its targets take "
            + list
            + ", and none of these fits them all. Translate with via, or add a type = ... that"
            + " does."
        : "its sources send "
            + list
            + ", and none of these holds them all. Translate with via, or add a type = ... that"
            + " does.";
  }
}
