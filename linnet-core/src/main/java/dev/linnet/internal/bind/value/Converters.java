package dev.linnet.internal.bind.value;

import dev.linnet.Selector;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.model.Converter;
import dev.linnet.internal.model.Structure;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Classes;
import dev.linnet.internal.sql.Calc;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Type;
import org.jspecify.annotations.Nullable;

/**
 * Values of users' types. They are compared in their stored form; their members are found by
 * inlining the converter.
 */
public final class Converters {
  private Converters() {}

  /**
   * Returns a value of a type as the shape that stands for it: converted if the type has a
   * converter.
   */
  public static Term of(@Nullable Converter converter, Expr stored) {
    return converter == null ? new Shape.Value(stored) : new Shape.Converted(converter, stored);
  }

  /** Returns the stored form of a value of the converter's type. */
  public static Term stored(Binder b, @Nullable Converter converter, Term value) {
    if (converter == null) return value;
    if (value.isLocal()) return b.trace().derive(value, converter.stored(), converter::toStored);
    return Choices.through(
        b,
        value,
        Classes.box(converter.stored()),
        (in, known) -> {
          Structure structure = converter.structure();
          if (structure != null && known.isLocal()) return stored(in, converter, known);
          if (structure != null && !structure.isLike(Documents.structure(known)))
            throw in.refuse(
                "a " + converter.type().getSimpleName() + " that is built from the row",
                "Build it before the query, or change loaded objects");
          boolean own = known instanceof Shape.Converted c && c.converter() == converter;
          if (converter.type().isEnum() && !own) return byConstant(in, converter, known);
          return known instanceof Shape.Converted c
              ? new Shape.Value(c.stored())
              : in.apply(new Term.Fixed(converter.to(), Selector.class), known);
        });
  }

  private static Term byConstant(Binder b, Converter converter, Term value) {
    Term result = Term.Fixed.NULL;
    for (Object constant : converter.type().getEnumConstants())
      result =
          Choices.choose(
              b,
              Equality.same(b, value, new Term.Fixed(constant, converter.type())),
              new Term.Fixed(converter.toStored(constant), converter.stored()),
              result,
              converter.stored());
    return result;
  }

  /**
   * Returns the object that the converter would make, or for an enum the constant that it would be.
   */
  public static Term open(Binder b, Shape.Converted value) {
    Converter converter = value.converter();
    if (!converter.type().isEnum()) {
      return Choices.when(
          b,
          value.stored(),
          b.under(Logic.isNotNull(value.stored()))
              .apply(
                  new Term.Fixed(converter.from(), Selector.class),
                  new Shape.Value(value.stored())),
          Term.Fixed.NULL);
    }
    Type ordinal = Type.of(converter.type(), Kind.INT);
    Expr result = Calc.nullOf(ordinal);
    for (Object constant : converter.type().getEnumConstants()) {
      result =
          Calc.when(
              Equality.same(b, value, new Term.Fixed(constant, converter.type())),
              new Expr.Literal(((Enum<?>) constant).ordinal(), ordinal),
              result);
    }
    return new Shape.Value(result);
  }
}
