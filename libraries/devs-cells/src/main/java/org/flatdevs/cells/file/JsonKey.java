package org.flatdevs.cells.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * JSON as the key of a hash table. Jackson's own hash adds up the fields of an object, so the
 * states of a large space, such as each cell's x and y, would collide.
 */
record JsonKey(JsonNode node) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonKey key && node.equals(key.node);
  }

  @Override
  public int hashCode() {
    return hashOf(node);
  }

  private static int hashOf(JsonNode node) {
    int hash = node.isContainerNode() ? 0 : node.hashCode();
    if (node.isObject()) {
      // The order of the keys must not count.
      for (Map.Entry<String, JsonNode> field : node.properties()) {
        hash += mix(mix(field.getKey().hashCode()) + hashOf(field.getValue()));
      }
    } else {
      for (JsonNode element : node) {
        hash = mix(hash + hashOf(element) + 1);
      }
    }
    return hash;
  }

  private static int mix(int bits) {
    long spread = bits * 0x9e3779b97f4a7c15L;
    return (int) (((spread ^ (spread >>> 32)) * 0x9e3779b97f4a7c15L) >>> 32);
  }
}
