package org.flatdevs.tools.internal.value;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows that a spreadsheet opens safely: text is never a formula, and numbers stay numbers.
 */
public final class Sheet implements Closeable {
  /** The full-width forms start a formula in some locales. */
  private static final String FORMULA_STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";

  private final CsvWriter csv;

  public Sheet(Writer out) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** A cell that is neither a number nor text is written as JSON, and null as an empty cell. */
  public void row(List<? extends @Nullable Object> cells) {
    String[] texts = new String[cells.size()];
    Arrays.setAll(texts, i -> cell(cells.get(i)));
    csv.writeRecord(texts);
  }

  /** The text of a cell, before any quoting. */
  public static String cell(@Nullable Object value) {
    if (value instanceof BigDecimal decimal) {
      return Decimals.exact(decimal);
    }
    Object plain = value instanceof String ? value : Json.plain(value);
    if (plain == null) {
      return "";
    }
    if (plain instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.toString();
    }
    String text =
        plain instanceof Map<?, ?> || plain instanceof List<?>
            ? Json.text(plain)
            : plain.toString();
    String visible = text.stripLeading();
    boolean risky =
        text.startsWith("\t")
            || text.startsWith("\r")
            || (!visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0);
    return risky ? "'" + text : text;
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
