package org.flatdevs.cells.file;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flatdevs.cells.CellModel;

/**
 * The classes that a scenario's models are read into.
 *
 * @param classes by the name that a scenario gives each. An empty name stands for any one name
 */
record ModelTypes(JavaType state, JavaType vicinity, SortedMap<String, JavaType> classes) {
  static ModelTypes of(String name, Class<?> model) {
    JavaType type = TypeFactory.defaultInstance().constructType(model);
    JavaType[] arguments = type.findTypeParameters(CellModel.class);
    if (arguments.length != 2 || arguments[0].isJavaLangObject() || type.isAbstract()) {
      throw new IllegalArgumentException(
          model.getName()
              + " must be a record or a class that implements CellModel, with a type for its state"
              + " and its vicinity.");
    }
    return new ModelTypes(arguments[0], arguments[1], new TreeMap<>(Map.of(name, type)));
  }

  ModelTypes and(String name, Class<?> model) {
    ModelTypes both = of(name, model);
    if (!both.state.equals(state) || !both.vicinity.equals(vicinity)) {
      throw new IllegalArgumentException(
          "The models of one space share their types, but "
              + model.getName()
              + " is no CellModel<"
              + state.toCanonical()
              + ", "
              + vicinity.toCanonical()
              + ">.");
    }
    if (name.isEmpty() || classes.containsKey("") || classes.containsKey(name)) {
      throw new IllegalArgumentException(
          "Where there are several models, each needs a name of its own.");
    }
    both.classes.putAll(classes);
    return both;
  }
}
