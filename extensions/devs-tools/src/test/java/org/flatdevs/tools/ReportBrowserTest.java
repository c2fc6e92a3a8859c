package org.flatdevs.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flatdevs.Simulation;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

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
}
