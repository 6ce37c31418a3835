package dev.linnet.test.lambda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.linnet.Condition;
import dev.linnet.Database;
import dev.linnet.Dialect;
import dev.linnet.Query;
import dev.linnet.TranslationException;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Employee;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.QuerySuite;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/**
 * What cannot become SQL is refused with the line, the construct and a way out, and nothing is
 * sent.
 */
class RefusalTest extends QuerySuite {
  private int counter;

  static class Odd {
    final int id;

    Odd(int id) {
      this.id = id;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Odd;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void namesTheFileAndTheLine() {
    onEach(
        (server, db) -> {
          int line =
              StackWalker.getInstance()
                  .walk(frames -> frames.findFirst())
                  .orElseThrow()
                  .getLineNumber();
          Query<Customer> query = db.customers().where(c -> c.city.hashCode() == 5);
          TranslationException e = catchThrowableOfType(TranslationException.class, query::toList);
          assertThat(e.file()).isEqualTo("RefusalTest.java");
          assertThat(e.line()).isBetween(line + 1, line + 4);
          assertThat(e)
              .hasMessageContainingAll(
                  "RefusalTest.java:" + e.line(), "String.hashCode()", "last select");
        });
  }

  @Test
  void constructsThatAreNoExpression() {
    refused(
        db -> db.employees().where(e -> depth(e) > 1),
        "recursion",
        "RefusalTest.depth",
        "gets there from RefusalTest.java");
    refused(
        db -> db.customers().where(c -> CaptureTest.doubled(c.orders.size()) > 1),
        "CaptureTest.java",
        "a loop");
    refused(db -> db.customers().where(c -> counter++ > 0), "side effect");
    refused(db -> db.customers().orderBy(c -> c.city = "x"), "side effect");
    var seen = new ArrayList<String>();
    refused(
        db ->
            db.customers()
                .where(
                    c -> {
                      seen.add(c.city);
                      return true;
                    }),
        "side effect");
    assertThat(seen).isEmpty();
    refused(
        db ->
            db.customers()
                .where(
                    c -> {
                      try {
                        return Integer.parseInt(c.postalCode) > 0;
                      } catch (NumberFormatException e) {
                        return false;
                      }
                    }),
        "a try block");
    refused(
        db ->
            db.customers()
                .where(
                    c -> {
                      if (c.city == null) throw new IllegalStateException();
                      return true;
                    }),
        "a throw");
  }

  @Test
  void javaOutsideTheLastProjection() {
    refused(
        db -> db.customers().select(c -> c.companyName.hashCode()).where(h -> h > 0),
        "String.hashCode()");
    refused(
        db -> db.customers().select(c -> c.companyName).orderBy(String::hashCode),
        "RefusalTest.java",
        "String.hashCode()");
    refused(db -> db.customers().select(c -> c.companyName.intern()).distinct(), "String.intern()");
    refused(db -> db.customers().sumLong(c -> c.companyName.hashCode()), "String.hashCode()");
    refused(
        db ->
            db.customers()
                .where(c -> c.city.matches("L.*") && c.city.isEmpty() && c.country.isEmpty()),
        "String.matches(String)");
    refused(
        db -> db.customers().select(c -> c.orders.where(o -> o.shipCity.matches("L.*")).toList()),
        "String.matches");
    refused(
        db ->
            db.customers()
                .select(c -> c.orders.stream().filter(o -> o.shipCity.matches("L.*")).count()),
        "String.matches");
    refused(db -> db.products().select(p -> new Odd(p.productId)).distinct(), "Odd", "record");
  }

  @Test
  @SuppressWarnings({"unchecked", "AnonymousHasLambdaAlternative"})
  void whatIsNoLambda() {
    refused(
        db ->
            db.customers()
                .where(
                    new Condition<>() {
                      @Override
                      public boolean test(Customer c) {
                        return true;
                      }
                    }),
        "an anonymous class",
        "Pass a lambda");
    refused(
        db ->
            db.customers()
                .where(
                    (Condition<Customer>)
                        Proxy.newProxyInstance(
                            getClass().getClassLoader(),
                            new Class<?>[] {Condition.class},
                            (p, m, a) -> true)),
        "a proxy",
        "Pass a lambda");
    Predicate<Customer> plain = c -> c.isIn("London");
    refused(
        db -> db.customers().where(c -> plain.test(c)),
        "a captured Predicate",
        "Declare it as a Condition");
  }

  @Test
  void twoDatabasesInOneQuery() {
    try (var other = new Shop(Database.builder(Dialect.H2).build())) {
      refused(db -> db.customers().concat(other.customers()), "two databases");
    }
  }

  private static int depth(Employee e) {
    return e.manager.get() == null ? 0 : 1 + depth(e.manager.get());
  }
}
