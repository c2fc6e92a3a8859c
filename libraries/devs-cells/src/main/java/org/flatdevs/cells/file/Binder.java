package org.flatdevs.cells.file;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a modeller's states, vicinities and models from JSON. Each key and each simple value is
 * checked here, where its place is known, before anything is built.
 */
final class Binder {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private static final Map<Class<?>, Integer> WHOLE_BITS =
      Map.of(byte.class, 8, short.class, 16, int.class, 32, long.class, 64);

  private record Request(JavaType type, JsonKey json) {}

  /** Equal JSON gives one object, which cells then share. */
  private final Map<Request, Object> made = new HashMap<>();

  private final Map<JavaType, Map<String, JavaType>> properties = new HashMap<>();
  private final Map<JavaType, JsonNode> presets = new HashMap<>();

  /** Makes a value, or the type's default value if there is no JSON. */
  Object value(Json json, JavaType type) {
    return make(
        json.isPresent() ? json : new Json(zeroOf(type, 0), json.place(), json.source()),
        type,
        false,
        false);
  }

  /**
   * Makes a model from its {@code config}.
   *
   * @param inheritsAnothers whether the default configuration has another model, whose keys this
   *     one may not know
   */
  Object model(Json config, JavaType type, boolean inheritsAnothers) {
    boolean isRead =
        config.isPresent() && (config.node().isObject() || !propertiesOf(type).isEmpty());
    if (config.isPresent() && !isRead) {
      config.ignore(List.of());
    }
    return make(
        isRead ? config : new Json(NODES.objectNode(), config.place(), config.source()),
        type,
        true,
        inheritsAnothers);
  }

  private Object make(Json json, JavaType type, boolean isModel, boolean inheritsAnothers) {
    Request request = new Request(type, new JsonKey(json.node()));
    Object value = made.get(request);
    if (value == null) {
      JsonNode fitted =
          isModel && json.node().isObject()
              ? fitObject(json, type, inheritsAnothers)
              : fit(json, type);
      value = PlainTypes.make(fitted, type, json);
      made.put(request, value);
    }
    return value;
  }

  private JsonNode fit(Json json, JavaType type) {
    Class<?> plain = MethodType.methodType(type.getRawClass()).unwrap().returnType();
    Integer bits = WHOLE_BITS.get(plain);
    if (bits != null) {
      return LongNode.valueOf(json.whole(bits));
    }
    if (plain == double.class || plain == float.class) {
      if (plain == float.class && Float.isInfinite((float) json.real())) {
        throw json.mustBe("within the range of a float");
      }
      return DoubleNode.valueOf(json.real());
    }
    if (plain == boolean.class || plain == String.class) {
      return plain == String.class
          ? TextNode.valueOf(json.text())
          : BooleanNode.valueOf(json.truth());
    }
    if (type.isCollectionLikeType() || type.isArrayType()) {
      ArrayNode array = NODES.arrayNode();
      for (Json element : json.elements()) {
        array.add(fit(element, type.getContentType()));
      }
      return array;
    }
    if (type.isMapLikeType()) {
      ObjectNode object = NODES.objectNode();
      for (String key : json.keys()) {
        object.set(key, fit(json.at(key), type.getContentType()));
      }
      return object;
    }
    if (json.node().isNull()) {
      throw json.mustBe("a " + plain.getSimpleName());
    }
    return plain.isRecord()
            && json.node().isObject()
            && !plain.isAnnotationPresent(JsonDeserialize.class)
        ? fitObject(json, type, false)
        : json.node();
  }

  private JsonNode fitObject(Json json, JavaType type, boolean inheritsAnothers) {
    Map<String, JavaType> known = propertiesOf(type);
    ObjectNode fitted = NODES.objectNode();
    for (String key : json.keys()) {
      String name = nameFor(key, known.keySet());
      if (name != null && fitted.has(name)) {
        throw json.at(key)
            .refusal(
                "another key, here or in the default, also sets \""
                    + name
                    + "\". Spell both alike.");
      } else if (name != null) {
        fitted.set(name, fit(json.at(key), requireNonNull(known.get(name))));
      } else if (!inheritsAnothers || !json.source().isInherited(json.place().at(key))) {
        json.at(key).ignore(known.keySet());
      }
    }
    for (String name : known.keySet()) {
      if (!fitted.has(name)) {
        JsonNode preset = presets.computeIfAbsent(type, Binder::presetOf).path(name);
        if (preset.isMissingNode()) {
          throw json.refusal(
              "it lacks \""
                  + name
                  + "\", which "
                  + type.getRawClass().getSimpleName()
                  + " needs. A constructor with no parameters would give a default.");
        }
        fitted.set(name, preset);
      }
    }
    return fitted;
  }

  /** The property that a key means, if any. */
  static @Nullable String nameFor(String key, Set<String> names) {
    if (names.contains(key)) {
      return key;
    }
    List<String> alike =
        names.stream().filter(name -> Spelling.loose(name).equals(Spelling.loose(key))).toList();
    return alike.size() == 1 ? alike.get(0) : null;
  }

  Map<String, JavaType> propertiesOf(JavaType type) {
    Map<String, JavaType> known = properties.get(type);
    if (known == null) {
      known = PlainTypes.isRecord(type) ? PlainTypes.componentsOf(type) : Beans.propertiesOf(type);
      properties.put(type, known);
    }
    return known;
  }

  /** What a constructor with no parameters makes, or a missing node. */
  private static JsonNode presetOf(JavaType type) {
    try {
      Constructor<?> constructor = type.getRawClass().getDeclaredConstructor();
      return constructor.trySetAccessible()
          ? Beans.MAPPER.valueToTree(constructor.newInstance())
          : MissingNode.getInstance();
    } catch (NoSuchMethodException none) {
      return MissingNode.getInstance();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalArgumentException(
          "The constructor of " + type.getRawClass().getName() + " failed: " + failure.getCause(),
          failure);
    }
  }

  /**
   * The preset value of a record; or else zero, false, nothing or the first constant, in every
   * component.
   */
  private JsonNode zeroOf(JavaType type, int depth) {
    Class<?> plain = MethodType.methodType(type.getRawClass()).wrap().returnType();
    if (Number.class.isAssignableFrom(plain) || plain.isEnum()) {
      return IntNode.valueOf(0);
    }
    if (plain == Boolean.class || plain == String.class) {
      return plain == String.class ? TextNode.valueOf("") : BooleanNode.FALSE;
    }
    if (type.isCollectionLikeType() || type.isArrayType()) {
      return NODES.arrayNode();
    }
    ObjectNode zero = NODES.objectNode();
    if (plain.isRecord()
        && depth < 10
        && presets.computeIfAbsent(type, Binder::presetOf).isMissingNode()) {
      propertiesOf(type).forEach((name, part) -> zero.set(name, zeroOf(part, depth + 1)));
    }
    return zero;
  }
}
