package dev.linnet.internal.dialect.sqlserver;

import dev.linnet.internal.dialect.Ddl;
import dev.linnet.internal.dialect.Lists;
import dev.linnet.internal.dialect.Printer;
import dev.linnet.internal.dialect.RawSql;
import dev.linnet.internal.dialect.Receipts;
import dev.linnet.internal.dialect.Routines;
import dev.linnet.internal.dialect.Schemas;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SQL Server 2017 and later. */
public final class SqlServer extends SqlDialect {
  static final String EXACT = "Latin1_General_100_BIN2";

  public SqlServer() {
    super("SQL Server", SqlServerFunctions.ALL, new SqlServerCodec(), new SqlServerSchemas());
  }

  @Override
  public Ddl ddl() {
    return new SqlServerDdl(this);
  }

  @Override
  public String quote(String name) {
    return '[' + name.replace("]", "]]") + ']';
  }

  @Override
  public boolean hasLateral() {
    return true;
  }

  @Override
  protected boolean isTransactSql() {
    return true;
  }

  @Override
  public boolean aggregatesAnyValue() {
    return false;
  }

  @Override
  public boolean fetchesNoRows() {
    return false;
  }

  @Override
  public String routineSchema() {
    return "dbo";
  }

  @Override
  public boolean hasTableFunctions() {
    return true;
  }

  @Override
  public int finestNanos() {
    return 100;
  }

  /** The driver gives no keys after a batch. */
  @Override
  public boolean returnsKeysInBatch(List<Stored> key) {
    return false;
  }

  /** Many errors roll the whole transaction back, and the next statement starts a new one. */
  @Override
  public boolean survives(Connection connection) throws SQLException {
    return Schemas.query(connection, "SELECT XACT_STATE()", row -> row.getInt(1) == 1).get(0);
  }

  @Override
  public void release(Connection connection, Savepoint savepoint) {}

  /** No collation tells trailing blanks apart, unless something follows them. */
  @Override
  public Expr verbatim(Expr text) {
    return apply(
        text.type().raw()
            ? "RTRIM({0}) COLLATE " + EXACT
            : "(CAST({0} AS NVARCHAR(MAX)) + N'.') COLLATE " + EXACT,
        text);
  }

  /** Two columns of different collations cannot meet. */
  @Override
  public Expr yielding(Expr text, Type other, boolean compared) {
    String theirs = SqlServerSchemas.collation(other);
    return theirs.equals(SqlServerSchemas.collation(text.type()))
        ? text
        : apply("{0} COLLATE " + theirs, text);
  }

  @Override
  public Expr verbatimParameter(Expr text) {
    return verbatim(text);
  }

  /** The server takes 2,100, of which the driver uses two. */
  @Override
  public int mostParameters() {
    return 2098;
  }

  @Override
  public Pattern tokens() {
    return RawSql.BRACKETS;
  }

  @Override
  public Routines.Style callStyle() {
    return Routines.Style.JDBC;
  }

  @Override
  public String lock(String alias) {
    return "";
  }

  @Override
  public String lockHint() {
    return " WITH (UPDLOCK, ROWLOCK)";
  }

  /** A whole number beyond an int's range would be a decimal, and divide as one. */
  @Override
  public String literal(@Nullable Object value) {
    if (value instanceof Boolean flag) return flag ? "CAST(1 AS BIT)" : "CAST(0 AS BIT)";
    boolean wide =
        (value instanceof Long || value instanceof Integer)
            && Math.abs(((Number) value).doubleValue()) > Integer.MAX_VALUE;
    return wide
        ? "CAST(" + value + (value instanceof Long ? " AS BIGINT)" : " AS INT)")
        : (value instanceof String ? "N" : "") + super.literal(value);
  }

  @Override
  public boolean casts(Type type, boolean besideColumn) {
    return type.kind().isTemporal() || type.kind() == Kind.UUID;
  }

  /**
   * Unicode against a varchar would keep its index from use, and no datetime equals the datetime2
   * of its own text.
   */
  @Override
  public String parameter(Type type, boolean besideColumn) {
    String own = besideColumn ? SqlServerSchemas.columnType(type) : "";
    if (own.isEmpty()) return super.parameter(type, besideColumn);
    return "CAST("
        + (type.kind() == Kind.TEXT ? "?" : "CAST(? AS DATETIME2(7))")
        + " AS "
        + own
        + ")";
  }

  @Override
  public String assignedParameter(Type type) {
    return SqlServerSchemas.columnType(type).equals("DATETIME") ? parameter(type, true) : "?";
  }

  @Override
  public String typeName(Type type) {
    return switch (type.kind()) {
      case BOOLEAN -> "BIT";
      case INT -> "INT";
      case LONG -> "BIGINT";
      case FLOAT -> "REAL";
      case DOUBLE -> "FLOAT";
      case DECIMAL -> "DECIMAL(38, " + (type.scale() < 0 ? 10 : Math.min(type.scale(), 30)) + ")";
      case TEXT, LIST -> "NVARCHAR(MAX)";
      case BYTES -> "VARBINARY(MAX)";
      case UUID -> "UNIQUEIDENTIFIER";
      case DATE -> "DATE";
      case TIME -> "TIME(7)";
      case DATE_TIME -> "DATETIME2(7)";
      case INSTANT -> "DATETIMEOFFSET(7)";
    };
  }

  @Override
  public void top(Printer out, Select.Page page) {
    if (page.limit() != null && page.offset() == null)
      out.add("TOP (").assigned(page.limit()).add(") ");
  }

  @Override
  public void page(Printer out, Select select) {
    Select.Page page = select.page();
    if (page.offset() == null) return;
    if (select.order().isEmpty())
      out.add(select.distinct() ? " ORDER BY 1" : " ORDER BY (SELECT NULL)");
    out.add(" OFFSET ").assigned(page.offset()).add(" ROWS");
    if (page.limit() != null) out.add(" FETCH NEXT ").assigned(page.limit()).add(" ROWS ONLY");
  }

  /** A plain OUTPUT fails on a table with triggers. */
  @Override
  public void returning(Printer out, List<Select.Output> key, Runnable head, Runnable values) {
    out.add("SET NOCOUNT ON; DECLARE @keys TABLE (")
        .each(
            key,
            ", ",
            column -> out.add(quote(column.name()) + " " + typeName(column.value().type())))
        .add("); ");
    head.run();
    out.add(" OUTPUT ")
        .each(key, ", ", column -> out.add("INSERTED." + quote(column.name())))
        .add(" INTO @keys");
    values.run();
    out.add("; SELECT * FROM @keys");
  }

  @Override
  public void list(Printer out, Expr.ParamList list) {
    json(out, list.slot(), List.of(list.type()), true);
  }

  @Override
  public void values(Printer out, Source.Values values, String alias) {
    json(out.add("("), values.slot(), values.types(), false);
    out.add(") " + alias);
  }

  /**
   * One parameter holds any number of values. Its text has the database's collation, which may not
   * be the column's.
   */
  private void json(Printer out, int slot, List<Type> types, boolean flat) {
    var selected = new StringJoiner(", ");
    var declared = new StringJoiner(", ");
    for (int i = 0; i < types.size(); i++) {
      Type type = types.get(i);
      String name = Source.Values.name(i);
      String own = SqlServerSchemas.columnType(type);
      String value =
          type.kind() == Kind.BYTES
              ? "CONVERT(VARBINARY(MAX), " + name + ", 2)"
              : own.isEmpty() ? name : "CAST(" + name + " AS " + own + ")";
      if (type.kind() == Kind.TEXT) value += " COLLATE " + SqlServerSchemas.collation(type);
      selected.add(value.equals(name) ? name : value + " AS " + name);
      Type read =
          type.kind() == Kind.BYTES
              ? Type.TEXT
              : type.java() == BigDecimal.class ? type.scale(Math.max(type.scale(), 18)) : type;
      declared.add(name + " " + typeName(read) + " '$" + (flat ? "" : "[" + i + "]") + "'");
    }
    out.add("SELECT " + selected + " FROM OPENJSON(")
        .parameter(slot, Lists.json(this, types, flat))
        .add(") WITH (" + declared + ") j");
  }

  @Override
  public Receipts receipts() {
    return new Receipts.InTable(
        "#linnet_receipts",
        "IF OBJECT_ID('tempdb..#linnet_receipts') IS NULL CREATE TABLE #linnet_receipts"
            + Receipts.InTable.COLUMNS);
  }

  @Override
  public boolean hasInfinity() {
    return false;
  }

  @Override
  public void positions(Printer out, Source.Positions positions, String alias) {
    out.add("OPENJSON(NULLIF(").value(positions.list()).add(", N'null')) " + alias);
  }
}
