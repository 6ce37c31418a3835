package dev.linnet.internal.bind.set;

import dev.linnet.Query;
import dev.linnet.internal.bind.filter.Filters;
import dev.linnet.internal.bind.shape.Binder;
import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.bind.value.Listings;
import dev.linnet.internal.normal.Site;
import dev.linnet.internal.normal.SqlProvider;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import java.util.List;

/** Finds the rows of whatever can be iterated. */
public final class Sequences {
  private Sequences() {}

  /** Returns whether a local value is a query that a database runs. */
  public static boolean isSql(Binder b, Term local) {
    return b.trace()
        .test(
            local,
            value -> value instanceof Query<?> query && query.provider() instanceof SqlProvider);
  }

  /** Returns the rows of a sequence, with aliases that nothing else has. Null has none. */
  public static Rows rows(Binder b, Term term) {
    Term shape = Views.seen(b.env().forSql(term));
    // Outside all lambdas, each sequence is used once.
    if (shape instanceof Shape.Many many)
      return b.env().isOutside() ? many.rows() : many.rows().fresh();
    if (shape instanceof Shape.Maybe m)
      return Filters.where(rows(b, m.value()), Logic.isNotNull(m.marker()));
    if (shape instanceof Shape.Choice c) {
      return Sets.concat(
          b,
          Filters.where(rows(b, c.ifTrue()), c.test()),
          Filters.where(rows(b, c.ifFalse()), Logic.not(c.test())));
    }
    Rows items = Contents.rows(b, shape);
    if (items != null) return items;
    if (shape.isLocal())
      return isSql(b, shape) ? rows(b, b.env().open(shape)) : LocalRows.of(b, shape);
    List<Term> elements = Listings.of(shape);
    if (elements != null) {
      return elements.stream()
          .map(e -> new Rows(Select.from(new Source.Unit(new Alias())), e, List.of()))
          .reduce((x, y) -> Sets.concat(b, x, y))
          .orElseThrow();
    }
    throw shape instanceof Term.Client java
        ? java.refusal().get()
        : b.refuse("a " + shape.type().getSimpleName() + " as a sequence", Site.WAY_OUT);
  }
}
