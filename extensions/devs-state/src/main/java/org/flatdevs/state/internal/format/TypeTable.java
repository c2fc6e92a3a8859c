package org.flatdevs.state.internal.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flatdevs.state.internal.copy.CopyStrategies;
import org.flatdevs.state.internal.copy.CopyStrategy;
import org.flatdevs.state.internal.copy.FieldStrategy;
import org.flatdevs.state.internal.image.Scope;

/**
 * The types of the nodes in one run of bytes. Each is described where it is first used, and after
 * that goes by its number.
 */
final class TypeTable {
  // How a type is described.
  private static final int LISTED = 0;
  private static final int ARRAY = 1;
  private static final int FIELDS = 2;

  /** Such an object cannot be made, so the reader must already have it. */
  private static final int KEPT = 3;

  private static final ClassValue<List<String>> FIELD_NAMES =
      new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
          return ((FieldStrategy) CopyStrategies.of(type))
              .fields().stream()
                  .map(field -> field.getType().getTypeName() + " " + field.getName())
                  .toList();
        }
      };

  private final List<CopyStrategy> agreed;
  private final List<CopyStrategy> described = new ArrayList<>();
  private final ModelClasses classes;
  private final Scope scope;

  /** The {@code agreed} types are known to both sides, and have the first numbers. */
  TypeTable(List<CopyStrategy> agreed, ModelClasses classes, Scope scope) {
    this.agreed = agreed;
    this.classes = classes;
    this.scope = scope;
  }

  /** Writes a node's type. An unknown strategy stands for an object that is kept. */
  void write(CopyStrategy strategy, Class<?> type, ByteWriter out) {
    int number = agreed.indexOf(strategy);
    if (number >= 0 || described.contains(strategy)) {
      out.count(number >= 0 ? number : agreed.size() + described.indexOf(strategy));
      return;
    }
    out.count(agreed.size() + described.size());
    described.add(strategy);
    if (strategy == CopyStrategies.UNKNOWN) {
      out.count(KEPT);
    } else if (type.isArray() || strategy instanceof FieldStrategy) {
      out.count(type.isArray() ? ARRAY : FIELDS);
      out.text(ValueFormat.nameOf(type, classes));
      if (!type.isArray()) {
        out.count(FIELD_NAMES.get(type).size());
        FIELD_NAMES.get(type).forEach(out::text);
      }
    } else {
      out.count(LISTED);
      out.text(requireNonNull(strategy.name));
    }
  }

  CopyStrategy read(ByteReader in) {
    int number = in.index(agreed.size() + described.size() + 1) - agreed.size();
    if (number == described.size()) {
      described.add(readDescription(in));
    }
    return number < 0 ? agreed.get(number + agreed.size()) : described.get(number);
  }

  private CopyStrategy readDescription(ByteReader in) {
    int form = in.index(KEPT + 1);
    if (form == KEPT) {
      return CopyStrategies.UNKNOWN;
    }
    String name = in.text();
    if (form == LISTED) {
      return CopyStrategies.listed(name)
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "it is damaged: there is no kind of object called " + name + "."));
    }
    Class<?> type = ValueFormat.classNamed(name, classes);
    CopyStrategy strategy = CopyStrategies.of(type);
    ByteReader.require(
        form == ARRAY ? type.isArray() : strategy instanceof FieldStrategy,
        "a " + name + " cannot be made");
    if (strategy instanceof FieldStrategy fields) {
      requireFields(fields, Stream.generate(in::text).limit(in.length(1)).toList());
    }
    return strategy;
  }

  private void requireFields(FieldStrategy strategy, List<String> stored) {
    List<String> own = FIELD_NAMES.get(strategy.type);
    if (!own.equals(stored)) {
      Optional<String> gained = own.stream().filter(field -> !stored.contains(field)).findFirst();
      Optional<String> lost = stored.stream().filter(field -> !own.contains(field)).findFirst();
      throw new IllegalArgumentException(
          "the fields of "
              + strategy.type.getName()
              + " have changed."
              + gained.map(field -> " It has gained " + field + ".").orElse("")
              + lost.map(field -> " It has lost " + field + ".").orElse(""));
    }
    if (!strategy.open(scope.opener())) {
      throw new IllegalArgumentException(
          strategy.type.getName()
              + " is closed to reflection. Open its package to org.flatdevs.state.");
    }
  }
}
