package dev.linnet.internal.bind.set;

import dev.linnet.expression.Call;
import dev.linnet.internal.bind.group.Aggregates;
import dev.linnet.internal.bind.group.Groups;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Choices;
import dev.linnet.internal.bind.value.Comparing;
import dev.linnet.internal.bind.value.Documents;
import dev.linnet.internal.bind.value.Scalars;
import dev.linnet.internal.function.Jsons;
import dev.linnet.internal.function.Numbers;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.model.Structure;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of a list, a set or a map that is stored in one column. */
public final class Contents {
  private Contents() {}

  /**
   * Returns the items of a stored collection as rows; null if the term is none, or SQL cannot read
   * its items.
   */
  static @Nullable Rows rows(Binder b, Term term) {
    if (Documents.structure(term) == null || !Collection.class.isAssignableFrom(term.type()))
      return null;
    var list = (Shape.Converted) term;
    var source = new Source.Positions(new Alias(), list.stored(), Jsons.size(list.stored()));
    String name =
        Objects.requireNonNullElse(b.entities().dialect().rangeColumn(), Source.Positions.KEY);
    Expr position = Calc.call(Fn.POSITION, new Expr.Column(source.alias(), name, Type.INT));
    Term item = Documents.item(list, position);
    if (item == null) return null;
    var rows =
        new Rows(
            Select.from(source).order(List.of(new Select.Order(position, false))),
            item,
            List.of(position));
    return Set.class.isAssignableFrom(term.type())
            && !(item instanceof Shape.Converted c && c.converter().structure() != null)
        ? Groups.distinct(b, rows)
        : rows;
  }

  /** Binds a method of a stored collection or map; null if it has no SQL. */
  public static @Nullable Term call(
      Binder b, Call call, Shape.Converted whole, List<Term> operands) {
    String name = call.method().getName();
    if (Map.class.isAssignableFrom(whole.type())) return entry(b, name, whole, operands);
    Expr size = Jsons.size(whole.stored());
    if (name.equals("isEmpty")) return new Shape.Value(Logic.test(Fn.EQUAL, size, Calc.of(0)));
    if (name.equals("contains"))
      return b.sqlOrJava(call, operands, () -> contains(b, whole, operands.get(1)));
    if (List.class.isAssignableFrom(whole.type())) {
      Expr index =
          switch (name) {
            case "get" ->
                operands.get(1) instanceof Term.Client ? null : Scalars.sql(b, operands.get(1));
            case "getFirst" -> Calc.of(0);
            case "getLast" -> Calc.subtract(size, Calc.of(1));
            default -> null;
          };
      if (index != null)
        return Documents.item(
            whole,
            index instanceof Expr.Literal
                ? index
                : Calc.when(Logic.test(Fn.GREATER_OR_EQUAL, index, Calc.of(0)), index));
      if (name.equals("size")) return new Shape.Value(size);
    }
    // In a result, Java has the whole list at hand.
    Rows rows =
        name.equals("size") || (name.equals("stream") && !b.env().isResult())
            ? rows(b, whole)
            : null;
    if (rows == null) return null;
    Term value =
        name.equals("size")
            ? new Shape.Value(Numbers.convert(Aggregates.count(rows), int.class))
            : new Shape.Many(rows, Stream.class);
    return Choices.when(
        b, Calc.when(Logic.not(Jsons.isNull(whole.stored())), Calc.of(1)), value, Term.Fixed.NULL);
  }

  private static Expr contains(Binder b, Shape.Converted whole, Term wanted) {
    if (whole.converter().structure() instanceof Structure.Items items
        && items.contains() != null
        && items.converter() == null
        && wanted.isLocal()
        && b.trace()
            .test(
                wanted,
                value ->
                    items.item().java().isInstance(value)
                        && Comparing.fits(value, b.entities().dialect())
                        && !(value instanceof String text && text.indexOf(0) >= 0)))
      return Logic.isTrue(
          new Expr.Apply(
              items.contains(),
              List.of(whole.stored(), Scalars.sql(b, wanted, items.item())),
              Type.BOOLEAN.nullable(true)));
    // A set is searched as the list that it is stored as.
    Converter own = whole.converter();
    return Membership.contains(
        b,
        b.rows(
            new Shape.Converted(
                new Converter(List.class, own.stored(), own.to(), own.from(), own.structure()),
                whole.stored())),
        wanted);
  }

  private static @Nullable Term entry(
      Binder b, String name, Shape.Converted map, List<Term> operands) {
    var json = (Structure.Json) Objects.requireNonNull(map.converter().structure());
    if (!List.of("get", "getOrDefault", "containsKey").contains(name)
        || Classes.argument(json.type(), 0) != String.class
        || operands.get(1) instanceof Term.Client) return null;
    Expr key = Scalars.sql(b, operands.get(1), Type.TEXT);
    if (key.type().java() != String.class) return null;
    if (name.equals("containsKey")) return new Shape.Value(Jsons.has(map.stored(), key));
    Term value = Documents.item(map, key);
    if (value == null || name.equals("get")) return value;
    return Choices.choose(
        b,
        Logic.or(Jsons.isNull(map.stored()), Jsons.has(map.stored(), key)),
        value,
        operands.get(2),
        value.type());
  }
}
