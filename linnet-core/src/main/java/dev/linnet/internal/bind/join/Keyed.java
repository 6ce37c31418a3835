package dev.linnet.internal.bind.join;

import dev.linnet.internal.bind.shape.Rows;
import dev.linnet.internal.bind.shape.Shape;
import dev.linnet.internal.normal.Term;
import dev.linnet.internal.reflect.Place;
import dev.linnet.internal.sql.Alias;
import dev.linnet.internal.sql.Expr;
import dev.linnet.internal.sql.Fn;
import dev.linnet.internal.sql.Kind;
import dev.linnet.internal.sql.Load;
import dev.linnet.internal.sql.Logic;
import dev.linnet.internal.sql.Rewriter;
import dev.linnet.internal.sql.Scan;
import dev.linnet.internal.sql.Select;
import dev.linnet.internal.sql.Source;
import dev.linnet.internal.sql.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A collection in a result, as one more statement for all parents at once. The values that it uses
 * from its parent travel as a table with an ordinal, and children come back with that ordinal: so
 * the database's equality links them, and a paged parent never runs again.
 *
 * @param keys what each parent must provide
 * @param rows the children of all parents
 * @param ordinal which parent a child belongs to
 * @param byValue whether the parents travel as a plain list of their one key instead, which then is
 *     the ordinal
 */
public record Keyed(List<Expr> keys, Rows rows, Expr ordinal, boolean byValue) {
  /**
   * Separates a collection from its parents.
   *
   * @param slot where the table of keys will be
   * @param lists whether the database finds the rows for a plain list sooner than those for a table
   */
  public static Keyed of(Rows owners, Shape.Many children, int slot, boolean lists) {
    Select parents = owners.select();
    Set<Alias> outer = parents.aliases();
    var alias = new Alias();
    var keys = new ArrayList<Expr>();
    Rewriter inward =
        Rewriter.replacing(
            e -> {
              // A key travels as its member has it, since only that can be read and sent.
              Load load = Load.behind(e);
              Expr value = load == null || load.paired() ? e : Load.column(e);
              // A first row is read with the parent, so that both see the same one.
              boolean parental =
                  value instanceof Expr.Field f
                      ? outer.contains(f.alias())
                      : e instanceof Expr.First
                          && !Scan.needs(e).isEmpty()
                          && needsOnly(e, parents);
              if (!parental) return null;
              if (e.type().kind() == Kind.LIST)
                throw Place.caller()
                    .refuse(
                        "a nested collection that depends on a list of its parent",
                        "Join the two with selectMany instead");
              if (!keys.contains(e)) keys.add(e);
              return new Expr.Column(alias, Source.Values.name(keys.indexOf(e) + 1), e.type());
            });
    Rows own = children.rows();
    // A loaded set is in the order of its keys, and Java's sorting is stable.
    Select sorted = own.select().distinct() ? own.select() : own.select().order(own.totalOrder());
    Rows child = new Rows(sorted, own.shape(), own.identity()).fresh().rewrite(inward).plain();
    // Rows that are fetched for a table of keys can come once for each of its rows.
    boolean unique =
        keys.equals(owners.identity())
            && parents.from().stream().noneMatch(join -> join.source() instanceof Source.Values);
    Keyed plain =
        lists && unique && keys.size() == 1 ? byValue(keys.get(0), alias, child, slot) : null;
    if (plain != null) return plain;
    var source =
        new Source.Values(
            alias,
            slot,
            Stream.concat(Stream.of(Type.INT), keys.stream().map(Expr::type)).toList());
    Rows joined = Joins.join(new Rows(Select.from(source), Term.Fixed.NULL, List.of()), child);
    // The rows mostly come parent by parent, so this order is nearly there already.
    var order = new ArrayList<>(joined.select().order());
    if (!order.isEmpty()) order.add(0, new Select.Order(source.column(0), false));
    return new Keyed(
        List.copyOf(keys), joined.with(joined.select().order(order)), source.column(0), false);
  }

  /**
   * Java can link the children itself where the key is a whole number that no two parents share,
   * and an index finds it.
   */
  private static @Nullable Keyed byValue(Expr key, Alias parent, Rows child, int slot) {
    Select select = child.select();
    if (!(select.where() instanceof Expr.Apply test)
        || test.op() != Fn.EQUAL
        || !(test.argument(0) instanceof Expr.Column column)
        || !(test.argument(1) instanceof Expr.Column given)
        || given.alias() != parent
        || !key.type().kind().isWhole()
        || key.type().java() != column.type().java()
        || !(select.from().get(0).source() instanceof Source.Table table)
        || table.alias() != column.alias()
        || !table.indexes().finds(column.name(), Set.of())) return null;
    Rows listed =
        child.with(
            select.where(
                Logic.test(
                    Fn.IN, column, new Expr.ParamList(slot, column.type().nullable(false)))));
    var needed = new boolean[1];
    listed.rewrite(
        Rewriter.replacing(
            e -> {
              needed[0] |= e instanceof Expr.Column c && c.alias() == parent;
              return null;
            }));
    return needed[0] ? null : new Keyed(List.of(key), listed, column, true);
  }

  private static boolean needsOnly(Expr e, Select parents) {
    return Scan.sources(parents).containsAll(Scan.needs(e));
  }
}
