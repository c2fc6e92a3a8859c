package org.flatdevs.cells.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scenario file as a tree, which can also say on which line a value stands. */
final class JsonSource {
  private static final int MOST_MEGABYTES = 256;
  private static final int MOST_WARNINGS = 20;
  private static final int MOST_LEVELS = 100;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          // The many similar names of a large graph are no reason to stop.
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .build();

  final ObjectNode root;

  private final TextFile file;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final List<List<Object>> replaced = new ArrayList<>();

  JsonSource(Path path, Consumer<String> warnings) {
    this.warnings = warnings;
    file = new TextFile(path, MOST_MEGABYTES);
    try (JsonParser parser = JSON.createParser(file.open())) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw file.refusal("a scenario is a JSON object, which starts with {.");
      }
      root = (ObjectNode) read(parser, Place.TOP);
      requireEnd(parser);
    } catch (StreamConstraintsException tooLarge) {
      throw file.refusal("it is past a limit: " + causeOf(tooLarge) + ").");
    } catch (JsonProcessingException broken) {
      throw refusalAt(
          broken.getLocation(), List.of(), "this is not valid JSON: " + causeOf(broken) + ".");
    } catch (IOException failure) {
      throw file.unreadable(failure);
    }
  }

  /** Jackson's message, without its advice to programmers. */
  private static String causeOf(JsonProcessingException broken) {
    return String.valueOf(broken.getOriginalMessage())
        .replaceFirst("(?s)(: enable `| \\(start marker| \\(for \\w+ starting|, from `).*", "")
        .replaceAll("\\p{Cc}", "?");
  }

  private void requireEnd(JsonParser parser) throws IOException {
    JsonLocation end = parser.currentTokenLocation();
    boolean hasMore;
    try {
      hasMore = parser.nextToken() != null;
    } catch (JsonParseException notEvenJson) {
      hasMore = true;
    }
    if (hasMore) {
      throw refusalAt(
          end, List.of(), "there is more text after this brace, which closes the scenario.");
    }
  }

  private JsonNode read(JsonParser parser, Place place) throws IOException {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (parser.getParsingContext().getNestingDepth() > MOST_LEVELS) {
      throw refusalAt(
          parser.currentTokenLocation(),
          List.of(),
          "objects and arrays are nested over 100 deep, which is the limit.");
    }
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      ObjectNode object = nodes.objectNode();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        if (object.has(key)) {
          throw refusalAt(
              parser.currentTokenLocation(), place.at(key).steps(), "this key is given twice.");
        }
        parser.nextToken();
        object.set(key, read(parser, place.at(key)));
      }
      return object;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      if (place.step().equals("cell_map")
          && place.steps().size() == 3
          && place.steps().get(0).equals("cells")) {
        return nodes.pojoNode(new CellMap(parser, place, this));
      }
      ArrayNode array = nodes.arrayNode();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(read(parser, place.at(array.size())));
      }
      return array;
    }
    return switch (parser.currentToken()) {
      case VALUE_STRING -> nodes.textNode(parser.getText());
      case VALUE_NUMBER_FLOAT -> nodes.numberNode(parser.getDoubleValue());
      case VALUE_NUMBER_INT ->
          switch (parser.getNumberType()) {
            case INT -> nodes.numberNode(parser.getIntValue());
            case LONG -> nodes.numberNode(parser.getLongValue());
            default -> nodes.numberNode(parser.getBigIntegerValue());
          };
      case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(parser.getBooleanValue());
      default -> nodes.nullNode();
    };
  }

  /**
   * Puts a value in the place of one that the file has, or that a configuration inherits. What is
   * not JSON is taken as a string.
   */
  void replace(String path, String text) {
    List<Object> steps = new ArrayList<>();
    for (String key : path.replace("[", ".[").split("\\.", -1)) {
      steps.add(
          key.matches("\\[\\d{1,9}]")
              ? (Object) Integer.valueOf(key.substring(1, key.length() - 1))
              : key);
    }
    boolean isOwn = depthOf(steps) == steps.size();
    if (!isOwn
        && (depthOf(steps) < 2
            || depthOf(inherited(steps)) < steps.size()
            || steps.stream().anyMatch(step -> step instanceof Integer))) {
      throw file.refusal(
          "it has no value at "
              + TextFile.quote(path)
              + " to replace. Write the whole way to one, as in cells.default.delay.");
    }
    JsonNode holder = root;
    for (Object step : steps.subList(0, steps.size() - 1)) {
      holder =
          child(holder, step).isMissingNode() && holder instanceof ObjectNode object
              ? object.putObject(step.toString())
              : child(holder, step);
    }
    Object last = steps.get(steps.size() - 1);
    replaced.add(steps);
    if (holder instanceof ArrayNode array && last instanceof Integer position) {
      array.set(position, valueOf(text, steps));
    } else if (holder instanceof ObjectNode object) {
      object.set(last.toString(), valueOf(text, steps));
    } else {
      throw file.refusal(
          "the value at "
              + TextFile.quote(path)
              + " cannot be replaced by itself. Replace all of the value that holds it.");
    }
  }

  private JsonNode valueOf(String text, List<Object> steps) {
    Place place = Place.TOP;
    for (Object step : steps) {
      place = place.at(step);
    }
    try (JsonParser parser = JSON.createParser(text)) {
      JsonNode value = parser.nextToken() == null ? null : read(parser, place);
      return value != null && parser.nextToken() == null ? value : TextNode.valueOf(text);
    } catch (IOException notJson) {
      return TextNode.valueOf(text);
    }
  }

  private static JsonNode child(JsonNode node, Object step) {
    return step instanceof Integer position ? node.path(position) : node.path(step.toString());
  }

  /** How many of some steps the tree has. */
  private int depthOf(List<Object> steps) {
    JsonNode node = root;
    for (int depth = 0; depth < steps.size(); depth++) {
      if (node.isPojo()) {
        return steps.size();
      }
      node = child(node, steps.get(depth));
      if (node.isMissingNode()) {
        return depth;
      }
    }
    return steps.size();
  }

  private static List<Object> inherited(List<Object> steps) {
    List<Object> inDefault = new ArrayList<>(steps);
    if (steps.size() > 2 && steps.get(0).equals("cells")) {
      inDefault.set(1, "default");
    }
    return inDefault;
  }

  /** Where a value of a merged configuration is really written. */
  private List<Object> written(Place place) {
    List<Object> steps = place.steps();
    return depthOf(steps) < steps.size() && depthOf(inherited(steps)) == steps.size()
        ? inherited(steps)
        : steps;
  }

  /** Whether a configuration has this value from the default. */
  boolean isInherited(Place place) {
    return !written(place).equals(place.steps());
  }

  IllegalArgumentException refusal(Place place, String cause) {
    List<Object> steps = written(place);
    for (List<Object> start : replaced) {
      if (steps.size() >= start.size() && steps.subList(0, start.size()).equals(start)) {
        return refusalAt(null, steps, cause + " This value is a replacement, and not the file's.");
      }
    }
    return refusalAt(locate(steps), steps, cause);
  }

  IllegalArgumentException refusalAt(
      @Nullable JsonLocation location, List<Object> steps, String cause) {
    return new IllegalArgumentException(
        file.path
            + (location == null ? "" : ":" + location.getLineNr() + ":" + location.getColumnNr())
            + ": "
            + (steps.isEmpty() ? "" : Place.text(steps) + ": ")
            + cause);
  }

  /** Calls something whose refusals know no place, and gives them this one. */
  <T> T at(Place place, Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException refused) {
      throw refusal(place, String.valueOf(refused.getMessage()));
    }
  }

  /** Warns once of each cause, at the first place that has it. */
  void warn(Place place, String cause) {
    if (warned.size() <= MOST_WARNINGS && warned.add(cause)) {
      warnings.accept(
          file.path
              + ": "
              + (warned.size() > MOST_WARNINGS
                  ? "further warnings are left out."
                  : Place.text(written(place)) + ": " + cause));
    }
  }

  /**
   * Reads the file again as far as a value, or as near to it as it goes. Only a refusal needs this,
   * so the tree holds no lines.
   */
  private @Nullable JsonLocation locate(List<Object> steps) {
    try (JsonParser parser = JSON.createParser(file.open())) {
      parser.nextToken();
      JsonLocation found = parser.currentTokenLocation();
      for (int depth = 0; depth < steps.size() && parser.currentToken().isStructStart(); depth++) {
        JsonLocation deeper = find(parser, steps.get(depth));
        if (deeper == null) {
          break;
        }
        found = deeper;
      }
      return found;
    } catch (IOException changedSince) {
      return null;
    }
  }

  private static @Nullable JsonLocation find(JsonParser parser, Object step) throws IOException {
    for (int position = 0; !parser.nextToken().isStructEnd(); position++) {
      JsonLocation start = parser.currentTokenLocation();
      Object own = position;
      if (parser.hasToken(JsonToken.FIELD_NAME)) {
        own = parser.currentName();
        parser.nextToken();
      }
      if (step.equals(own)) {
        return start;
      }
      parser.skipChildren();
    }
    return null;
  }
}
