package org.flatdevs.cells.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * The coordinates of a {@code cell_map}. They can be most of a file, so they are kept as numbers
 * and not as a tree.
 */
final class CellMap {
  /** For each cell, the count of its coordinates and then those. */
  private int[] numbers = new int[16];

  private int used;
  private int size;

  /** Reads from the start of the array to its end. */
  CellMap(JsonParser parser, Place place, JsonSource source) throws IOException {
    for (; parser.nextToken() != JsonToken.END_ARRAY; size++) {
      int start = used;
      add(0);
      boolean isArray = parser.hasToken(JsonToken.START_ARRAY);
      while (isArray && parser.nextToken().isNumeric() && isInt(parser)) {
        add(parser.getIntValue());
      }
      numbers[start] = used - start - 1;
      if (!isArray || !parser.hasToken(JsonToken.END_ARRAY) || numbers[start] == 0) {
        throw source.refusalAt(
            parser.currentTokenLocation(),
            place.at(size).steps(),
            "a cell must be an array of whole numbers, such as [3, 4].");
      }
    }
  }

  private static boolean isInt(JsonParser parser) throws IOException {
    return parser.getNumberType() == JsonParser.NumberType.INT
        || parser.getDoubleValue() == (int) parser.getDoubleValue();
  }

  private void add(int number) {
    if (used == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * used);
    }
    numbers[used++] = number;
  }

  int size() {
    return size;
  }

  /** Gives each cell's coordinates, with its position in the map. */
  void forEach(ObjIntConsumer<int[]> action) {
    for (int start = 0, position = 0; start < used; start += numbers[start] + 1) {
      action.accept(Arrays.copyOfRange(numbers, start + 1, start + 1 + numbers[start]), position++);
    }
  }
}
