package org.flatdevs.cells.file;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Jackson's own binding, for the types that are not {@link PlainTypes}. It takes a third of a
 * second to load, so most scenarios never touch it.
 */
final class Beans {
  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .build();

  private Beans() {}

  static Map<String, JavaType> propertiesOf(JavaType type) {
    Map<String, JavaType> known = new LinkedHashMap<>();
    for (BeanPropertyDefinition property :
        MAPPER.getDeserializationConfig().introspect(type).findProperties()) {
      if (property.couldDeserialize()) {
        known.put(property.getName(), property.getPrimaryType());
      }
    }
    return known;
  }

  /** Makes a value from a tree, which stands for some JSON of the file. */
  static Object make(JsonNode tree, JavaType type, Json json) {
    try {
      Object value = MAPPER.treeToValue(tree, type);
      if (value == null) {
        throw json.mustBe("a " + type.getRawClass().getSimpleName());
      }
      return value;
    } catch (JsonProcessingException refused) {
      if (type.isEnumType() && !PlainTypes.hasJacksonAnnotations(type.getRawClass())) {
        throw json.mustBe(
            "one of "
                + Stream.of(type.getRawClass().getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .collect(joining(", ")));
      }
      Place place = json.place();
      if (refused instanceof JsonMappingException mapping) {
        for (JsonMappingException.Reference step : mapping.getPath()) {
          place =
              place.at(
                  step.getFieldName() != null ? step.getFieldName() : (Object) step.getIndex());
        }
      }
      throw json.source().refusal(place, causeOf(refused));
    }
  }

  /** A constructor's own complaint says more than Jackson's wrapping of it. */
  static String causeOf(JsonProcessingException refused) {
    Throwable cause = refused.getCause();
    return refused instanceof ValueInstantiationException
            && cause != null
            && cause.getMessage() != null
        ? cause.getMessage()
        : String.valueOf(refused.getOriginalMessage());
  }
}
