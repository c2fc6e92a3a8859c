package org.flatdevs.tools.internal.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.file.ScenarioFile;
import org.flatdevs.tools.internal.value.Mistake;

/**
 * A Cadmium scenario with the classes of its cell models. Its parameters are paths into its JSON.
 */
public final class ScenarioSource implements ModelSource {
  private final Path file;
  private final ScenarioFile<Object, Object> reader;

  /**
   * Finds the classes.
   *
   * @param models each as {@code CLASS} or {@code NAME=CLASS}
   * @param values the file of each field of the first states
   * @param warnings hears each warning once, however often the file is read
   */
  public ScenarioSource(
      Path file,
      List<String> models,
      Map<String, Path> values,
      ClassLoader loader,
      Consumer<String> warnings) {
    this.file = file;
    ScenarioFile<Object, Object> made =
        ScenarioFile.of(nameIn(models.get(0)), classIn(models.get(0), loader));
    for (String model : models.subList(1, models.size())) {
      made = made.withModel(nameIn(model), classIn(model, loader));
    }
    for (Map.Entry<String, Path> field : values.entrySet()) {
      made = made.withValues(field.getKey(), field.getValue());
    }
    Set<String> given = ConcurrentHashMap.newKeySet();
    reader =
        made.withWarnings(
            warning -> {
              if (given.add(warning)) {
                warnings.accept(warning);
              }
            });
  }

  private static String nameIn(String model) {
    return model.substring(0, Math.max(0, model.lastIndexOf('=')));
  }

  @SuppressWarnings("unchecked") // The reader checks that the models share their types.
  private static Class<? extends CellModel<Object, Object>> classIn(
      String model, ClassLoader loader) {
    Class<?> type = ModelClass.load(model.substring(model.lastIndexOf('=') + 1), loader);
    if (!CellModel.class.isAssignableFrom(type)) {
      throw new Mistake(type.getName() + " does not implement CellModel.");
    }
    return (Class<? extends CellModel<Object, Object>>) type;
  }

  @Override
  public Supplier<Object> with(Map<String, String> values) {
    return () -> {
      ScenarioFile<Object, Object> changed = reader;
      for (Map.Entry<String, String> value : new TreeMap<>(values).entrySet()) {
        changed = changed.withReplacement(value.getKey(), value.getValue());
      }
      return changed.read(file).build();
    };
  }
}
