package org.flatdevs.state.internal.copy;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Copies a modeller's class, record or lambda by reflection. Its parts are its fields, inherited
 * ones included. Restoring never writes a final field; only filling a new object does.
 */
public final class FieldStrategy extends CopyStrategy {
  public final Class<?> type;
  private final Field[] fields;
  private final List<Field> fieldList;
  private final boolean[] isFinal;
  private volatile boolean isOpen;
  private volatile @Nullable Constructor<?> constructor;

  private FieldStrategy(Class<?> type, Field[] fields) {
    super(
        type.isRecord() || type.isHidden() ? Kind.IMMUTABLE : Kind.MUTABLE,
        type.isHidden() ? null : type.getName());
    this.type = type;
    this.fields = fields;
    fieldList = List.of(fields);
    isFinal = new boolean[fields.length];
    for (int part = 0; part < fields.length; part++) {
      isFinal[part] = Modifier.isFinal(fields[part].getModifiers());
    }
  }

  /** Whether a class inherits fields from the JDK, which are closed. */
  static boolean hasClosedFields(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .filter(CopyStrategies::isJdk)
        .flatMap(level -> Stream.of(level.getDeclaredFields()))
        .anyMatch(field -> !Modifier.isStatic(field.getModifiers()));
  }

  /** The strategy for the fields that the modeller declared. */
  static FieldStrategy of(Class<?> type) {
    // Reflection promises no order, and a file needs one.
    Comparator<Field> order = Comparator.comparing(Field::getName);
    if (type.isRecord()) {
      List<String> names =
          Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList();
      order = Comparator.comparingInt(field -> names.indexOf(field.getName()));
    }
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = type; !CopyStrategies.isJdk(level); level = level.getSuperclass()) {
      Stream.of(level.getDeclaredFields())
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .sorted(order)
          .forEach(fields::add);
    }
    return new FieldStrategy(type, fields.toArray(Field[]::new));
  }

  public int fieldCount() {
    return fields.length;
  }

  public List<Field> fields() {
    return fieldList;
  }

  /**
   * Gains access to the fields, which must come before any other use.
   *
   * @param opener is asked to open a class's package to this module, if that is not yet so
   * @return false if a named module keeps them closed
   */
  public boolean open(Consumer<Class<?>> opener) {
    if (!isOpen) {
      Stream.of(fields)
          .<Class<?>>map(Field::getDeclaringClass)
          .filter(
              owner ->
                  !owner
                      .getModule()
                      .isOpen(owner.getPackageName(), FieldStrategy.class.getModule()))
          .forEach(opener);
      isOpen = Stream.of(fields).allMatch(Field::trySetAccessible);
    }
    return isOpen;
  }

  @Override
  public @Nullable Object[] partsOf(Object object) {
    @Nullable Object[] parts = new Object[fields.length];
    try {
      for (int part = 0; part < parts.length; part++) {
        parts[part] = fields[part].get(object);
      }
    } catch (IllegalAccessException impossible) {
      throw new LinkageError(type.getName(), impossible);
    }
    return parts;
  }

  @Override
  public boolean isFixed(int part) {
    return isFinal[part];
  }

  @Override
  public void restore(Object object, @Nullable Object[] parts) {
    for (int part = 0; part < fields.length; part++) {
      if (!isFinal[part]) {
        set(fields[part], object, parts[part]);
      }
    }
  }

  /** Sets the final fields that do not yet hold these parts. */
  public void setFinalFields(Object object, @Nullable Object[] parts) {
    @Nullable Object[] now = partsOf(object);
    for (int part = 0; part < fields.length; part++) {
      Object held = now[part];
      boolean same =
          held == parts[part]
              || (held != null
                  && !CopyStrategies.isObject(held)
                  && Values.areEqual(held, parts[part]));
      if (isFinal[part] && !same) {
        set(fields[part], object, parts[part]);
      }
    }
  }

  private static void set(Field field, Object object, @Nullable Object value) {
    try {
      field.set(object, value);
    } catch (IllegalAccessException denied) {
      Module own = FieldStrategy.class.getModule();
      throw new IllegalArgumentException(
          "this JVM forbids setting the final field "
              + field.getDeclaringClass().getName()
              + "."
              + field.getName()
              + " of a new object. Make its class a record, or run java with"
              + " --enable-final-field-mutation="
              + (own.isNamed() ? own.getName() : "ALL-UNNAMED")
              + ".",
          denied);
    }
  }

  /** A record is made by its constructor. No constructor of any other class is run. */
  @Override
  public Object create(@Nullable Object[] details, @Nullable Object[] parts) {
    try {
      Constructor<?> known = constructor;
      if (known == null) {
        known =
            type.isRecord()
                ? type.getDeclaredConstructor(
                    Stream.of(fields).map(Field::getType).toArray(Class<?>[]::new))
                : SerialHooks.bareConstructor(type);
        known.trySetAccessible();
        constructor = known;
      }
      return known.newInstance(type.isRecord() ? parts : NO_PARTS);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalArgumentException(
          "a "
              + type.getName()
              + " cannot be made again: "
              + requireNonNullElse(failure.getCause(), failure),
          failure);
    }
  }
}
