package org.flatdevs.processor.check;

import java.util.Set;
import org.flatdevs.processor.model.Couple;
import org.flatdevs.processor.model.Couple.End;
import org.flatdevs.processor.report.Problems;
import org.flatdevs.processor.report.Tag;

/**
 * Refuses a component that influences itself, and an input that runs straight to an output. Where
 * several sources meet several targets such pairs are skipped, as in any pattern, so long as each
 * endpoint has some other partner.
 */
final class ForbiddenPairs {
  private ForbiddenPairs() {}

  static void check(Couple couple, Set<End> sound, Problems problems) {
    for (End source : couple.from()) {
      boolean stranded =
          couple.to().stream().noneMatch(t -> source.endpoint().mayFeed(t.endpoint()));
      for (End target : couple.to()) {
        if (!source.endpoint().mayFeed(target.endpoint())
            && sound.contains(source)
            && sound.contains(target)
            && (stranded
                || couple.from().stream()
                    .noneMatch(s -> s.endpoint().mayFeed(target.endpoint())))) {
          report(source, target, problems);
        }
      }
    }
  }

  private static void report(End source, End target, Problems problems) {
    if (source.endpoint().isOwn()) {
      problems.add(
          Tag.INPUT_TO_OUTPUT,
          target.site(),
          "The input \"%s\" runs straight to the output \"%s\", which DEVS does not allow. Put a"
              + " component between them, or couple the two sides in the parent.",
          source.endpoint(),
          target.endpoint());
    } else {
      problems.add(
          Tag.SELF_COUPLING,
          target.site(),
          "\"%s\" to \"%s\" makes a component influence itself, which DEVS does not allow. Keep"
              + " the message in its state, or send it through another component.",
          source.endpoint(),
          target.endpoint());
    }
  }
}
