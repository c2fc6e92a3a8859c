package org.flatdevs.tools.internal.events;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flatdevs.InputPort;
import org.flatdevs.internal.engine.Clock;
import org.flatdevs.tools.internal.value.Mistake;
import org.flatdevs.tools.internal.value.Numerals;
import org.flatdevs.tools.internal.value.TimeText;
import org.jspecify.annotations.Nullable;

/** One pass over a file, which gives its events in order or refuses a row. */
final class EventRows implements Closeable {
  /** One event. Its tick is {@link Clock#BEYOND} if its time is past the clock's range. */
  record Row(Path file, long line, BigDecimal time, long tick, InputPort<?> port, Object message) {
    Mistake refusal(String cause) {
      return new Mistake(cause).at(file + ":" + line);
    }
  }

  private final Clock clock;

  private final Dialect dialect;
  private final Columns columns;
  private final Numerals numerals;
  private final CsvReader<CsvRecord> csv;
  private final Iterator<CsvRecord> records;
  private long line;
  private long doubtLine;
  private BigDecimal lastTime = BigDecimal.ZERO;
  private String lastText = "";

  EventRows(Dialect dialect, List<InputPort<?>> ports, Set<String> indexed, Clock clock)
      throws IOException {
    this.clock = clock;
    this.dialect = dialect;
    numerals = dialect.numerals();
    line = dialect.above().size() + 1L;
    try {
      columns = new Columns(dialect.header(), ports, indexed);
    } catch (Mistake mistake) {
      throw here(mistake);
    }
    refuseRowsAboveHeader(new Columns(List.of(), ports, indexed));
    csv =
        Dialect.reader(dialect.separator())
            .build(
                Dialect.handler(),
                new CheckedText(dialect.file(), dialect.charset(), dialect.separator() == ' '));
    csv.skipLines(dialect.header().isEmpty() ? 0 : dialect.above().size() + 1);
    records = csv.iterator();
  }

  private void refuseRowsAboveHeader(Columns headerless) {
    for (int above = 0; above < dialect.above().size(); above++) {
      String text = dialect.above().get(above);
      // A title may start with a date, such as 12/2026, which also reads as a fraction.
      if ((dialect.isTimed(text) && !text.matches("\\W*\\d+/.*"))
          || Dialect.SEPARATORS
              .chars()
              .anyMatch(separator -> isEvent(Dialect.split(text, (char) separator), headerless))) {
        line = above + 1L;
        throw here(
            new Mistake(Mistake.quote(text) + " looks like an event, but is above the header."));
      }
    }
  }

  private boolean isEvent(List<String> cells, Columns headerless) {
    try {
      Numerals trial = dialect.numerals();
      TimeText.parse(Columns.cell(cells, 0), trial);
      Columns.Target target = headerless.targetOf(cells);
      target.form().make(target.cells(), trial);
      return true;
    } catch (Mistake title) {
      return false;
    }
  }

  /** Null at the end of the file. */
  @Nullable Row next() {
    for (CsvRecord record = nextRecord(); record != null; record = nextRecord()) {
      line = record.getStartingLineNumber();
      List<String> cells = Dialect.cells(record, dialect.separator());
      if (!cells.stream().allMatch(String::isEmpty)) {
        try {
          return read(cells);
        } catch (Mistake mistake) {
          throw here(mistake);
        }
      }
    }
    Optional<String> doubt = numerals.doubt();
    if (doubt.isPresent()) {
      line = doubtLine;
      throw here(
          new Mistake(
              Mistake.quote(doubt.get())
                  + " may be a fraction or may hold a thousands separator. Write "
                  + doubt.get()
                  + "0 or "
                  + doubt.get().replaceAll("[.,]", "")
                  + "."));
    }
    return null;
  }

  private @Nullable CsvRecord nextRecord() {
    try {
      return records.hasNext() ? records.next() : null;
    } catch (CsvParseException failure) {
      Throwable cause = requireNonNullElse(failure.getCause(), failure);
      if (cause instanceof Mistake located) {
        throw located;
      }
      Matcher start =
          Pattern.compile("line (\\d+)").matcher(failure.getMessage() + " " + cause.getMessage());
      line = start.find() ? Long.parseLong(start.group(1)) : line + 1;
      throw here(
          new Mistake(
              String.valueOf(cause.getMessage()).contains("after closing quote")
                  ? "there is text after a closing quote. Write a quote inside a cell twice."
                  : "a quote is not closed within the file, or within 100,000 characters."));
    }
  }

  private Row read(List<String> cells) {
    String text = Columns.cell(cells, columns.time);
    if (text.isEmpty()) {
      throw new Mistake("the row has no time.");
    }
    BigDecimal time = TimeText.parse(text, numerals);
    // Programs write one double in several ways, so a difference that no double holds is none.
    if (time.compareTo(lastTime) < 0 && time.doubleValue() < lastTime.doubleValue()) {
      throw new Mistake(
          "the time goes back from " + lastText + " to " + text + ". Sort the rows by time.");
    }
    lastTime = time.max(lastTime);
    lastText = text;
    Columns.Target target = columns.targetOf(cells);
    Row row =
        new Row(
            dialect.file(),
            line,
            lastTime,
            clock.nearest(lastTime),
            target.port(),
            target.form().make(target.cells(), numerals));
    if (doubtLine == 0 && numerals.doubt().isPresent()) {
      doubtLine = line;
    }
    return row;
  }

  private Mistake here(Mistake mistake) {
    return mistake.at(dialect.file() + ":" + line);
  }

  @Override
  public void close() {
    try {
      csv.close();
    } catch (IOException failure) {
      throw Mistake.cannot("close", dialect.file(), failure);
    }
  }
}
