package org.flatdevs.cells.file;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the types that need no configuration: numbers, booleans, strings, and arrays, lists and
 * unannotated records.
 */
final class PlainTypes {

  private static final ClassValue<Boolean> ANNOTATED =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> record) {
          return hasJacksonAnnotations(record);
        }
      };

  private PlainTypes() {}

  static boolean isRecord(JavaType type) {
    return type.getRawClass().isRecord() && !ANNOTATED.get(type.getRawClass());
  }

  static boolean hasJacksonAnnotations(Class<?> type) {
    for (AnnotatedElement[] elements :
        List.<AnnotatedElement[]>of(
            new AnnotatedElement[] {type},
            type.getDeclaredFields(),
            type.getDeclaredMethods(),
            type.getDeclaredConstructors())) {
      for (AnnotatedElement element : elements) {
        for (java.lang.annotation.Annotation annotation : element.getAnnotations()) {
          if (annotation.annotationType().getName().startsWith("com.fasterxml.")) {
            return true;
          }
        }
      }
    }
    return false;
  }

  static Map<String, JavaType> componentsOf(JavaType record) {
    Map<String, JavaType> components = new LinkedHashMap<>();
    for (RecordComponent component : record.getRawClass().getRecordComponents()) {
      components.put(
          component.getName(),
          TypeFactory.defaultInstance()
              .resolveMemberType(component.getGenericType(), record.getBindings()));
    }
    return components;
  }

  /**
   * Makes a value from a tree that has been fitted to its type, and which stands for some JSON of
   * the file.
   */
  static Object make(JsonNode tree, JavaType type, Json json) {
    Class<?> plain = MethodType.methodType(type.getRawClass()).unwrap().returnType();
    if (tree.isArray() && (plain.isArray() || plain == List.class)) {
      Object array =
          Array.newInstance(plain.isArray() ? plain.getComponentType() : Object.class, tree.size());
      for (int i = 0; i < tree.size(); i++) {
        Array.set(array, i, make(tree.get(i), type.getContentType(), json.at(i)));
      }
      return plain.isArray() ? array : List.of((Object[]) array);
    }
    if (tree.isObject() && isRecord(type)) {
      return makeRecord(tree, type, json);
    }
    return switch (tree.isNull() ? "" : plain.getName()) {
      case "int" -> tree.intValue();
      case "long" -> tree.longValue();
      case "double" -> tree.doubleValue();
      case "boolean" -> tree.booleanValue();
      case "java.lang.String" -> tree.textValue();
      default -> Beans.make(tree, type, json);
    };
  }

  private static Object makeRecord(JsonNode tree, JavaType type, Json json) {
    Map<String, JavaType> components = componentsOf(type);
    @Nullable Object[] arguments = new Object[components.size()];
    int next = 0;
    for (Map.Entry<String, JavaType> component : components.entrySet()) {
      JsonNode part = tree.path(component.getKey());
      // Only a constructor's preset can be null.
      arguments[next++] =
          part.isNull()
              ? null
              : make(part, component.getValue(), json.atComponent(component.getKey()));
    }
    try {
      return constructorOf(type.getRawClass()).newInstance(arguments);
    } catch (ReflectiveOperationException refused) {
      throw json.refusal(causeOf(refused, type.getRawClass()));
    }
  }

  /** The canonical constructor. */
  static Constructor<?> constructorOf(Class<?> record) {
    try {
      Constructor<?> constructor =
          record.getDeclaredConstructor(
              Stream.of(record.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.trySetAccessible();
      return constructor;
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError(record.getName(), impossible);
    }
  }

  /** Why a record could not be made, in its constructor's own words if it has any. */
  static String causeOf(ReflectiveOperationException refused, Class<?> record) {
    if (refused instanceof InvocationTargetException) {
      Throwable cause = requireNonNull(refused.getCause());
      return requireNonNullElse(cause.getMessage(), cause.toString());
    }
    return record.getName() + " cannot be made, since its module does not open its package.";
  }
}
