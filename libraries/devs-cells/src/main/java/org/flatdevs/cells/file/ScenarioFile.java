package org.flatdevs.cells.file;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.SpaceBuilder;

/**
 * Reads the JSON scenarios of Cadmium 2, for grids and for graphs. A reader is immutable: each
 * {@code with} method gives a changed copy.
 *
 * <p>A scenario's {@code config} fills in the components of a model's record, and its states and
 * vicinities are read into the types that the model declares. A file may have 256 MB, and 100
 * levels of objects and arrays.
 *
 * @param <S> the state of a cell
 * @param <V> the type of the vicinities
 */
public final class ScenarioFile<S, V> {
  private final ModelTypes types;
  private final List<Map.Entry<String, String>> replacements;
  private final List<Map.Entry<String, Path>> values;
  private final Consumer<String> warnings;

  private ScenarioFile(
      ModelTypes types,
      List<Map.Entry<String, String>> replacements,
      List<Map.Entry<String, Path>> values,
      Consumer<String> warnings) {
    this.types = types;
    this.replacements = replacements;
    this.values = values;
    this.warnings = warnings;
  }

  /**
   * Makes a reader for scenarios that have one model, whatever they call it.
   *
   * @param <S> the state of a cell
   * @param <V> the type of the vicinities
   * @param model its class
   * @return the reader
   */
  public static <S, V> ScenarioFile<S, V> of(Class<? extends CellModel<S, V>> model) {
    return of("", model);
  }

  /**
   * Makes a reader that knows one model by name.
   *
   * @param <S> the state of a cell
   * @param <V> the type of the vicinities
   * @param name the value of {@code model}, which is {@code default} where a scenario gives none
   * @param model its class
   * @return the reader
   */
  public static <S, V> ScenarioFile<S, V> of(String name, Class<? extends CellModel<S, V>> model) {
    return new ScenarioFile<>(ModelTypes.of(name, model), List.of(), List.of(), ScenarioFile::log);
  }

  private static void log(String warning) {
    System.getLogger(ScenarioFile.class.getName()).log(System.Logger.Level.WARNING, warning);
  }

  /**
   * Adds a model.
   *
   * @param name the value of {@code model}
   * @param model its class
   * @return the changed reader
   */
  public ScenarioFile<S, V> withModel(String name, Class<? extends CellModel<S, V>> model) {
    return new ScenarioFile<>(types.and(name, model), replacements, values, warnings);
  }

  /**
   * Replaces a value of the file, as a sweep must.
   *
   * @param path the way to a value that the file has or that a configuration inherits, such as
   *     {@code cells.default.config.rec}
   * @param json the new value. A string needs no quotes
   * @return the changed reader
   */
  public ScenarioFile<S, V> withReplacement(String path, String json) {
    return new ScenarioFile<>(types, plus(replacements, Map.entry(path, json)), values, warnings);
  }

  /**
   * Takes one field of the first states from a file of {@link CellValues}.
   *
   * @param field a component of the state, or {@code value} for a state that is itself a number, a
   *     boolean or an enum
   * @param file a CSV file or an ESRI ASCII grid
   * @return the changed reader
   */
  public ScenarioFile<S, V> withValues(String field, Path file) {
    return new ScenarioFile<>(types, replacements, plus(values, Map.entry(field, file)), warnings);
  }

  /**
   * Says where warnings go, such as that of a key which is not read. By default they go to the
   * {@link System.Logger}.
   *
   * @param warnings takes each as one line
   * @return the changed reader
   */
  public ScenarioFile<S, V> withWarnings(Consumer<String> warnings) {
    return new ScenarioFile<>(types, replacements, values, requireNonNull(warnings, "warnings"));
  }

  private static <T> List<T> plus(List<T> list, T more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }

  /**
   * Reads a scenario.
   *
   * @param file the JSON file
   * @return its layout, to change further or to build
   * @throws IllegalArgumentException with the line, the key and the cause, if the file cannot be
   *     taken
   */
  public SpaceBuilder<S, V> read(Path file) {
    JsonSource source = new JsonSource(file, warnings);
    for (Map.Entry<String, String> replacement : replacements) {
      source.replace(replacement.getKey(), replacement.getValue());
    }
    SpaceBuilder<S, V> builder = new ScenarioReader<S, V>(source, types).read();
    for (Map.Entry<String, Path> field : values) {
      FieldSetter<S> setter = new FieldSetter<>(types.state(), field.getKey());
      CellValues.read(field.getValue(), field.getKey()).applyTo(builder, setter);
    }
    return builder;
  }
}
