package dev.linnet.internal.bind.filter;

import dev.linnet.Pair;
import dev.linnet.expression.NewArray;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Converters;
import dev.linnet.internal.bind.value.Equality;
import dev.linnet.internal.bind.value.Operations;
import dev.linnet.internal.bind.value.Scalars;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.eval.Interpreter;
import dev.linnet.internal.function.Comparisons;
import dev.linnet.internal.normal.Purpose;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Risks;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** where, select and their kin. */
public final class Filters {
  private Filters() {}

  public static Rows where(Binder b, Rows given, Term condition) {
    Rows rows = given.unpaged();
    return where(rows, test(b, rows, condition));
  }

  /** Returns what a condition says of each of these rows. */
  public static Expr test(Binder b, Rows rows, Term condition) {
    Binder in = b.over(rows);
    return Scalars.condition(in, in.apply(condition, rows.shape()));
  }

  /** Selects a value that SQL goes on to compute with. */
  public static Rows values(Binder b, Rows given, Term selector) {
    Rows rows = given.select().distinct() ? given.wrap() : given;
    return rows.with(b.over(rows).apply(selector, rows.shape()));
  }

  /** Adds a condition, which refers to these rows only if they are not paged. */
  public static Rows where(Rows given, Expr condition) {
    Rows rows = given.unpaged();
    Select select = rows.select();
    boolean first =
        select.where().equals(Expr.TRUE)
            && select.from().size() == 1
            && select.from().get(0).source() instanceof Source.Table;
    Rows result = rows.with(select.and(first ? condition : Risks.total(condition)));
    // A condition that is never true replaces those that defined the group.
    return condition.equals(Expr.FALSE)
        ? new Rows(result.select(), result.shape(), result.identity())
        : result;
  }

  public static Rows select(Binder b, Rows given, Term selector) {
    Rows rows = given.select().distinct() ? given.wrap() : given;
    return rows.with(b.project(rows, selector, rows.shape()));
  }

  /** Projects to the entries of a map. */
  public static Rows pairs(Binder b, Rows given, Term key, Term value) {
    Rows rows = given.select().distinct() ? given.wrap() : given;
    Binder in = b.over(rows, Purpose.RESULT);
    return rows.with(
        in.env().finish(pair(in.apply(key, rows.shape()), in.apply(value, rows.shape()))));
  }

  public static Term pair(Term first, Term second) {
    return new Term.Made(
        Interpreter.construction(Classes.canonical(Pair.class)),
        List.of(first, second),
        null,
        first.isLocal() && second.isLocal());
  }

  public static Rows ofType(Binder b, Rows given, Term type) {
    if (!type.isLocal() || !(b.trace().valueOf(type) instanceof Class<?> wanted))
      throw b.refuse(
          "ofType with a class that is null or depends on the row", "Pass a class literal");
    Rows rows = given.unpaged();
    return where(
        rows.with(Operations.narrowed(rows.shape(), wanted)),
        Operations.isInstance(b.over(rows), rows.shape(), wanted));
  }

  /** Filters a table to the rows whose columns equal these values. */
  public static Rows matching(Rows table, List<MappedColumn> columns, List<Expr> given) {
    List<Expr> values = Comparisons.keys(given, columns);
    List<Expr> own = ((Shape.Entity) table.shape()).columns(columns);
    return where(
        table,
        Logic.and(
            IntStream.range(0, own.size())
                .mapToObj(i -> Logic.test(Fn.EQUAL, own.get(i), values.get(i)))
                .toList()));
  }

  /** Filters a table by an array that holds a primary key. */
  public static Rows byKey(Binder b, Rows rows, Term array) {
    var row = (Shape.Entity) rows.shape();
    List<MappedColumn> key = row.entity().key();
    List<Term> parts =
        array instanceof Term.Code java && java.node() instanceof NewArray ? java.operands() : null;
    boolean stored = array.isLocal();
    if (stored) {
      Term checked =
          b.trace()
              .derive(array, Object[].class, values -> row.entity().checkedKey((Object[]) values));
      parts =
          IntStream.range(0, key.size())
              .<Term>mapToObj(
                  i -> b.trace().derive(checked, Object.class, values -> ((Object[]) values)[i]))
              .toList();
    }
    if (parts == null || parts.size() != key.size())
      throw b.refuse(
          "find without the " + key.size() + " values of the key", "List them in the call");
    var tests = new ArrayList<Expr>();
    for (int i = 0; i < key.size(); i++)
      tests.add(
          Equality.same(
              b,
              Converters.of(
                  stored ? null : key.get(i).converter(), row.columns().get(key.get(i).index())),
              parts.get(i)));
    return where(rows, Logic.and(tests));
  }
}
