package org.flatdevs.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatdevs.Bag;
import org.flatdevs.Cycle;
import org.flatdevs.InputPort;
import org.flatdevs.RealTime;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.TraceListener;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaExt;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.InPort;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.parallel.Snapshot;
import org.flatdevs.tools.events.EventFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EventFileTest {
  private static final String CLEAN =
      """
      time,port,value,item,count,price,size
      0.5,orders,,café,2,1.25,small
      0.5,levels,-3.5,,,,
      0.5,orders,,"nuts, salted",1,10,EXTRA_LARGE
      90,notes,ça va,,,,
      """;

  private static final List<String> EXPECTED =
      List.of(
          "0.5 [Order[item=café, count=2, price=1.25, size=SMALL], Order[item=nuts, salted,"
              + " count=1, price=10.0, size=EXTRA_LARGE]] [] [-3.5]",
          "90.0 [] [ça va] []");

  @TempDir Path folder;

  static Stream<Object[]> savedForms() {
    String semicolons = CLEAN.replace(',', ';').replace("nuts;", "nuts,").replace('.', ',');
    Stream<Object[]> encodings =
        Stream.of(
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-16BE",
                "x-UTF-16LE-BOM",
                "UTF-32",
                "windows-1252")
            .map(name -> new Object[] {CLEAN, name});
    Stream<String> texts =
        Stream.of(
            "\ufeff" + CLEAN,
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r"),
            CLEAN.strip(),
            CLEAN.replace("time,", "Time (s),").replace("price", "price [EUR]"),
            CLEAN.replace("size\n", "size,Remarks,# weight\n").replace("small", "small,checked,3"),
            semicolons,
            "sep=;\r\n" + semicolons,
            CLEAN.replace(',', '\t').replace("nuts\t", "nuts,"),
            "Orders of \"May\", 2026\n\n" + CLEAN,
            "Time of each order,,,\n" + CLEAN,
            "Time series\nfrom the shop\n" + CLEAN,
            "Orders,time\n\nby day\n" + CLEAN,
            "2026 orders\n" + CLEAN,
            CLEAN.replace("\n", "\n\n,,,,,,\n"),
            CLEAN
                .replace("time,port,value,item", "TIME,Port,Value,ITEM")
                .replace("orders", "Orders")
                .replace("EXTRA_LARGE", "Extra large"),
            CLEAN.replace(",", " ,\u00a0").replace("\u00a0\"nuts ,\u00a0", " \"nuts,"),
            CLEAN.replace("0.5,", "\"0.5\",").replace("notes", "\"notes\""),
            CLEAN.replace(",,,,\n", "\n").replace(",2,", ",2.0,").replace("-3.5", "\u22123.5E0"),
            CLEAN.replace("0.5,", "00:00:00:500,").replace("90,", "0:01:30,"));
    return Stream.concat(encodings, texts.map(text -> new Object[] {text, "UTF-8"}));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aFileAsPeopleSaveItGivesTheSameBags(String text, String charset) throws IOException {
    assertThat(feed(text.getBytes(charset))).isEqualTo(EXPECTED);
  }

  @Test
  void theHeaderlessFilesOfCadmiumAndCdPlusPlusAreRead() throws IOException {
    assertThat(meter("1 2.5\n  3\t  4 \n3 1\n")).containsExactly(2.0, 7.5, 3.0);
    assertThat(meter("00:00:10:250 level 5\n01:00:00:000 level 1\n"))
        .containsExactly(2.0, 6.0, 3600.0);
    assertThat(meter("time,value\n1,2\n")).containsExactly(1.0, 2.0, 1.0);
    assertThat(feed("2 orders tea 3 0.5 small\n2 notes \"two words\"".getBytes(UTF_8)))
        .containsExactly("2.0 [Order[item=tea, count=3, price=0.5, size=SMALL]] [two words] []");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,port,value/1,notes,time/2,notes,x | time
          port,value,time/notes,time,1/notes,x,2 | time
          time,port,value,notes/1,notes,a,"late/time unknown"/2,notes,x | a
          1 notes tea,time/2 notes x             | tea,time
          """)
  void aRowThatHoldsTheWordTimeIsNoHeader(String lines, String note) throws IOException {
    assertThat(feed(lines.replace('/', '\n').getBytes(UTF_8)))
        .containsExactly("1.0 [] [" + note + "] []", "2.0 [] [x] []");
  }

  @Test
  void aControlCharacterInATextIsKept() throws IOException {
    assertThat(feed("1 notes \u001b[32m\n\u001a".getBytes(UTF_8)))
        .containsExactly("1.0 [] [\u001b[32m] []");
  }

  @Test
  void theFileGoesBackAndForthWithSnapshots() throws IOException {
    Desk.Meter meter = new Desk.Meter();
    try (Simulation<Desk.Meter> simulation = Desk_MeterSimulator.of(meter);
        EventFile events = EventFile.open(simulation, countingTo5000())) {
      List<Snapshot> snapshots = new ArrayList<>(List.of(Snapshot.of(simulation)));
      for (double time : List.of(0.0, 10.0, 3000.0)) {
        events.runUntil(time);
        snapshots.add(Snapshot.of(simulation));
      }
      for (Snapshot snapshot : snapshots) {
        snapshots.get(0).restore();
        events.runUntil(1);
        snapshot.restore();
        events.run();
        assertThat(meter.total).isEqualTo(5000 * 5001 / 2.0);
      }
    }
  }

  @Test
  void aBagThatIsLargerThanTheReadAheadStaysWhole() throws IOException {
    assertThat(meter("1 1\n".repeat(3000) + "1.0000000001 1\n" + "2 1\n".repeat(3000)))
        .containsExactly(2.0, 6001.0, 2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          time,port,value/2,levels,1/1,levels,1 | 3: the time goes back from 2 to 1
          time,port,value/1,level,1             | 2: "level" is not an input port. The choices are: levels, notes, orders
          time,port,value//1,levels,high        | 3: value: "high" is not a number
          time,port,value/1,levels,1d           | 2: value: "1d" is not a number
          time,port,value/1,levels,1e999        | 2: value: "1e999" is too large
          time,port,value/1,levels,             | 2: the cell for value is empty
          time,port,value/,levels,1             | 2: the row has no time
          time,port,value/-1,levels,1           | 2: the time "-1" must be finite and not negative
          time,port,value/1e12,levels,1         | 2: the time 1.0E12 is past the clock's range
          time,port,value/10:30,levels,1        | 2: "10:30" is not a time
          time,port,value/1,levels,1,5          | 2: "5" would be lost
          time,port,value,unit/1,levels,1,m     | 2: "m" would be lost
          time,port,value/1,levels,"1,234"      | 2: "1,234" may be a fraction or may hold a thousands separator
          time;port;value/1;levels;1.234        | 2: "1.234" may be a fraction
          time;port;value/0,5;levels;1.234      | 2: value: "1.234" and the earlier "0,5" have different decimal marks
          time;port;value/1;levels;1.234,5      | 2: value: "1.234,5" is not a number. Leave out the thousands
          time,port,value/1,notes,"open/2,notes,x | 2: a quote is not closed
          time,port,value/1,notes,"a"b          | 2: there is text after a closing quote
          time,value/1,1                        | 1: there is no port column
          time,port,value,Value                 | 1: two columns are named "Value"
          1,levels,5/time,port,value            | 1: "1,levels,5" looks like an event, but is above the header
          1e-3,levels,5/time,port,value         | 1: "1e-3,levels,5" looks like an event
          1 levels 5/time,port,value            | 1: "1 levels 5" looks like an event
          1;levels;5/time,port,value            | 1: "1;levels;5" looks like an event
          1 levels "" 5                         | 1: "1 levels  5" should be: time port value
          time,port,value/1,-levels,1           | 2: "-levels" is not an input port
          1 orders tea 1 1 -small               | 1: size: "-small" is not a Size
          time,port,value/1s,levels,5/time,port,value/3,levels,7 | 2: "1s" is not a number
          when,port,value                       | 1: "when,port,value" is neither a header
          time,port,item/1,orders,tea           | 2: port orders needs a column "count"
          1 orders tea 1.5 1 small              | 1: count: "1.5" is not a whole number
          1 orders tea 1.000 1 small            | 1: count: "1.000" is not a whole number
          1 orders tea 3000000000 1 small       | 1: count: "3000000000" does not fit in 32 bits
          10 1                                  | 1: "1" is not an input port. If the file is for one port, name that
          1 orders tea 1 1 huge                 | 1: size: "huge" is not a Size
          1 orders tea 1                        | 1: "1 orders tea 1" should be: time port item count price size
          """)
  void whatIsWrongOrAmbiguousIsRefusedWithItsLine(String lines, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> feed(lines.replace('/', '\n').getBytes(UTF_8)))
        .withMessageStartingWith(folder.resolve("events.csv") + ":" + message);
  }

  @Test
  void damageAndOverlongLinesAreRefusedWithTheirLine() {
    String rows = "time,port,value\n" + "1,notes,é\n".repeat(200);
    byte[] damaged = (rows + "2,notes,x").getBytes(UTF_8);
    damaged[damaged.length - 1] = (byte) 0xe9;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> feed(damaged))
        .withMessageContaining(":202: character 9 is not UTF-8");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> feed((rows + "2,notes," + "x".repeat(100_000)).getBytes(UTF_8)))
        .withMessageContaining(":202: the line is longer");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> feed(new byte[0]))
        .withMessageContaining("empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> feed(new byte[] {'P', 'K', 3, 4}))
        .withMessageContaining("workbook");
  }

  @ParameterizedTest
  @CsvSource({"GBK, café", "GBK, 你好", "windows-1251, привет"})
  void anotherCodePageIsRefusedAndNotGarbled(String charset, String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> feed(("time,port,value\n1,notes," + text).getBytes(charset)))
        .withMessageContaining("Save it as UTF-8");
  }

  @Test
  void aRunInSlicesOrWithStopsTakesEveryRowOnce() throws IOException {
    Desk.Meter meter = new Desk.Meter();
    try (Simulation<Desk.Meter> simulation = Desk_MeterSimulator.of(meter);
        EventFile events = EventFile.open(simulation, countingTo5000())) {
      events.runUntil(1500);
      assertThat(meter.bags).isEqualTo(1500);
      simulation.stop();
      events.run();
      assertThat(meter.bags).isEqualTo(1500);
      events.run();
      assertThat(meter.total).isEqualTo(5000 * 5001 / 2.0);
    }
  }

  private List<String> feed(byte[] bytes) throws IOException {
    Desk desk = new Desk();
    try (Simulation<Desk> simulation = DeskSimulator.of(desk);
        EventFile events =
            EventFile.open(simulation, Files.write(folder.resolve("events.csv"), bytes))) {
      events.run();
    }
    return desk.log;
  }

  private List<Double> meter(String text) throws IOException {
    Desk.Meter meter = new Desk.Meter();
    try (Simulation<Desk.Meter> simulation = Desk_MeterSimulator.of(meter);
        EventFile events =
            EventFile.open(simulation, Files.writeString(folder.resolve("events.txt"), text))) {
      events.run();
    }
    return List.of((double) meter.bags, meter.total, meter.last);
  }

  private Path countingTo5000() throws IOException {
    return Files.writeString(
        folder.resolve("many.txt"),
        IntStream.rangeClosed(1, 5000).mapToObj(i -> i + " " + i).collect(joining("\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          00:00:60:000          | 60
          00:00:90:500          | 90.5
          0:90:0                | 5400
          00:00:01:1500         | 2.5
          0:0:1:2:3:4           | 1.002003004
          15/1                  | 15
          31/2                  | 15.5
          1/3                   | 0.333333333
          4233604.9             | 4233604.9
          1700000000.123        | 1700000000.123
          1700000000.123456789  | 1700000000.123456789
          472222:13:20.00000001 | 1700000000.00000001
          """)
  void aTimeGoesStraightToItsTickWithAHeaderOrWithout(String written, String exact)
      throws IOException {
    for (String text : List.of(written + " level 1", "time,value\n" + written + ",1")) {
      List<BigDecimal> times = new ArrayList<>();
      try (Simulation<Desk.Meter> simulation = Desk_MeterSimulator.of(new Desk.Meter());
          EventFile events =
              EventFile.open(simulation, Files.writeString(folder.resolve("events"), text))) {
        simulation.trace(
            new TraceListener() {
              @Override
              public void injected(Cycle cycle, String port, Object message) {
                times.add(cycle.exactTime());
              }
            });
        events.run();
      }
      assertThat(times).singleElement().extracting(BigDecimal::toPlainString).isEqualTo(exact);
    }
  }

  /** Is due after each of some delays. */
  @Atomic
  static final class Waiter {
    final double[] delays;
    int done;

    Waiter(double... delays) {
      this.delays = delays;
    }

    @TimeAdvance
    double delay() {
      return done < delays.length ? delays[done] : Double.POSITIVE_INFINITY;
    }

    @DeltaInt
    void next() {
      done++;
    }

    @DeltaExt
    void hear(@InPort Bag<Integer> in) {}
  }

  @ParameterizedTest
  @CsvSource({
    "4233604.9, 4233604, 0.9",
    "1700000000.123, 1700000000, 0.123",
    "4233604.9, 0, 4233604.9",
    "1700000000.123, 0, 1700000000.123"
  })
  void aRowCollidesWithAModelThatIsDueAtItsTime(String time, double first, double second)
      throws IOException {
    try (var simulation = EventFileTest_WaiterSimulator.of(new Waiter(first, second));
        EventFile events =
            EventFile.open(simulation, Files.writeString(folder.resolve("events"), time + " 1"))) {
      events.run();
      assertThat(simulation.statistics().confluentTransitions()).isEqualTo(1);
    }
  }

  @Test
  void aQuestionMarkIsUndefinedWhereANumberCanBe() throws IOException {
    assertThat(feed("20 levels ?\n20 notes ?".getBytes(UTF_8)))
        .containsExactly("20.0 [] [?] [NaN]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> feed("1 orders tea ? 1 small".getBytes(UTF_8)))
        .withMessageContaining(":1: count: \"?\" is not a number");
  }

  @Test
  void aFractionNeedsADivisorAndADateAboveTheHeaderIsATitle() throws IOException {
    assertThat(feed(("12/2026,shop\n" + CLEAN).getBytes(UTF_8))).isEqualTo(EXPECTED);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> feed(("1/2,levels,1\n" + CLEAN).getBytes(UTF_8)))
        .withMessageContaining("looks like an event");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> feed("1/0 levels 1".getBytes(UTF_8)))
        .withMessageContaining(":1: \"1/0\" is not a time");
  }

  @Test
  void aFileForEachPortIsMergedByTime() throws IOException {
    Desk desk = new Desk();
    Map<InputPort<?>, Path> files =
        Map.of(
            DeskPorts.levels(desk), countingTo5000(),
            DeskPorts.notes(desk),
                Files.writeString(folder.resolve("notes.csv"), "time;value\n1,5;a\n4000;b\n"));
    try (Simulation<Desk> simulation = DeskSimulator.of(desk);
        EventFile events = EventFile.openByPort(simulation, files)) {
      events.runUntil(1);
      Snapshot early = Snapshot.of(simulation);
      events.runUntil(4500);
      early.restore();
      events.run();
      assertThat(events.size()).isEqualTo(5002);
    }
    assertThat(desk.log)
        .startsWith("1.0 [] [] [1.0]", "1.5 [] [a] []", "2.0 [] [] [2.0]")
        .contains("4000.0 [] [b] [4000.0]")
        .endsWith("5000.0 [] [] [5000.0]");
  }

  @Test
  void denseRowsLateInTheRangeAreAllTakenInRealTime() throws IOException {
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(i -> "1700000000.0000" + (10_000 + 7 * i) + " 1")
            .collect(joining("\n"));
    Desk.Meter meter = new Desk.Meter();
    try (var simulation = Desk_MeterSimulator.of(meter, Settings.defaults().withStartTime(1.7e9));
        EventFile events =
            EventFile.open(simulation, Files.writeString(folder.resolve("events"), rows));
        RealTime realTime = RealTime.of(simulation, Duration.ofNanos(1))) {
      events.runUntil(realTime, 1.7e9 + 1);
    }
    assertThat(meter.bags).isEqualTo(3000);
  }
}
