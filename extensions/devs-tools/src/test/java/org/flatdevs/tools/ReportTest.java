package org.flatdevs.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.flatdevs.Settings;
import org.flatdevs.Simulation;
import org.flatdevs.annotation.Atomic;
import org.flatdevs.annotation.DeltaInt;
import org.flatdevs.annotation.TimeAdvance;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.examples.devstone.DevStone;
import org.flatdevs.examples.devstone.Shape;
import org.flatdevs.examples.devstone.Work;
import org.flatdevs.examples.life.Grid;
import org.flatdevs.examples.life.GridSimulator;
import org.flatdevs.tools.diagram.Diagram;
import org.flatdevs.tools.events.EventFile;
import org.flatdevs.tools.internal.value.Json;
import org.flatdevs.tools.report.Report;
import org.flatdevs.tools.trace.TraceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @Atomic
  static final class Gambler {
    private final Random random = new Random(1);

    @TimeAdvance
    double delay() {
      return random.nextDouble();
    }

    @DeltaInt
    void play() {}
  }

  @TempDir Path folder;

  @Test
  void aTimeAdvanceThatDrawsIsRefusedSinceReadingItWouldChangeTheRun() {
    try (Simulation<Gambler> simulation = ReportTest_GamblerSimulator.of(new Gambler())) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Report.of(simulation))
          .withMessageContaining("differs each time that it is read");
    }
  }

  @Test
  void aMillionEventsMakeASmallPageThatCountsThemAll() throws IOException {
    try (Simulation<Bank> simulation = BankSimulator.of(Bank.of(3, 1, 2.4))) {
      JsonNode data = report(simulation, 200_000);
      long transitions = 0;
      for (JsonNode box : data.get("boxes")) {
        transitions += box.get("activity").get(0).asLong() + box.get("activity").get(1).asLong();
      }
      assertThat(transitions)
          .isGreaterThan(1_000_000)
          .isEqualTo(
              simulation.statistics().internalTransitions()
                  + simulation.statistics().externalTransitions());
      assertThat(data.get("omissions").toString())
          .contains("A lane keeps its first", "A plot keeps its first");
    }
  }

  @Test
  void aMillionModelsFoldToOneBox() throws IOException {
    try (Simulation<Grid> simulation =
        GridSimulator.of(new Grid((".###" + ".".repeat(996) + "\n").repeat(1000)))) {
      JsonNode data = report(simulation, 2);
      assertThat(data.get("boxes")).hasSize(2);
      assertThat(data.get("omissions").toString()).contains("100 of 1,000,000 atomic models");
    }
  }

  @Test
  void aVeryDeepTreeIsCutAndSaysSo() throws IOException {
    DevStone stone = new DevStone(Shape.HO, 3, 3000, Work.NONE);
    try (Simulation<?> simulation = stone.start(Settings.defaults())) {
      stone.inject(simulation, 1);
      assertThat(report(simulation, 1).get("omissions").toString())
          .contains("The diagram leaves out");
      assertThat(Diagram.of(simulation).toSvg()).contains("The diagram leaves out");
    }
  }

  @Test
  void drawingLeavesNoThreadForMavenToInterrupt() {
    try (Simulation<?> simulation =
        new DevStone(Shape.HO, 2, 2, Work.NONE).start(Settings.defaults())) {
      assertThat(Diagram.of(simulation).toSvg()).contains("<svg");
    }
    assertThat(Thread.getAllStackTraces().values().stream().flatMap(Stream::of))
        .noneMatch(frame -> frame.getClassName().startsWith("org.eclipse."));
  }

  private JsonNode report(Simulation<?> simulation, double end) throws IOException {
    Report report = Report.of(simulation);
    simulation.runUntil(end);
    Path file = folder.resolve("report.html");
    report.write(file);
    assertThat(Files.size(file)).isLessThan(2_000_000);
    String page = Files.readString(file);
    int start = page.indexOf("id=\"data\">") + 10;
    return Json.MAPPER.readTree(page.substring(start, page.indexOf("</script>", start)));
  }

  @Test
  void theToolsWorkTogetherOnOneRun() throws IOException {
    Files.writeString(folder.resolve("in.csv"), "time,port,value\n1,notes,hello\n");
    try (Simulation<Desk> simulation = DeskSimulator.of(new Desk());
        EventFile events = EventFile.open(simulation, folder.resolve("in.csv"))) {
      TraceFile trace = TraceFile.open(simulation, folder.resolve("trace.csv"));
      Report report = Report.of(simulation);
      events.runUntil(100);
      trace.close();
      report.write(folder.resolve("report.html"));
      Files.writeString(folder.resolve("desk.svg"), Diagram.of(simulation).toSvg());
    }
    assertThat(folder.resolve("trace.csv")).content().contains("2,0,output,,said,,hello");
    assertThat(folder.resolve("report.html")).content().contains("said: hello");
    assertThat(folder.resolve("desk.svg")).content().contains(">said<");
  }
}
