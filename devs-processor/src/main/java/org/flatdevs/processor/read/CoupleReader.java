package org.flatdevs.processor.read;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import org.flatdevs.processor.lang.Annotations;
import org.flatdevs.processor.model.Couple;
import org.flatdevs.processor.model.Couple.End;
import org.flatdevs.processor.model.Helper;
import org.flatdevs.processor.report.Site;
import org.flatdevs.processor.report.Tag;

/** Reads one {@code @Couple}: its endpoints, and the methods that it names. */
final class CoupleReader {
  private final Reading reading;
  private final HelperReader helpers;

  CoupleReader(Reading reading) {
    this.reading = reading;
    helpers = new HelperReader(reading);
  }

  Couple read(TypeElement owner, AnnotationMirror annotation) {
    Site site = Site.of(owner, annotation);
    if (!reading.isResolved(annotation, reading.locate(site))) {
      return new Couple(List.of(), List.of(), null, null, false, false, false);
    }
    int errorsBefore = reading.problems.errors();
    List<End> from = ends(site, annotation, "from");
    List<End> to = ends(site, annotation, "to");
    boolean endsRead = reading.problems.errors() == errorsBefore;

    AnnotationValue viaValue = Annotations.value(annotation, "via");
    String viaName = Annotations.text(viaValue);
    Helper via = viaName.isEmpty() ? null : helpers.via(viaName, reading.locate(site.at(viaValue)));

    AnnotationValue linksValue = Annotations.value(annotation, "links");
    String linksName = Annotations.text(linksValue);
    Helper links =
        linksName.isEmpty() || !endsRead
            ? null
            : helpers.links(
                linksName, Couple.variables(from, to).size(), reading.locate(site.at(linksValue)));

    boolean whole = reading.problems.errors() == errorsBefore;
    return new Couple(from, to, via, links, whole, !viaName.isEmpty(), !linksName.isEmpty());
  }

  private List<End> ends(Site couple, AnnotationMirror annotation, String attribute) {
    List<AnnotationValue> values = Annotations.values(annotation, attribute);
    if (values.isEmpty()) {
      reading.problems.add(
          Tag.MALFORMED_ENDPOINT,
          reading.locate(couple.at(Annotations.value(annotation, attribute))),
          "\"%s\" names no endpoint. Give it one, such as \"server.done\".",
          attribute);
    }
    List<End> ends = new ArrayList<>();
    for (AnnotationValue value : values) {
      Site site = reading.locate(couple.at(value));
      String text = Annotations.text(value);
      EndpointParser.Result result = EndpointParser.parse(text);
      if (result instanceof EndpointParser.Parsed parsed) {
        ends.add(new End(parsed.endpoint(), site));
      } else if (result instanceof EndpointParser.TooDeep deep) {
        reading.problems.add(
            Tag.NESTED_ENDPOINT,
            site,
            "%s reaches inside the component \"%s\", but a coupling joins the ports of one level."
                + " Give that component a port of its own, and couple to that.",
            reading.quote(text),
            deep.component());
      } else if (result instanceof EndpointParser.Malformed malformed) {
        reading.problems.add(
            Tag.MALFORMED_ENDPOINT,
            site,
            "%s is not an endpoint: at character %d, expected %s. Endpoints look like \"jobs\","
                + " \"server.done\" or \"stages[i+1].in\".",
            reading.quote(text),
            malformed.position() + 1,
            malformed.expected());
      }
    }
    return ends;
  }
}
