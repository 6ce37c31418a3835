package dev.linnet.internal.bind;

import dev.linnet.expression.Call;
import dev.linnet.expression.Lambda;
import dev.linnet.internal.bind.filter.Comparators;
import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.filter.Ordering;
import dev.linnet.internal.bind.filter.Paging;
import dev.linnet.internal.bind.group.Aggregates;
import dev.linnet.internal.bind.group.Groups;
import dev.linnet.internal.bind.join.Joins;
import dev.linnet.internal.bind.set.Membership;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.function.Numbers;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a Java programmer calls on a collection or a stream by habit. The rest is left to Java. */
public final class StreamCalls {
  private final Binder b;
  private final Call call;
  private final List<Term> operands;

  private StreamCalls(Binder b, Call call, List<Term> operands) {
    this.b = b;
    this.call = call;
    this.operands = operands;
  }

  /** Binds a method of a collection or a stream; null if it has no SQL. */
  public static @Nullable Term bind(Binder b, Call call, List<Term> operands) {
    if (operands.get(0).type() == Map.class
        && !List.of("size", "isEmpty").contains(call.method().getName())) return null;
    var calls = new StreamCalls(b, call, operands);
    Rows given = b.rows(operands.get(0));
    Rows rows =
        operands.get(0).type() == Set.class && !operands.get(0).isLocal()
            ? Groups.distinct(b, given)
            : given;
    Rows next = calls.sequence(rows);
    return next != null ? new Shape.Many(next, call.type()) : calls.value(rows);
  }

  private @Nullable Rows sequence(Rows rows) {
    return switch (call.method().getName()) {
      case "stream", "boxed", "toList" -> rows;
      case "filter" -> Filters.where(b, rows, operands.get(1));
      case "map", "mapToInt", "mapToLong", "mapToDouble", "mapToObj" ->
          Filters.select(b, rows, operands.get(1));
      case "flatMap" -> Joins.selectMany(b, rows, operands.get(1), null);
      case "distinct" -> isClient(rows) ? null : Groups.distinct(b, rows);
      case "limit" -> Paging.take(b, rows, operands.get(1));
      case "skip" -> Paging.skip(b, rows, operands.get(1));
      case "sorted" -> sorted(rows, false);
      default -> null;
    };
  }

  private @Nullable Term value(Rows rows) {
    return switch (call.method().getName()) {
      case "size" -> new Shape.Value(Numbers.convert(Aggregates.count(rows), int.class));
      case "count" -> new Shape.Value(Aggregates.count(rows));
      case "isEmpty" -> new Shape.Value(Logic.not(Aggregates.any(rows)));
      case "contains" -> new Shape.Value(Membership.contains(b, rows, operands.get(1)));
      case "anyMatch" -> new Shape.Value(Aggregates.any(Filters.where(b, rows, operands.get(1))));
      case "noneMatch" ->
          new Shape.Value(Logic.not(Aggregates.any(Filters.where(b, rows, operands.get(1)))));
      case "allMatch" -> new Shape.Value(Aggregates.all(b, rows, operands.get(1)));
      case "get" -> Paging.first(b, Paging.skip(b, rows, operands.get(1)));
      case "getFirst" -> Paging.first(b, rows);
      case "getLast" -> Paging.first(b, Ordering.reverse(b, rows));
      case "findFirst", "findAny" -> held(Paging.first(b, rows));
      case "collect" -> collected(rows);
      default -> isClient(rows) ? null : aggregate(rows);
    };
  }

  private @Nullable Term aggregate(Rows rows) {
    String name = call.method().getName();
    return switch (name) {
      case "sum" -> Aggregates.sum(b, rows, call.type());
      case "average" -> held(Aggregates.average(b, rows, double.class));
      case "min", "max" -> {
        if (operands.size() == 1)
          yield held(Aggregates.extreme(b, rows, name.equals("min") ? Fn.MIN : Fn.MAX));
        Rows sorted = sorted(rows, name.equals("max"));
        yield sorted == null ? null : held(Paging.first(b, sorted));
      }
      case "reduce" -> isDecimalSum() ? Aggregates.sum(b, rows, BigDecimal.class) : null;
      default -> null;
    };
  }

  private @Nullable Rows sorted(Rows rows, boolean reversed) {
    List<Ordering.Key> keys =
        operands.size() == 1
            ? List.of(new Ordering.Key((in, row) -> row, false))
            : Comparators.keys(operands.get(1));
    if (keys == null || isClient(rows)) return null;
    return Ordering.orderBy(
        b, rows, reversed ? keys.stream().map(Ordering.Key::reversed).toList() : keys, 0);
  }

  private @Nullable Term collected(Rows rows) {
    if (!(operands.get(1) instanceof Term.Code java
        && java.node() instanceof Call collector
        && collector.method().getDeclaringClass() == Collectors.class)) return null;
    return switch (collector.method().getName()) {
      case "toList", "toUnmodifiableList" -> new Shape.Many(rows, List.class);
      case "toSet", "toUnmodifiableSet" -> new Shape.Many(rows, Set.class);
      case "counting" -> new Shape.Value(Aggregates.count(rows));
      default -> null;
    };
  }

  /** Recognises {@code reduce(BigDecimal.ZERO, BigDecimal::add)}. */
  private boolean isDecimalSum() {
    return operands.size() == 3
        && operands.get(2) instanceof Term.Code java
        && java.node() instanceof Lambda lambda
        && lambda.body() instanceof Call add
        && Classes.describe(add.method()).equals("BigDecimal.add(BigDecimal)")
        && operands.get(1).isLocal()
        && b.trace().test(operands.get(1), BigDecimal.ZERO::equals);
  }

  private Term held(Term value) {
    return new Shape.Holder(value, call.type());
  }

  /** Once Java has computed the elements, it goes on with them: no row is dropped unseen. */
  private static boolean isClient(Rows rows) {
    return (rows.shape() instanceof Term.Block block ? block.value() : rows.shape())
        instanceof Term.Client;
  }
}
