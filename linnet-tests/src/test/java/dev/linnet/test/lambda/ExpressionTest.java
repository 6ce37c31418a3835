package dev.linnet.test.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linnet.Condition;
import dev.linnet.Database;
import dev.linnet.Dialect;
import dev.linnet.Query;
import dev.linnet.Selector;
import dev.linnet.expression.Binary;
import dev.linnet.expression.Call;
import dev.linnet.expression.Constant;
import dev.linnet.expression.Expression;
import dev.linnet.expression.Lambda;
import dev.linnet.expression.Member;
import dev.linnet.expression.Parameter;
import dev.linnet.expression.QueryProvider;
import dev.linnet.expression.Visitor;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Order;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.QuerySuite;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExpressionTest extends QuerySuite {
  @Test
  void printsAsJava() {
    String city = "London";
    assertThat(
            text(
                (Customer c) ->
                    c.isIn(city) && (c.orders.size() > 3 || !c.companyName.startsWith("A\""))))
        .isEqualTo(
            "c -> c.isIn(\"London\") && (c.orders.size() > 3 || !c.companyName.startsWith(\"A\\\"\"))");
    assertThat(
            text((Order o) -> (o.orderId + 1) * 2L - (o.orderId - 1) > 0 ? "a" + o.shipCity : null))
        .isEqualTo(
            "o -> (long) (o.orderId + 1) * 2L - (long) (o.orderId - 1) > 0L ? \"a\" + o.shipCity : null");
    assertThat(text((Customer c) -> c.orders.any(o -> o.shipCity.equals(c.city))))
        .isEqualTo("c -> c.orders.any(o -> o.shipCity.equals(c.city))");
    try (var db = new Shop(Database.builder(Dialect.H2).build())) {
      assertThat(
              db.customers()
                  .where(c -> c.city == null)
                  .select(c -> c.companyName)
                  .select(String::length)
                  .take(2)
                  .expression())
          .hasToString(
              "table(Customer.class).where(c -> c.city == null).select(c -> c.companyName).select(x -> x.length()).take(2L)");
    }
  }

  @Test
  void aVisitorSeesEveryNode() {
    var fields = new ArrayList<String>();
    Lambda.of(
            Selector.class, (Selector<Customer, Object>) c -> c.city + c.orders.max(o -> o.freight))
        .accept(
            new Visitor<Boolean>() {
              @Override
              public Boolean other(Expression e) {
                e.children().forEach(child -> child.accept(this));
                return true;
              }

              @Override
              public Boolean member(Member e) {
                return fields.add(e.field().getName());
              }
            });
    assertThat(fields).containsExactly("city", "orders", "freight");
  }

  @Test
  void treesBuiltByHand() {
    for (String member : List.of("city", "companyName")) {
      for (String prefix : List.of("L", "B")) {
        var c = new Parameter("c", Customer.class);
        var o = new Parameter("o", Order.class);
        Expression starts = Call.of(Member.of(c, member), "startsWith", Constant.of(prefix));
        var late =
            new Lambda(
                Condition.class,
                List.of(o),
                new Binary(Binary.Operator.EQUAL, Member.of(o, "shipCity"), Member.of(c, "city")));
        Condition<Customer> condition =
            new Lambda(
                    Condition.class,
                    List.of(c),
                    new Binary(
                        Binary.Operator.OR_ELSE,
                        starts,
                        Call.of(Member.of(c, "orders"), "any", late)))
                .function();
        Selector<Customer, String> key =
            new Lambda(Selector.class, List.of(c), Member.of(c, member)).function();
        checkOrdered(
            db ->
                db.customers()
                    .where(condition.and(x -> x.fax != null))
                    .orderBy(key)
                    .thenBy(x -> x.customerId));
      }
    }
    assertThatThrownBy(() -> Member.of(new Parameter("c", Customer.class), "town"))
        .hasMessageContaining("no field named town");
  }

  @Test
  void aCompiledLambdaCanBeRewritten() {
    Lambda original = Lambda.of(Condition.class, (Condition<Customer>) c -> c.isIn("Nowhere"));
    Condition<Customer> changed =
        ((Lambda)
                original.map(
                    body -> body.map(e -> e instanceof Constant ? Constant.of("London") : e)))
            .function();
    check(db -> db.customers().where(changed), db -> db.customers().where(c -> c.isIn("London")));
  }

  @Test
  void aThirdPartyProvider() {
    QueryProvider describing =
        terminal ->
            List.of(
                terminal.method().getName(),
                ((Lambda) ((Call) terminal.target()).arguments().get(0)).body().toString());
    Query<String> words = describing.query(Constant.of("words"));
    assertThat(words.where(word -> word.length() > 3).toList())
        .containsExactly("toList", "word.length() > 3");
    assertThat(words.provider()).isSameAs(describing);
  }

  @Test
  void inMemoryTheLambdasThemselvesRun() {
    var calls = new ArrayList<Integer>();
    Query<Integer> query =
        Query.of(List.of(3, 1, 2)).where(n -> calls.add(n) && n > 1).orderBy(n -> n);
    assertThat(calls).isEmpty();
    assertThat(query.toList()).containsExactly(2, 3);
    assertThat(calls).containsExactly(3, 1, 2);
    assertThatThrownBy(query::executeDelete).hasMessageContaining("in memory");
  }

  private static <T> String text(Selector<T, Object> selector) {
    return Lambda.of(Selector.class, selector).toString();
  }
}
