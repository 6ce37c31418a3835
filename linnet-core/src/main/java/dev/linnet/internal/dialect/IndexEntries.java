package dev.linnet.internal.dialect;

import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.TableName;
import java.util.List;

/**
 * Prints a query for the entries that rows would have in a unique index, if they had given values.
 */
public final class IndexEntries {
  /**
   * A row to ask about.
   *
   * @param given its values, each named after its column
   * @param key finds the row, for the values that are not given; empty if those are null
   */
  public record Supposed(List<Select.Output> given, List<Select.Output> key) {}

  private IndexEntries() {}

  /**
   * Yields, for each row that would be in the index, its place in the list and the parts of its
   * key.
   */
  public static Command query(
      SqlDialect dialect, TableName table, UniqueKey index, List<Supposed> rows) {
    var out = new Printer(dialect);
    String parts =
        String.join(
            ", ",
            index.isPlain()
                ? index.columns().stream().map(dialect::quote).toList()
                : index.parts());
    for (int i = 0; i < rows.size(); i++) {
      Supposed row = rows.get(i);
      out.add(
          (i == 0 ? "SELECT " : " UNION ALL SELECT ")
              + i
              + ", "
              + dialect.escaped(parts)
              + " FROM (SELECT ");
      out.each(index.reads(), ", ", name -> column(out, row, name));
      if (!row.key().isEmpty()) {
        out.add(" FROM " + dialect.quote(table) + " WHERE ");
        out.each(
            row.key(),
            " AND ",
            part -> out.add(dialect.quote(part.name()) + " = ").assigned(part.value()));
      }
      // A predicate may name its table.
      out.add(") " + dialect.quote(table.name()));
      if (!index.predicate().isEmpty()) out.add(" WHERE " + dialect.escaped(index.predicate()));
    }
    return out.command();
  }

  private static void column(Printer out, Supposed row, String name) {
    String quoted = out.dialect.quote(name);
    Expr value =
        row.given().stream()
            .filter(given -> given.name().equals(name))
            .map(Select.Output::value)
            .findFirst()
            .orElse(null);
    if (value == null) out.add(row.key().isEmpty() ? "NULL" : quoted);
    else out.value(value instanceof Expr.Param p ? Calc.cast(p, p.type()) : value);
    out.add(" AS " + quoted);
  }
}
