package dev.linnet.visualizer;

import static java.util.stream.Collectors.joining;

import dev.linnet.LinnetException;
import dev.linnet.Query;
import dev.linnet.expression.Call;
import dev.linnet.expression.Expression;
import dev.linnet.internal.session.Inspection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the page shows, as maps and lists of text. One thread serves it. */
final class Page {
  private final String java;
  private final Inspection inspection;
  private final SqlText text;
  private final Reader reader;
  private @Nullable List<Inspection.Statement> statements;

  Page(Expression query, Inspection inspection) {
    this.java = lines(query);
    this.inspection = inspection;
    this.text = new SqlText(inspection.dialect());
    this.reader = new Reader(inspection);
  }

  Map<String, Object> describe() {
    return Map.of(
        "java",
        java,
        "dialect",
        inspection.dialect(),
        "statements",
        statements().stream()
            .map(
                statement -> {
                  List<Sent> sent = Sent.of(statement, inspection.dialect());
                  return Map.of(
                      "sql",
                      text.formatted(statement.sql()),
                      "copy",
                      inlined(statement),
                      "parameters",
                      sent.stream().map(Sent::row).toList());
                })
            .toList());
  }

  /** Runs a statement, or an edited copy of it, and gives its rows and its plan, or why not. */
  Map<String, Object> run(int index, @Nullable String copy) {
    try {
      Inspection.Statement statement = statements().get(index);
      String plain = text.reading(copy != null ? copy : inlined(statement), copy != null);
      String preamble = SqlText.preamble(statement.sql());
      return reader.readOnly(
          connection ->
              Map.of(
                  "result",
                  copy == null
                      ? reader.grid(connection, statement.sql(), statement)
                      : reader.grid(connection, preamble + plain, null),
                  "plan",
                  reader.plan(connection, preamble, plain)));
    } catch (SQLException | RuntimeException e) {
      return Map.of("error", String.valueOf(e.getMessage()));
    }
  }

  /** A failure to read the parents shows when their own statement is run. */
  private List<Inspection.Statement> statements() {
    try {
      if (statements == null)
        statements =
            reader.readOnly(
                connection -> inspection.statements(connection, Reader.ROWS, Reader.SECONDS));
    } catch (SQLException | LinnetException e) {
      statements = inspection.statements(null, 0, 0);
    }
    return statements;
  }

  private String inlined(Inspection.Statement statement) {
    return text.inlined(
        text.formatted(statement.sql().substring(SqlText.preamble(statement.sql()).length())),
        Sent.of(statement, inspection.dialect()).stream().map(Sent::literal).toList());
  }

  /** Prints a chain with an operator on each line. */
  private static String lines(Expression e) {
    if (!(e instanceof Call call)
        || call.target() == null
        || !Query.class.isAssignableFrom(call.method().getDeclaringClass())) return e.toString();
    return lines(call.target())
        + "\n    ."
        + call.method().getName()
        + call.arguments().stream().map(Expression::toString).collect(joining(", ", "(", ")"));
  }
}
