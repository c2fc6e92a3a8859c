package org.flatdevs.tools.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.DeflaterOutputStream;
import org.flatdevs.tools.internal.value.Gauge;
import org.flatdevs.tools.internal.value.Json;
import org.jspecify.annotations.Nullable;

/**
 * The picture of a space at one moment.
 *
 * @param packed in zlib's format and then Base64. It holds a JSON array with the fields of each
 *     distinct state, a zero byte, and each cell's position in that array: first all the low bytes,
 *     then the next ones, as far as they are needed
 * @param totals as {@link SpaceRecording} gives them
 */
record CellFrame(CellSample sample, String packed, List<List<Object>> totals) {
  static CellFrame of(
      CellSample sample,
      IntFunction<Object> stateAt,
      List<Gauge> fields,
      List<List<Object>> totals) {
    Map<Object, Integer> distinct = new LinkedHashMap<>();
    int[] positions = new int[sample.size()];
    Arrays.setAll(
        positions, i -> distinct.computeIfAbsent(stateAt.apply(i), first -> distinct.size()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(
          Json.MAPPER.writeValueAsBytes(
              distinct.keySet().stream()
                  .map(state -> fields.stream().map(field -> shown(field.read(state))).toList())
                  .toList()));
      out.write(0);
      byte[] plane = new byte[positions.length];
      for (int shift = 0; (distinct.size() - 1) >> shift > 0; shift += 8) {
        for (int i = 0; i < plane.length; i++) {
          plane[i] = (byte) (positions[i] >> shift);
        }
        out.write(plane);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new CellFrame(sample, Base64.getEncoder().encodeToString(bytes.toByteArray()), totals);
  }

  /** A value as the page holds it: a finite number, or a short text. */
  static @Nullable Object shown(@Nullable Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return Series.brief(number.doubleValue());
    }
    return value == null ? null : Lane.shorten(value.toString());
  }
}
