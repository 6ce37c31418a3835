package dev.linnet.internal.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Database;
import dev.linnet.internal.generator.catalog.Login;
import dev.linnet.internal.generator.catalog.Selection;
import dev.linnet.internal.generator.dbml.Edition;
import dev.linnet.sample.ShopData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Snippets and the prompt, on the sample shop. */
class PromptTest {
  private final String url = "jdbc:h2:mem:" + UUID.randomUUID();
  private final Database database = Database.of(url);
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Console console;

  @BeforeEach
  void open() throws Exception {
    ShopData.create(database);
    console =
        new Console(
            new Login(url, null, null, List.of(), Duration.ZERO),
            new Selection(List.of(), List.of(), List.of(), true, true, true, true, List.of()),
            Edition.FIRST,
            new Console.Options(Format.TABLE, false, false, false),
            new PrintWriter(out),
            new PrintWriter(err));
  }

  @AfterEach
  void close() throws Exception {
    console.close();
    database.close();
  }

  @Test
  void recordsAreKeptForLaterSnippets() throws IOException {
    assertThat(
            console.run(
                "record Size(int id, // a comment; }\n long orders) {} var most = 2;\ndb.shippers().select(s -> new Size(s.getShipperId(), s.getOrders().size())).take(most);"))
        .as("%s", err)
        .isTrue();
    assertThat(console.run("Pair.of(\"a\", new Size(7, 8))")).isTrue();
    assertThat(out.toString())
        .containsSubsequence(
            "id  orders",
            "(2 rows)",
            "first  second.id  second.orders",
            "a              7              8");
  }

  @Test
  void errorsPointIntoTheText() throws IOException {
    assertThat(console.run("var n = 1;\ndb.customers().where(c -> c.getCty() == null)")).isFalse();
    assertThat(err.toString())
        .contains(
            "line 2, column 28: cannot find symbol",
            "getCty()",
            "\ndb.customers().where(c -> c.getCty() == null)\n" + " ".repeat(27) + "^");
    assertThat(console.run("db.customers()\n.where(c -> c.getCity().hashCode() == 1)")).isFalse();
    assertThat(console.run("db.customers().where(c -> ")).isFalse();
    assertThat(console.run("1 / db.regions().take(0).count()")).isFalse();
    assertThat(err.toString())
        .contains("line 2: cannot translate String.hashCode()", "ArithmeticException")
        .doesNotContain("Snippet", "\tat ");
  }

  @Test
  void completionFollowsTheTypes() {
    var completions = new Completions(console.workspace.context);
    assertThat(completions.after("db.cu")).contains("customers()");
    assertThat(completions.after("db.customers().")).contains("where(");
    assertThat(completions.after("db.customers().where(c -> c.getOrders().any(o -> o.get"))
        .contains("getFreight()")
        .doesNotContain("getCity()");
    assertThat(completions.after("db.orders().where(o -> o.getCustomer().getCity().st"))
        .contains("startsWith(");
    assertThat(completions.after("db.orders().where(o -> true).")).contains("select(");
  }

  @Test
  void thePromptCompletesGoesOnAndRemembers() throws Exception {
    try (var terminal =
        new LineDisciplineTerminal("test", "xterm", OutputStream.nullOutputStream(), UTF_8)) {
      terminal.setSize(new Size(120, 40));
      terminal.enterRawMode();
      // A tab, a bracket that stays open over a line, and the key for the previous line.
      terminal.processInputBytes("db.shipp\t.count(s ->\r!false)\r\u0010\rexit\r".getBytes(UTF_8));
      Prompt.converse(console, terminal);
    }
    assertThat(out.toString()).as("%s", err).endsWith("\n4\n4\n");
  }

  @Test
  void aPipedSnippetEndsWhereItsJavaDoes() throws IOException {
    String lines =
        """
        if (false)
          db.shippers().count();
        db.shippers()
          // A comment.

          .count(s -> s.getShipperId() > 3) // Another.
        -1
        """;
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(lines.getBytes(UTF_8)));
    try {
      assertThat(Prompt.run(console)).as("%s", err).isTrue();
    } finally {
      System.setIn(before);
    }
    assertThat(out.toString().lines()).containsExactly("1", "-1");
  }
}
