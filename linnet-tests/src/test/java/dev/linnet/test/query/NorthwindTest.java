package dev.linnet.test.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.linnet.Isolation;
import dev.linnet.sample.Customer;
import dev.linnet.sample.Order;
import dev.linnet.test.support.Dataset;
import dev.linnet.test.support.QuerySuite;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** The figures that are published with Northwind. */
@EnabledIfEnvironmentVariable(
    named = "LINNET_TEST_DATA",
    matches = ".+",
    disabledReason = "LINNET_TEST_DATA is not set, so no test reads the real Northwind")
class NorthwindTest extends QuerySuite {
  @Override
  protected List<Dataset> datasets() {
    return List.of(Dataset.northwind().orElseThrow());
  }

  @Test
  void checkFigures() {
    onEach(
        (server, db) -> {
          assertThat(db.customers().count(c -> c.isIn("London"))).isEqualTo(6);
          assertThat(db.orders().count(o -> o.shippedDate == null)).isEqualTo(21);
          assertThat(db.orderDetails().sumLong(d -> d.quantity)).isEqualTo(51_317);
          assertThat(db.orders().sumDecimal(o -> o.freight))
              .isEqualTo(new BigDecimal("64942.6900"));
          assertThat(
                  db.orderDetails()
                      .sumDouble(d -> d.total().doubleValue() * (1 - (double) d.discount)))
              .isCloseTo(1_265_793.04, within(0.005));
        });
  }

  @Test
  void queryChangeAndSubmit() {
    onEach(
        (server, db) -> {
          var undo = new IllegalStateException("the data is shared, so it is rolled back");
          assertThatThrownBy(
                  () ->
                      db.inTransaction(
                          Isolation.READ_COMMITTED,
                          () -> {
                            Customer first =
                                db.customers().single(c -> c.customerId.equals("ALFKI"));
                            first.city = "Hamburg";
                            var order = new Order();
                            first.orders.add(order);
                            assertThat(db.changeText().lines().map(sql -> sql.substring(0, 6)))
                                .containsExactly("UPDATE", "INSERT");
                            db.submitChanges();
                            assertThat(order.orderId).isGreaterThan(11_077);
                            assertThat(db.orders().count(o -> o.customer.get().isIn("Hamburg")))
                                .isEqualTo(7);
                            throw undo;
                          }))
              .isSameAs(undo);
        });
  }
}
