package dev.linnet.internal.bind.value;

import dev.linnet.expression.Call;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.catalog.Access;
import dev.linnet.internal.catalog.MappedColumn;
import dev.linnet.internal.catalog.Variant;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * Inheritance: tests of an entity's class, which are tests of its discriminator, and calls that
 * depend on it.
 */
public final class Hierarchies {
  private Hierarchies() {}

  /** Returns whether a row, which is one of its shape's classes, is one of these. */
  public static Expr is(Binder b, Shape.Entity row, List<Variant> wanted) {
    Access access = row.entity().access();
    MappedColumn discriminator = access.discriminator();
    if (discriminator == null || wanted.containsAll(row.variants()))
      return Logic.of(!wanted.isEmpty());
    // The default class is whatever is none of the others.
    boolean others = wanted.contains(access.fallback());
    Term code = new Shape.Value(row.columns().get(discriminator.index()));
    List<Expr> tests =
        row.variants().stream()
            .filter(v -> wanted.contains(v) != others)
            .map(v -> Equality.same(b, code, new Term.Fixed(v.code(), code.type())))
            .toList();
    return others ? Logic.not(Logic.join(Fn.OR, tests)) : Logic.join(Fn.OR, tests);
  }

  /** Binds a call to one method, on the rows that have it. */
  public interface Bind {
    Term call(Binder b, Shape.Entity row, Method method);
  }

  /** Binds a call once for each method that the row's classes have for it. */
  public static Term dispatch(Binder b, Shape.Entity row, Call call, Bind bind) {
    var byMethod = new LinkedHashMap<Method, List<Variant>>();
    for (Variant variant : row.variants())
      byMethod
          .computeIfAbsent(Classes.dispatch(variant.type(), call.method()), m -> new ArrayList<>())
          .add(variant);
    Term result = null;
    for (var entry : byMethod.entrySet()) {
      Term value =
          byMethod.size() == 1
              ? bind.call(b, row, entry.getKey())
              : bind.call(
                  b.under(is(b, row, entry.getValue())),
                  row.only(entry.getValue()),
                  entry.getKey());
      result =
          result == null
              ? value
              : Choices.choose(b, is(b, row, entry.getValue()), value, result, call.type());
    }
    return result != null
        ? result
        : new Term.Fixed(call.type() == boolean.class ? false : null, call.type());
  }
}
