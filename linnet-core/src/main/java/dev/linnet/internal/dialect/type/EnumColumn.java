package dev.linnet.internal.dialect.type;

import dev.linnet.internal.dialect.ColumnInfo;
import dev.linnet.internal.dialect.ColumnType;
import dev.linnet.internal.dialect.Stored;
import dev.linnet.internal.dialect.Template;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Op;
import dev.linnet.internal.sql.Type;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A native ENUM. It holds a Java enum whose constants match its labels, or the label as text.
 *
 * @param text SQL for the label of the column {0}
 * @param literal writes a label as SQL
 * @param casts whether text must be cast to the column's type
 */
public record EnumColumn(String text, UnaryOperator<String> literal, boolean casts)
    implements ColumnType {
  @Override
  public boolean serves(ColumnInfo column) {
    return !column.details().labels().isEmpty();
  }

  @Override
  public @Nullable Stored stored(Class<?> java, ColumnInfo column) {
    if (Kind.of(java) != Kind.TEXT) return null;
    Type type = column.type(java).collation(column.collation());
    List<String> labels = column.details().labels();
    String cast =
        casts
            ? "CAST(%s AS " + Template.escaped(column.details().declared()).replace("%", "%%") + ")"
            : "%s";
    // Some databases take a label in any case, or by its number.
    Map<String, String> byName = java.isEnum() ? Labels.of(java, labels) : Map.of();
    // Text that is no label must match nothing, and be no error.
    var sought = new StringBuilder("CASE {1}");
    if (byName.isEmpty())
      labels.forEach(each -> sought.append(" WHEN " + sql(each) + " THEN " + sql(each)));
    else byName.forEach((name, each) -> sought.append(" WHEN " + sql(name) + " THEN " + sql(each)));
    String equal =
        byName.isEmpty() && !casts
            ? "({0} = {1} AND " + text + " = {1})"
            : "(" + cast.formatted("{0}") + " = " + cast.formatted(sought + " END") + ")";
    if (byName.isEmpty()
        || byName.entrySet().stream().allMatch(e -> e.getKey().equals(e.getValue())))
      return Stored.as(type)
          .through(load(text, equal), new Op.Text(cast.formatted("{0}")))
          .sure(value -> labels.contains(value instanceof Enum<?> e ? e.name() : value.toString()));
    var names = new StringBuilder();
    var stored = new StringBuilder();
    byName.forEach(
        (name, label) -> {
          names.append(" WHEN ").append(sql(label)).append(" THEN ").append(sql(name));
          stored.append(" WHEN ").append(sql(name)).append(" THEN ").append(sql(label));
        });
    // What has no counterpart passes as it is, for Java or the database to refuse.
    return Stored.as(type)
        .through(
            load("CASE " + text + names + " ELSE " + text + " END", equal),
            new Op.Text(cast.formatted("CASE {0}" + stored + " ELSE {0} END")))
        .sure(value -> byName.containsKey(((Enum<?>) value).name()));
  }

  @Override
  public Class<?> javaType(ColumnInfo column) {
    return String.class;
  }

  private static Load load(String value, String equal) {
    return Load.of(value).alike(Fn.IS_NULL, Fn.IS_NOT_NULL).test(Fn.EQUAL, equal);
  }

  private String sql(String label) {
    return Template.escaped(literal.apply(label));
  }
}
