package dev.linnet.internal.read;

import dev.linnet.Pair;
import dev.linnet.expression.New;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.dialect.SqlDialect;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.normal.Terms;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.reflect.Handles;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Type;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The select list of one statement, and handles of type {@code (ResultSet)T} that read it by index.
 */
final class Columns {
  private final SqlDialect dialect;
  private final boolean distinct;
  private final Map<Expr, Integer> indexes = new HashMap<>();
  private final List<Expr> values = new ArrayList<>();

  Columns(SqlDialect dialect, Select select) {
    this.dialect = dialect;
    this.distinct = select.distinct();
    if (distinct) select.values().forEach(this::place);
  }

  /** Returns the columns. One that goes into a record is named after its component. */
  List<Select.Output> all(Term shape) {
    if (values.isEmpty()) return List.of(new Select.Output(Calc.of(1), ""));
    var names = new HashMap<Expr, String>();
    Terms.any(
        shape,
        part -> {
          name(part, names);
          return false;
        });
    var taken = new HashSet<String>();
    values.forEach(value -> taken.add(plain(own(value))));
    var outputs = new ArrayList<Select.Output>();
    for (Expr value : values) {
      String name = names.getOrDefault(value, "");
      outputs.add(new Select.Output(value, !name.isEmpty() && taken.add(plain(name)) ? name : ""));
    }
    return outputs;
  }

  private void name(Term shape, Map<Expr, String> names) {
    if (!(shape instanceof Term.Made made)
        || !(made.node() instanceof New node)
        || !Classes.isPlainRecord(node.type())
        || node.type() == Pair.class
        || !node.constructor().equals(Classes.canonical(node.type()))) return;
    for (int i = 0; i < made.operands().size(); i++) {
      String name = node.type().getRecordComponents()[i].getName();
      if (made.operands().get(i) instanceof Shape.Value value && name.matches("\\w{1,60}"))
        names.putIfAbsent(dialect.fetch(value.sql()), name);
    }
  }

  private static String own(Expr value) {
    return value instanceof Expr.Column c
        ? c.name()
        : value instanceof Expr.Via v
            ? v.name()
            : value instanceof Expr.Inside i ? own(i.value()) : "";
  }

  private static String plain(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  /**
   * Returns a reader of a value as a type. Null in a primitive is an error that names the column.
   */
  MethodHandle reader(Expr value, Class<?> type) {
    Type sql = value.type();
    var column = new Cell(index(value), label(value), dialect.codec().getter(sql));
    boolean direct =
        Classes.box(type) == sql.java()
            && sql.java() == sql.kind().java()
            && sql.scale() != Type.ANY_SCALE
            && dialect.codec().readsPrimitive(sql.kind());
    String method = !type.isPrimitive() ? "object" : direct ? type + "Value" : "present";
    MethodHandle read = Handles.own(Cell.class, method).bindTo(column);
    return (method.equals("present") ? MethodHandles.insertArguments(read, 1, type) : read)
        .asType(MethodType.methodType(type, ResultSet.class));
  }

  private int index(Expr value) {
    Expr fetched = dialect.fetch(value);
    // Under DISTINCT a column must not tell apart what the value does not.
    if (distinct && !Scan.any(fetched, value::equals)) fetched = value;
    return place(fetched);
  }

  /** A column that is read as two types is fetched once. */
  private int place(Expr value) {
    return indexes.computeIfAbsent(
        value instanceof Expr.Column || value instanceof Expr.Via ? value.as(Type.INT) : value,
        key -> {
          values.add(value);
          return values.size();
        });
  }

  /** Names a value in a message, by the columns that it comes from. */
  static String label(Expr value) {
    if (Load.behind(value) != null) return label(Load.column(value));
    if (value instanceof Expr.Column c) return "the column " + c.name();
    var names = new LinkedHashSet<String>();
    Scan.any(
        value,
        e -> {
          if (e instanceof Expr.Column c) names.add(c.name());
          if (e instanceof Expr.Via v) names.add(v.name());
          return e instanceof Expr.Via;
        });
    return (value instanceof Expr.Via ? "the column " : "a value computed from ")
        + String.join(", ", names);
  }
}
