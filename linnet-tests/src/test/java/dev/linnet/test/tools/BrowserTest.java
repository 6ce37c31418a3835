package dev.linnet.test.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Database;
import dev.linnet.sample.Shop;
import dev.linnet.sample.ShopData;
import dev.linnet.visualizer.Visualizer;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * The visualizer's page in headless Chromium, if that and its driver are on the PATH. It leaves
 * screenshots in target.
 */
class BrowserTest {
  record Buyer(String company, String contact, BigDecimal freight, List<LocalDateTime> orders) {}

  private ChromeDriver browser;

  private static File find(String name) {
    File found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, name))
            .filter(File::canExecute)
            .findFirst()
            .orElse(null);
    Assumptions.assumeTrue(found != null, name + " is not on the PATH");
    return found;
  }

  @BeforeEach
  void start() {
    var options =
        new ChromeOptions()
            .setBinary(find("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,1150");
    // It does not start as root otherwise.
    if (System.getProperty("user.name").equals("root")) options.addArguments("--no-sandbox");
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(find("chromedriver")).build(),
            options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
  }

  @AfterEach
  void stop() {
    if (browser != null) browser.quit();
  }

  @Test
  void showsEditsAndCompares() throws Exception {
    try (Database database = Database.of("jdbc:h2:mem:");
        var db = new Shop(database)) {
      ShopData.create(database);
      db.customers()
          .where(c -> c.city.equals("Paris"))
          .executeUpdate(c -> c.contactName = "<img src=x><b>bold</b>");
      String city = "Berlin";
      Visualizer page =
          Visualizer.show(
              db.customers()
                  .where(c -> !c.city.equals(city) && c.orders.size() > 2)
                  .select(
                      c ->
                          new Buyer(
                              c.companyName,
                              c.contactName,
                              c.orders.sumDecimal(o -> o.freight),
                              c.orders.select(o -> o.orderDate).toList()))
                  .orderByDescending(Buyer::freight)
                  .take(8));
      browser.get(page.uri().toString());
      assertThat(text("#results .original")).contains("8 rows in", "Plan");
      assertThat(text("#java")).contains(".where(c -> !c.city.equals(\"Berlin\")");
      assertThat(text("#parameters")).contains("String VARCHAR 'Berlin'");
      shoot("original");

      click("#compare");
      assertThat(text("#verdict:not(:empty)")).isEqualTo("The same rows, in the same order.");
      click("#copy");
      String copy = browser.findElement(By.id("editor")).getDomProperty("value");
      String edited = copy.replace("IS DISTINCT FROM 'Berlin'", "= 'Paris'");
      browser.findElement(By.id("editor")).sendKeys(Keys.chord(Keys.CONTROL, "a"), edited);
      click("#original");
      assertThat(text("#sql")).contains("IS DISTINCT FROM ?");
      click("#tabs button:nth-child(2)");
      assertThat(text("#sql")).contains("UNNEST");
      click("#tabs button");
      click("#copy");
      assertThat(browser.findElement(By.id("editor")).getDomProperty("value"))
          .isEqualTo(edited)
          .isNotEqualTo(copy);
      click("#compare");
      assertThat(text("#verdict.differs")).contains("only in the original");
      assertThat(text("#results .copy")).contains("<img src=x><b>bold</b>");
      assertThat(
              browser.executeScript(
                  "return document.querySelectorAll('img, b').length + performance.getEntriesByType('resource').filter(r => !r.name.startsWith(location.href)).length"))
          .isEqualTo(0L);
      shoot("compared");

      click("#close");
      assertThat(text("body > .empty")).contains("closed");
      page.await();
    }
  }

  private String text(String selector) {
    return browser.findElement(By.cssSelector(selector)).getText();
  }

  private void click(String selector) {
    browser.findElement(By.cssSelector(selector + ":enabled")).click();
  }

  private void shoot(String name) throws IOException {
    Files.write(
        Path.of("target/visualizer-" + name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
  }
}
