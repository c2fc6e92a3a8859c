package org.flatdevs.internal.place;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.flatdevs.internal.engine.ModelList;
import org.flatdevs.internal.engine.ModelType;
import org.flatdevs.internal.type.DescribedType;

/** Finds the ports of the fixed models from which a message may reach a population. */
public final class PopulationReach {
  private final Rules rules;

  /** For each coupled type, the inputs that may lead to one inside it. */
  private final Map<DescribedType, BitSet> inwards = new HashMap<>();

  public PopulationReach(Places places, ModelType[] types) {
    rules = places.rules;
    // A type may contain itself, so this goes round until nothing more is found.
    for (boolean isNew = true; isNew; ) {
      isNew = false;
      for (int number = types.length - 1; number >= 0; number--) {
        isNew |= !types[number].isAtomic() && search((DescribedType) types[number]);
      }
    }
  }

  private boolean search(DescribedType coupled) {
    BitSet found = inwards.computeIfAbsent(coupled, type -> new BitSet());
    int before = found.cardinality();
    Rule[][] entries = rules.entriesOf(coupled);
    for (int port = 0; port < entries.length; port++) {
      found.set(port, Stream.of(entries[port]).anyMatch(rule -> leadsInwards(coupled, rule)));
    }
    return found.cardinality() > before;
  }

  private boolean leadsInwards(DescribedType coupled, Rule rule) {
    return !coupled.isFixed(rule.row)
        || coupled.components().get(rule.row.to().component()).types().stream()
            .anyMatch(target -> fromInput(target, rule.portIn(target)));
  }

  public boolean fromInput(DescribedType type, int port) {
    BitSet found = inwards.get(type);
    return found != null && found.get(port);
  }

  /** An answer for each output port of the fixed models, by its number. */
  public boolean[] fromOutputs(Places places, ModelList list) {
    boolean[] reaches = new boolean[list.outputCount()];
    for (int model = 1; model < list.size(); model++) {
      Place place = places.at(model);
      Place parent = requireNonNull(place.parent);
      for (int port = 0; port < place.exits.length; port++) {
        for (Rule rule : place.exits[port]) {
          reaches[list.outputBase[model] + port] |=
              rule.row.to().isOwn()
                  ? reaches[list.outputBase[parent.number] + rule.portIn(parent.type)]
                  : leadsInwards(parent.type, rule);
        }
      }
    }
    return reaches;
  }
}
