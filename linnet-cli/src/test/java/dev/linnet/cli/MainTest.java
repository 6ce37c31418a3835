package dev.linnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... arguments) {
    return Main.command()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(arguments);
  }

  @Test
  void theDemoShowsJavaSqlAndRows() {
    assertThat(run("demo")).isZero();
    assertThat(out.toString())
        .containsSubsequence(
            "c.isIn(city)",
            "SELECT ",
            "'London'",
            "companyName",
            "db.submitChanges()",
            "UPDATE \"Customers\"",
            "INSERT INTO \"Orders\"",
            "Hamburg",
            "Tour.java:",
            "cannot translate");
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void helpAndVersion() {
    assertThat(run("--help")).isZero();
    assertThat(run("--version")).isZero();
    assertThat(out.toString()).contains("Usage: linnet", "demo", "\nlinnet ");
  }

  @Test
  void aWrongOrMissingCommandIsAUsageError() {
    assertThat(run("dmeo")).isEqualTo(2);
    assertThat(run()).isEqualTo(2);
    assertThat(err.toString()).contains("dmeo", "Usage: linnet");
  }

  @Test
  void aQueryWithoutAUrlRunsOnTheSampleShop() {
    assertThat(
            run(
                "query",
                "--sql",
                "db.customers().where(c -> c.getCity().equals(\"London\")).select(c -> c.getCompanyName())"))
        .as("%s", err)
        .isZero();
    assertThat(out.toString()).containsSubsequence("SELECT ", "'London'", "value\n---", " rows)");
  }
}
