package dev.linnet.internal.dialect.h2;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.type.EnumColumn;
import dev.linnet.internal.dialect.type.Labels;
import dev.linnet.internal.dialect.type.Opaque;
import dev.linnet.internal.sql.Kind;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** H2's catalog and its types. */
final class H2Schemas extends Schemas {
  private static final String TEXT = "CAST({0} AS VARCHAR)";
  private static final Pattern ARRAY = Pattern.compile("(?s)(.*) ARRAY(\\[\\d+])?");

  H2Schemas() {
    super(
        new EnumColumn(TEXT, label -> "'" + label.replace("'", "''") + "'", false),
        new H2Interval(),
        new Opaque("JSON", String.class, TEXT, "{0} FORMAT JSON"),
        new Opaque("GEOMETRY.*|TIME WITH TIME ZONE", String.class, TEXT, "{0}"),
        new Opaque("JAVA_OBJECT", byte[].class, "CAST({0} AS VARBINARY)", "{0}"));
  }

  /** An alias without a result is listed as a procedure, but is called as any other. */
  @Override
  public String routinesQuery() {
    return "SELECT ROUTINE_NAME, FALSE FROM INFORMATION_SCHEMA.ROUTINES WHERE ROUTINE_SCHEMA = ?";
  }

  @Override
  public List<ColumnInfo> columns(Connection connection, String schema, String table)
      throws SQLException {
    return super.columns(connection, schema, table).stream().map(H2Schemas::detailed).toList();
  }

  private static ColumnInfo detailed(ColumnInfo column) {
    if (column.is(H2.CASE_BLIND)) return column.collated(H2.CASE_BLIND);
    Matcher array = ARRAY.matcher(column.typeName());
    if (array.matches())
      return column.with(column.details().holding(detailed(item(array.group(1)))));
    return column.typeName().startsWith("ENUM")
        ? column.with(column.details().labelled(labels(column.typeName())))
        : column;
  }

  /** The catalog has only the text of an item's type. */
  private static ColumnInfo item(String declared) {
    String name = declared.startsWith("ENUM") ? declared : declared.replaceAll("\\(.*?\\)", "");
    Kind kind =
        switch (name) {
          case "BOOLEAN", "UUID", "DATE", "TIME" -> Kind.valueOf(name);
          case "TINYINT", "SMALLINT", "INTEGER" -> Kind.INT;
          case "BIGINT" -> Kind.LONG;
          case "REAL" -> Kind.FLOAT;
          case "DOUBLE PRECISION", "FLOAT" -> Kind.DOUBLE;
          case "NUMERIC", "DECIMAL", "DECFLOAT" -> Kind.DECIMAL;
          case "TIMESTAMP" -> Kind.DATE_TIME;
          case "TIMESTAMP WITH TIME ZONE" -> Kind.INSTANT;
          default ->
              name.endsWith("ARRAY")
                  ? null
                  : name.contains("CHAR")
                      ? Kind.TEXT
                      : name.startsWith("BINARY") ? Kind.BYTES : null;
        };
    return new ColumnInfo(
        "",
        name,
        kind,
        kind == Kind.DECIMAL ? -1 : 0,
        true,
        "",
        false,
        ColumnInfo.Details.of(-1, declared));
  }

  /** H2 writes a label beyond ASCII with escapes. */
  private static List<String> labels(String type) {
    Pattern escape = Pattern.compile("\\\\(?:(\\p{XDigit}{4})|\\+(\\p{XDigit}{6})|\\\\)");
    return Pattern.compile("(U&)?('(?:[^']|'')*+')")
        .matcher(type)
        .results()
        .map(
            literal -> {
              String label = Labels.in(literal.group(2)).get(0);
              return literal.group(1) == null
                  ? label
                  : escape
                      .matcher(label)
                      .replaceAll(
                          m ->
                              Matcher.quoteReplacement(
                                  m.group().length() == 2
                                      ? "\\"
                                      : Character.toString(
                                          Integer.parseInt(
                                              m.group(m.group(1) == null ? 2 : 1), 16))));
            })
        .toList();
  }
}
