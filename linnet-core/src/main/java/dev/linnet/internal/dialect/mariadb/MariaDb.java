package dev.linnet.internal.dialect.mariadb;

import dev.linnet.MappingException;
import dev.linnet.internal.dialect.Ddl;
import dev.linnet.internal.dialect.Lists;
import dev.linnet.internal.dialect.Printer;
import dev.linnet.internal.dialect.RawSql;
import dev.linnet.internal.dialect.Receipts;
import dev.linnet.internal.dialect.Routines;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.dialect.Templates;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** MariaDB 10.6 and later, and MySQL 8, which differs in a few places. */
public final class MariaDb extends SqlDialect {
  private static final String EXACT = "utf8mb4_nopad_bin";
  private static final String MYSQL_EXACT = "utf8mb4_0900_bin";

  // Positions go through UTF-16, in which Java counts; bit operators through SIGNED, as they are
  // unsigned.
  private static final String FUNCTIONS =
      """
      SAME {0} <=> {1}
      NOT_SAME NOT ({0} <=> {1})
      IN {0} IN ({1})
      EXACT CONVERT({0} USING {c}
      DIVIDE_WHOLE {0} DIV {1}
      DIVIDE_DECIMAL CAST({0} AS DECIMAL(65, 30)) / {1}
      BIT_AND CAST({0} & {1} AS SIGNED)
      BIT_OR CAST({0} | {1} AS SIGNED)
      BIT_XOR CAST({0} ^ {1} AS SIGNED)
      SHIFT_LEFT CAST({0} << {1} AS SIGNED)
      SHIFT_RIGHT CAST(CASE WHEN {0} < 0 THEN ~(~{0} >> {1}) ELSE {0} >> {1} END AS SIGNED)
      TO_FLOAT CAST({0} AS FLOAT)
      TRUNCATE TRUNCATE({0}, 0)
      SINH CASE WHEN ABS({0}) < 1E-5 THEN {0} ELSE (EXP({0}) - EXP(-({0}))) / 2 END
      COSH (EXP({0}) + EXP(-({0}))) / 2
      TANH CASE WHEN ABS({0}) < 1E-5 THEN {0} ELSE 1 - 2 / (EXP(2 * LEAST({0}, 100)) + 1) END
      CONCAT CONCAT({*, })
      LENGTH LENGTH(CONVERT({0} USING utf16)) DIV 2
      TAIL CONVERT(CONVERT(SUBSTRING(CAST(CONVERT({0} USING utf16) AS BINARY), 2 * {1} + 1) USING utf16) USING {c}
      SUBSTRING CONVERT(CONVERT(SUBSTRING(CAST(CONVERT({0} USING utf16) AS BINARY), 2 * {1} + 1, 2 * {2}) USING utf16) USING {c}
      INDEX_OF CASE WHEN LOCATE({1}, {0}) = 0 THEN -1 ELSE LENGTH(CONVERT(LEFT({0}, LOCATE({1}, {0}) - 1) USING utf16)) DIV 2 END
      LAST_INDEX_OF CASE WHEN LOCATE({1}, {0}) = 0 THEN -1 ELSE LENGTH(CONVERT(LEFT({0}, CHAR_LENGTH({0}) - CHAR_LENGTH({1}) + 1 - LOCATE(REVERSE({1}), REVERSE({0}))) USING utf16)) DIV 2 END
      FOLD CONVERT(LOWER(UPPER({0})) USING utf8mb4) COLLATE %3$s
      AFTER_EACH REGEXP_REPLACE({0}, '(?s)(.)', CONCAT('\\\\1', REPLACE({1}, '\\\\', '\\\\\\\\')))
      TRIM REGEXP_REPLACE({0}, '\\\\A[\\\\x00- ]+|[\\\\x00- ]+\\\\z', '')
      STRIP_LEADING REGEXP_REPLACE({0}, '\\\\A%1$s+', '')
      STRIP_TRAILING REGEXP_REPLACE({0}, '%1$s+\\\\z', '')
      CODE_OF ORD(CONVERT({0} USING utf16))
      CHAR_OF CONVERT(CHAR({0} USING utf16) USING {c}
      TO_TEXT CONCAT({0})
      DECIMAL_TEXT CONCAT({0})
      DOUBLE_TEXT %2$s
      HEX LOWER(HEX({0}))
      DAY_OF_WEEK WEEKDAY({0})
      DAY_OF_YEAR DAYOFYEAR({0})
      NANO_OF_DAY (HOUR({0}) * 3600 + MINUTE({0}) * 60 + SECOND({0})) * 1000000000 + MICROSECOND({0}) * 1000
      TIME_OF_NANO SEC_TO_TIME({0} DIV 1000 * 0.000001)
      MAKE_DATE DATE '2000-01-01' + INTERVAL (({0} - 2000) * 12 + {1} - 1) MONTH + INTERVAL ({2} - 1) DAY
      AT_TIME TIMESTAMP({0}, {1})
      ADD_MONTHS {0} + INTERVAL {1} MONTH
      ADD_DAYS {0} + INTERVAL {1} DAY
      ADD_SECONDS {0} + INTERVAL {1} SECOND
      ADD_NANOS {0} + INTERVAL ({1} DIV 1000) MICROSECOND
      DAYS_BETWEEN DATEDIFF({1}, {0})
      TO_INSTANT CAST(REGEXP_REPLACE({0}, 'Z$|[-+][0-9]+:[0-9]+$', '') AS DATETIME(6)) - INTERVAL COALESCE(TIME_TO_SEC(NULLIF(REPLACE(REGEXP_SUBSTR({0}, '[-+][0-9]+:[0-9]+$'), '+', ''), '')), 0) SECOND
      POSITION CAST({0} AS SIGNED) - 1
      JSON_SIZE JSON_LENGTH(NULLIF({0}, 'null'))
      JSON_MEMBER %4$s
      JSON_ITEM %5$s
      JSON_MEMBER_TEXT JSON_UNQUOTE(%4$s)
      JSON_ITEM_TEXT JSON_UNQUOTE(%5$s)
      JSON_HAS JSON_CONTAINS_PATH({0}, 'one', CONCAT('$.', JSON_QUOTE({1})))
      """
              .formatted(
                  Templates.WHITESPACE.replaceAll("\\\\u(....)", "\\\\\\\\x{$1}"),
                  Templates.javaText(
                      "CONCAT({0})",
                      text -> "REGEXP_REPLACE(" + text + ", 'e.*|[-.]', '')",
                      parts -> "CONCAT(" + String.join(", ", parts) + ")"),
                  EXACT,
                  "NULLIF(CAST(JSON_EXTRACT({0}, CONCAT('$.', JSON_QUOTE({1}))) AS CHAR), 'null')",
                  "NULLIF(CAST(JSON_EXTRACT({0}, CONCAT('$[', {1}, ']')) AS CHAR), 'null')")
          + Templates.numberTests(pattern -> "{0} REGEXP '(?s)^" + pattern + "(?!.)'");

  final boolean mysql;
  // The collation under which text equals only itself.
  final String exact;

  /** MySQL's regular expressions are ICU's, whose replacements have a dollar sign for a group. */
  public MariaDb(boolean mysql) {
    super(
        mysql ? "MySQL" : "MariaDB",
        mysql
            ? FUNCTIONS.replace(EXACT, MYSQL_EXACT)
                + "AFTER_EACH REGEXP_REPLACE({0}, '(?s)(.)', CONCAT('$1', REPLACE(REPLACE({1}, '\\\\', '\\\\\\\\'), '$', '\\\\$')))"
            : FUNCTIONS,
        new MariaDbCodec(),
        new MariaDbSchemas());
    this.mysql = mysql;
    this.exact = mysql ? MYSQL_EXACT : EXACT;
  }

  @Override
  public Start start() {
    return Start.BY_JOIN_IN_WRITES;
  }

  @Override
  public boolean pagesInsideIn() {
    return false;
  }

  @Override
  public boolean sortsPartly() {
    return false;
  }

  /** Its MIN and MAX read a window once for each of its rows. */
  @Override
  public boolean windowsExtremes() {
    return false;
  }

  @Override
  public boolean readsWhatItWrites() {
    return !mysql;
  }

  /**
   * MySQL's driver streams only at this signal, and then runs nothing else. MariaDB's rejects it.
   */
  @Override
  public int fetchSize(Connection connection, boolean alone) throws SQLException {
    return alone && connection.getMetaData().getDriverName().startsWith("MySQL")
        ? Integer.MIN_VALUE
        : super.fetchSize(connection, alone);
  }

  @Override
  public void returning(Printer out, List<Select.Output> key, Runnable head, Runnable values) {
    if (mysql)
      throw new MappingException(
          "MySQL tells no generated key but an AUTO_INCREMENT, which "
              + key.get(0).name()
              + " is not. Make it one, or set the key in Java.",
          null);
    super.returning(out, key, head, values);
  }

  @Override
  public String quote(String name) {
    return '`' + name.replace("`", "``") + '`';
  }

  /** A FLOAT is sent with only six digits. */
  @Override
  public Expr fetch(Expr value) {
    return value.type().kind() == Kind.FLOAT
        ? apply("CAST({0} AS DOUBLE)", value)
        : super.fetch(value);
  }

  /** The options useBulkStmts and useAffectedRows of the driver each break that. */
  @Override
  public boolean countsMatchedRows() {
    return false;
  }

  /** The driver knows only the AUTO_INCREMENT value. */
  @Override
  public boolean returnsKeysInBatch(List<Stored> key) {
    return key.size() == 1 && key.get(0).counted();
  }

  @Override
  public Expr verbatim(Expr text) {
    return collation(text.type()).equals(exact)
        ? text
        : apply("CONVERT({0} USING utf8mb4) COLLATE " + exact, text);
  }

  @Override
  public Expr yielding(Expr text, Type other, boolean compared) {
    return Charsets.yielding(text, collation(text.type()), collation(other), compared, exact);
  }

  @Override
  public @Nullable Predicate<String> repertoire(Type column) {
    return Charsets.repertoire(collation(column));
  }

  /** MariaDB assigns from left to right otherwise. */
  @Override
  public String simultaneously() {
    if (mysql)
      throw Place.caller()
          .refuse(
              "an update that reads a member which it also assigns, as MySQL assigns from left to right",
              "Split it in two, or change loaded objects");
    return "/*M! SET STATEMENT sql_mode = CONCAT(@@sql_mode, ',SIMULTANEOUS_ASSIGNMENT') FOR */ ";
  }

  /** Turns off some optimisations where MariaDB 10.11 gets them wrong. */
  @Override
  public String preamble(String sql, boolean shadows, boolean spells) {
    if (mysql || !sql.contains("(SELECT ")) return "";
    var off =
        new StringJoiner(",", "/*M! SET STATEMENT optimizer_switch = '", "' FOR */ ")
            .setEmptyValue("");
    // Computing a grouped derived table row by row loses the rows that <=> matches by null.
    if (sql.contains("<=>") && (sql.contains(" GROUP BY ") || sql.contains("PARTITION BY ")))
      off.add("split_materialized=off");
    // A condition that is pushed into HAVING finds its columns by their bare names.
    if (shadows) off.add("condition_pushdown_for_derived=off");
    // A subquery's answer is kept under its outer values, and found by their collation.
    if (spells) off.add("subquery_cache=off");
    return off.toString();
  }

  @Override
  public Pattern tokens() {
    return RawSql.BACKSLASHES;
  }

  @Override
  public boolean readsSnapshots() {
    return true;
  }

  @Override
  public int deepestNesting() {
    return 63;
  }

  @Override
  public String noLimit() {
    return "18446744073709551615";
  }

  @Override
  public String defaultValues() {
    return " () VALUES ()";
  }

  /**
   * The driver writes parameters into the text, where a double looks like a decimal and a date like
   * a string.
   */
  @Override
  public boolean casts(Type type, boolean besideColumn) {
    return !besideColumn && (type.kind().isFloating() || type.kind().isTemporal());
  }

  @Override
  public boolean castsLiterals() {
    return false;
  }

  /** Ends a {@code CONVERT(... USING}. */
  @Override
  public String collate(Type type) {
    String collation = collation(type);
    return Charsets.of(collation) + ") COLLATE " + collation;
  }

  @Override
  public String typeName(Type type) {
    return switch (type.kind()) {
      case BOOLEAN, INT, LONG -> "SIGNED";
      case DECIMAL -> "DECIMAL(65, " + (type.scale() < 0 ? 30 : Math.min(type.scale(), 30)) + ")";
      case TEXT, UUID, LIST -> "CHAR";
      case BYTES -> "BINARY";
      case TIME -> "TIME(6)";
      case DATE_TIME, INSTANT -> "DATETIME(6)";
      case FLOAT, DOUBLE, DATE -> type.kind().name();
    };
  }

  @Override
  public void list(Printer out, Expr.ParamList list) {
    jsonTable(out, list.slot(), List.of(list.type()), true);
  }

  @Override
  public void values(Printer out, Source.Values values, String alias) {
    jsonTable(out.add("("), values.slot(), values.types(), false);
    out.add(") " + alias);
  }

  private void jsonTable(Printer out, int slot, List<Type> types, boolean flat) {
    var selected = new StringJoiner(", ");
    var declared = new StringJoiner(", ");
    for (int i = 0; i < types.size(); i++) {
      String name = Source.Values.name(i);
      selected.add(types.get(i).kind() == Kind.BYTES ? "UNHEX(" + name + ") AS " + name : name);
      declared.add(
          name + " " + columnType(types.get(i)) + " PATH '$" + (flat ? "" : "[" + i + "]") + "'");
    }
    out.add("SELECT " + selected + " FROM JSON_TABLE(")
        .parameter(slot, Lists.json(this, types, flat))
        .add(", '$[*]' COLUMNS (" + declared + ")) j");
  }

  private String columnType(Type type) {
    return switch (type.kind()) {
      case BOOLEAN, INT, LONG -> "BIGINT";
      case DECIMAL -> typeName(type.scale(-1));
      case TEXT, UUID, BYTES ->
          "LONGTEXT CHARACTER SET " + Charsets.of(collation(type)) + " COLLATE " + collation(type);
      default -> typeName(type);
    };
  }

  private String collation(Type type) {
    String collation = type.collation();
    return collation == null || collation.isEmpty() || collation.equals(Type.CAPTURED)
        ? exact
        : collation;
  }

  @Override
  public Ddl ddl() {
    return new MariaDbDdl(this);
  }

  @Override
  public Routines.Style callStyle() {
    return Routines.Style.JDBC;
  }

  @Override
  public Receipts receipts() {
    return new Receipts.InTable(
        "linnet_receipts",
        "CREATE TEMPORARY TABLE IF NOT EXISTS linnet_receipts"
            + Receipts.InTable.COLUMNS
            + " ENGINE = InnoDB");
  }

  @Override
  public boolean commitsOnDdl() {
    return true;
  }

  @Override
  public boolean deletesOwnParents() {
    return false;
  }

  @Override
  public int mostJoined() {
    return 61;
  }

  @Override
  public boolean hasInfinity() {
    return false;
  }

  @Override
  public boolean holdsAnyText() {
    return false;
  }

  @Override
  public void positions(Printer out, Source.Positions positions, String alias) {
    out.add("JSON_TABLE(")
        .value(positions.list())
        .add(", '$[*]' COLUMNS (" + quote(Source.Positions.KEY) + " FOR ORDINALITY)) " + alias);
  }
}
