package org.flatdevs.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flatdevs.Simulation;
import org.flatdevs.cells.Cell;
import org.flatdevs.cells.CellConfig;
import org.flatdevs.cells.CellModel;
import org.flatdevs.cells.CellSpace;
import org.flatdevs.cells.CellSpaceSimulator;
import org.flatdevs.cells.Grid;
import org.flatdevs.cells.Neighbourhood;
import org.flatdevs.cells.Offset;
import org.flatdevs.continuous.ContinuousSystemSimulator;
import org.flatdevs.continuous.Solver;
import org.flatdevs.examples.ball.BouncingBall;
import org.flatdevs.examples.bank.Bank;
import org.flatdevs.examples.bank.BankSimulator;
import org.flatdevs.examples.gpt.Efp;
import org.flatdevs.examples.gpt.EfpSimulator;
import org.flatdevs.examples.gpt.ExperimentalFrame;
import org.flatdevs.examples.gpt.Generator;
import org.flatdevs.examples.gpt.Transducer;
import org.flatdevs.tools.report.Report;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Uses the page in a real Chromium. */
@Timeout(120)
class ReportBrowserTest {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeEach
  void startBrowser() {
    Optional<File> chromium = onPath("chromium");
    Optional<File> driver = onPath("chromedriver");
    org.junit.jupiter.api.Assumptions.assumeTrue(
        chromium.isPresent() && driver.isPresent(),
        "chromium and chromedriver are not on the PATH");
    if (browser == null) {
      ChromeOptions options =
          new ChromeOptions()
              .setBinary(chromium.get())
              .addArguments(
                  "--headless",
                  "--window-size=1280,1600",
                  "--disable-gpu",
                  "--disable-dev-shm-usage",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost");
      if (System.getProperty("user.name").equals("root")) {
        options.addArguments("--no-sandbox");
      }
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(),
              options);
    }
  }

  @AfterEach
  void thePageLoggedNoError() {
    if (browser != null) {
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void choosingAModelFiltersThePageAndTheTimelineZooms() {
    open(BankSimulator.of(Bank.of(3, 1, 2.4)), 4000);
    assertThat(texts("#lane-names div"))
        .containsExactly("clerks[0]", "clerks[1]", "clerks[2]", "dispatcher", "door");
    Object before = picture();
    browser.findElement(By.id("zoom-in")).click();
    assertThat(texts("#window")).containsExactly("1,000 to 3,000");
    assertThat(picture()).isNotEqualTo(before);
    click("dispatcher");
    assertThat(texts("#lane-names div")).containsExactly("dispatcher");
    assertThat(texts("#activity td:first-child")).containsExactly("dispatcher");
    assertThat(texts("figcaption"))
        .contains("dispatcher.line.size (state)")
        .allMatch(name -> name.startsWith("dispatcher."));
  }

  @Test
  void aCoupledModelOpensAndTheTrailLeadsBack() {
    open(
        EfpSimulator.of(
            new Efp(
                new ExperimentalFrame(new Generator(1), new Transducer(20)),
                new org.flatdevs.examples.gpt.Processor(2.5))),
        30);
    assertThat(texts("#diagram .name")).contains("frame").doesNotContain("generator");
    click("frame");
    assertThat(texts("#diagram .name")).contains("generator", "transducer");
    assertThat(texts("#lane-names div")).containsExactly("frame.generator", "frame.transducer");
    browser.findElement(By.cssSelector("#trail button")).click();
    assertThat(texts("#lane-names div")).contains("processor");
  }

  @Test
  void aModelsTextStaysText() {
    String hostile = "</script><img src=x onerror=document.title=1><!--{{script}}$1\u2028";
    Desk desk = new Desk();
    Simulation<Desk> simulation = DeskSimulator.of(desk);
    simulation.inject(DeskPorts.notes(desk), 1, hostile);
    open(simulation, 3);
    assertThat(browser.getTitle()).isEqualTo("Desk: FlatDEVS report");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    assertThat(texts("#legend span")).contains(hostile);
  }

  private void open(Simulation<?> simulation, double end) {
    try (simulation) {
      Report report = Report.of(simulation);
      simulation.runUntil(end);
      report.write(folder.resolve("report.html"));
    }
    browser.get(folder.resolve("report.html").toUri().toString());
  }

  private static void click(String name) {
    browser.findElements(By.cssSelector("#diagram .name")).stream()
        .filter(label -> label.getText().equals(name))
        .findFirst()
        .orElseThrow()
        .click();
  }

  private static Object picture() {
    return browser.executeScript("return document.getElementById('timeline').toDataURL()");
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getDomProperty("textContent"))
        .toList();
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(place -> new File(place, program))
        .filter(File::canExecute)
        .findFirst();
  }

  @Test
  void aGridPlaysAndShowsEachCellsState() {
    open(CellSpaceSimulator.of(Ramp.on(Grid.of(4, 3).withOrigin(-1, 5), 12)), 20);
    awaitClock("time 11");
    assertThat(cellAt(3, 0, 4, 3)).isEqualTo("(2,5)\nlevel: 12\nfull: true\nnote: plain");

    WebElement slider = browser.findElement(By.cssSelector("[aria-label=Time]"));
    slider.sendKeys(Keys.HOME);
    awaitClock("start, at 0");
    assertThat(cellAt(1, 2, 4, 3)).startsWith("(0,7)\nlevel: 5\n");
    assertThat(colours()).hasSize(12).doesNotHaveDuplicates();
    assertThat(texts(".picture + .legend span")).containsExactly("012", "sum 66");

    slider.sendKeys(Keys.RIGHT, Keys.RIGHT);
    awaitClock("time 1");
    browser.findElement(By.cssSelector(".bar option[value='1']")).click();
    assertThat(texts(".picture + .legend span")).containsExactly("false (10)", "true (2)");
    assertThat(Collections.frequency(colours(), colours().get(11))).isEqualTo(2);
    assertThat(texts(".charts figcaption"))
        .startsWith("level (sum)", "full (cells with each value)");

    browser.findElement(By.className("play")).click();
    awaitClock("time 11");
    assertThat(texts(".picture + .legend span")).containsExactly("false (0)", "true (12)");
  }

  @Test
  void aGridOfThreeDimensionsIsShownASliceAtATime() {
    open(CellSpaceSimulator.of(Ramp.on(Grid.of(5, 8, 9).withOrigin(0, 0, 100), 1000)), 0);
    awaitClock("time 0");
    browser.findElement(By.cssSelector(".slices input")).sendKeys(Keys.END);
    assertThat(cellAt(4, 2, 5, 8))
        .startsWith("(4,2,108)\nlevel: " + (4 * 72 + 2 * 9 + 8 + 1) + "\n");

    browser.findElement(By.cssSelector(".slices option[value='2']")).click();
    assertThat(cellAt(3, 7, 9, 8)).startsWith("(0,7,103)\nlevel: " + (7 * 9 + 3 + 1) + "\n");
  }

  @Test
  void theNamesAndStatesOfAGraphStayText() {
    String hostile = "</script><img src=x onerror=document.title=1>";
    CellConfig<Ramp.State, Double> alone =
        Ramp.config(1, hostile).withNeighbourhood(Neighbourhood.none());
    open(
        CellSpaceSimulator.of(
            CellSpace.onGraph(Map.of(hostile, alone, "b", alone, "c", alone)).build()),
        1);
    awaitClock("start, at 0");
    assertThat(cellAt(0, 0, 2, 2)).startsWith(hostile).endsWith("note: " + hostile);
    assertThat(cellAt(0, 1, 2, 2)).startsWith("c\n");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
  }

  record Noise() implements CellModel<Double, Double> {
    @Override
    public Double next(Cell<Double, Double> cell) {
      return cell.random().nextDouble();
    }

    @Override
    public double delay(Double state) {
      return 1;
    }
  }

  /** Random numbers do not pack, and these would fill 100 MB. */
  @Test
  @Tag("slow")
  void thePageOfALargeNoisyGridIsBoundedAndSaysWhatItLeftOut() throws IOException {
    CellConfig<Double, Double> noise =
        CellConfig.of(new Noise(), 0.0, Neighbourhood.relative(List.of(Offset.of(0, 0)), 1.0));
    open(CellSpaceSimulator.of(CellSpace.onGrid(Grid.of(700, 600), noise).build()), 70);
    awaitClock("time 70");
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(9_000_000);
    assertThat(texts("#omissions li"))
        .anyMatch(note -> note.contains("of its 420,000 cells"))
        .anyMatch(note -> note.contains("skip some instants"));
    assertThat(texts(".picture + .legend span").get(1)).matches("sum 2(09|10),\\d{3}");
  }

  /** Frames are unpacked in the background. */
  private static void awaitClock(String text) {
    browser.executeAsyncScript(
        "const [text, done] = arguments; const look = () =>"
            + " document.querySelector('.clock').textContent === text ? done() : setTimeout(look,"
            + " 10); look();",
        text);
  }

  private static String cellAt(int column, int row, int columns, int rows) {
    WebElement picture = browser.findElement(By.className("picture"));
    new Actions(browser, Duration.ZERO)
        .moveToElement(
            picture,
            (int) (((column + 0.5) / columns - 0.5) * picture.getSize().width),
            (int) (((row + 0.5) / rows - 0.5) * picture.getSize().height))
        .perform();
    return texts("#tip").get(0);
  }

  private static List<String> colours() {
    String all =
        (String)
            browser.executeScript(
                "const picture = document.querySelector('.picture'); const pen = new"
                    + " OffscreenCanvas(picture.width, picture.height).getContext('2d');"
                    + " pen.drawImage(picture, 0, 0); return new Uint32Array(pen.getImageData(0, 0,"
                    + " picture.width, picture.height).data.buffer).join();");
    return List.of(all.split(","));
  }

  @Test
  void aContinuousStateIsACurveThatCanBeReadBetweenItsSteps() {
    open(
        ContinuousSystemSimulator.of(
            BouncingBall.dropped(10, 0.8, Solver.of(org.flatdevs.continuous.Method.QSS3, 1))),
        1.2);
    assertThat(texts("figcaption")).startsWith("height (state)", "velocity (state)");
    new Actions(browser, Duration.ZERO)
        .moveToElement(browser.findElement(By.cssSelector("#plots canvas")))
        .perform();
    String[] words = texts("#tip").get(0).split(" ", -1);
    double time = Double.parseDouble(words[3]);
    assertThat(time).isBetween(0.3, 0.9);
    assertThat(Double.parseDouble(words[1])).isCloseTo(10 - 9.81 * time * time / 2, within(0.002));
  }
}
