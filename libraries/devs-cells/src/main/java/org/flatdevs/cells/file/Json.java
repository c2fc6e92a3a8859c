package org.flatdevs.cells.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** A value of a scenario with its place. Each reading method refuses a value of another kind. */
record Json(JsonNode node, Place place, JsonSource source) {
  Json at(String key) {
    return new Json(node.path(key), place.at(key), source);
  }

  Json at(int position) {
    return new Json(node.path(position), place.at(position), source);
  }

  /** The value for a component of a record, however its key is spelt. */
  Json atComponent(String name) {
    if (!node.has(name)) {
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        if (Spelling.loose(field.getKey()).equals(Spelling.loose(name))) {
          return at(field.getKey());
        }
      }
    }
    return at(name);
  }

  /** A null counts as no value, as it does in a patch. */
  boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  IllegalArgumentException refusal(String cause) {
    return source.refusal(place, cause);
  }

  IllegalArgumentException mustBe(String kind) {
    return refusal(
        node.isMissingNode()
            ? "it is missing, and must be " + kind + "."
            : "it must be "
                + kind
                + ", but is "
                + (node.isContainerNode() || node.isPojo()
                    ? (node.isObject() ? "an object" : "an array")
                    : TextFile.brief(node))
                + ".");
  }

  List<String> keys() {
    if (!node.isObject()) {
      throw mustBe("an object");
    }
    List<String> keys = new ArrayList<>();
    node.fieldNames().forEachRemaining(keys::add);
    return keys;
  }

  List<Json> elements() {
    if (!node.isArray()) {
      throw mustBe("an array");
    }
    List<Json> elements = new ArrayList<>();
    for (int position = 0; position < node.size(); position++) {
      elements.add(at(position));
    }
    return elements;
  }

  String text() {
    if (!node.isTextual()) {
      throw mustBe("a string");
    }
    return node.textValue();
  }

  boolean truth() {
    if (!node.isBoolean()) {
      throw mustBe("true or false");
    }
    return node.booleanValue();
  }

  double real() {
    if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
      throw mustBe("a finite number");
    }
    return node.doubleValue();
  }

  /** A whole number of at most so many bits, with its sign. */
  long whole(int bits) {
    if (!node.isNumber() || !node.canConvertToExactIntegral()) {
      throw mustBe("a whole number");
    }
    if (node.bigIntegerValue().bitLength() >= bits) {
      throw mustBe("a whole number of at most " + bits + " bits");
    }
    return node.longValue();
  }

  int whole() {
    return (int) whole(Integer.SIZE);
  }

  int[] wholes() {
    List<Json> elements = elements();
    int[] numbers = new int[elements.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = elements.get(i).whole();
    }
    return numbers;
  }

  /** Refuses a key that is nearly a known one, and warns of any other that is not known. */
  void checkKeys(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        at(key).ignore(known);
      }
    }
  }

  /** Does what {@link #checkKeys} does, for the key of this value. */
  void ignore(Collection<String> known) {
    String key = place.step().toString();
    for (String candidate : known) {
      if (Spelling.isNearMiss(key, candidate)) {
        throw refusal("this key is not known. Did you mean \"" + candidate + "\"?");
      }
    }
    source.warn(place, "the key " + TextFile.quote(key) + " is not read.");
  }

  /** This value as a merge patch on another, by RFC 7386. */
  Json over(JsonNode base) {
    return new Json(merge(base, node), place, source);
  }

  private static JsonNode merge(JsonNode base, JsonNode patch) {
    if (!patch.isObject()) {
      return patch;
    }
    ObjectNode merged = JsonNodeFactory.instance.objectNode();
    if (base instanceof ObjectNode object) {
      merged.setAll(object);
    }
    for (Map.Entry<String, JsonNode> change : patch.properties()) {
      if (change.getValue().isNull()) {
        merged.remove(change.getKey());
      } else {
        merged.set(change.getKey(), merge(merged.path(change.getKey()), change.getValue()));
      }
    }
    return merged;
  }
}
