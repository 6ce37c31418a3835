package dev.linnet.internal.bind.filter;

import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Sorting. It is stable: earlier keys stay on as tie-breakers. */
public final class Ordering {
  /** A sort key, as a function of the row. */
  public record Key(BiFunction<Binder, Term, Term> of, boolean descending) {
    public Key reversed() {
      return new Key(of, !descending);
    }
  }

  private Ordering() {}

  /** Sorts by these keys, after the given number of the present ones and before the rest. */
  public static Rows orderBy(Binder b, Rows given, List<Key> keys, int after) {
    Rows rows = given.plain();
    List<Select.Order> old = rows.select().order();
    var order = new ArrayList<>(old.subList(0, after));
    for (Key key : keys) {
      Binder in = b.over(rows);
      order.addAll(NaturalOrder.of(in, key.of().apply(in, rows.shape()), key.descending()));
    }
    int ranked = Rows.deciding(order).size();
    order.addAll(old.subList(after, old.size()));
    return rows.with(rows.select().order(Rows.deciding(order))).ranked(ranked);
  }

  /** Reverses. Rows that have no order count as sorted by their keys. */
  public static Rows reverse(Binder b, Rows given) {
    Rows rows = given.unpaged();
    if (rows.identity() == null && rows.select().order().isEmpty()) {
      throw b.refuse(
          "the reverse of rows that have neither an order nor a key", "Call orderBy first");
    }
    return rows.with(
        rows.select()
            .order(
                rows.totalOrder().stream()
                    .map(key -> new Select.Order(key.key(), !key.descending()))
                    .toList()));
  }

  /** Returns each row's position in its order. The rows must be plain. */
  public static Expr position(Rows rows) {
    return new Expr.RowNumber(List.of(), rows.totalOrder(), Type.LONG);
  }
}
