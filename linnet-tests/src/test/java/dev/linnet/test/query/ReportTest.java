package dev.linnet.test.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linnet.Query;
import dev.linnet.sample.OrderDetail;
import dev.linnet.sample.Shop;
import dev.linnet.test.support.Server;
import dev.linnet.test.support.WriteSuite;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest extends WriteSuite {
  @Test
  void postgresKeepsNoPlanForAGroupingOfManyTables() throws SQLException {
    loadShop();
    try (Connection connection = DriverManager.getConnection(scratch.url);
        var db = new Shop(database, connection)) {
      Query<OrderDetail> lines =
          db.orderDetails().where(d -> d.product.get().productName.contains("a"));
      for (int run = 0; run < 8; run++) {
        List<Long> counts =
            lines
                .groupBy(d -> d.order.get().customer.get().country)
                .select(g -> g.count())
                .toList();
        assertThat(counts.stream().mapToLong(n -> n).sum()).isPositive().isEqualTo(lines.count());
      }
      if (server == Server.POSTGRES)
        assertThat(db.executeQuery(String.class, "SELECT statement FROM pg_prepared_statements"))
            .anyMatch(sql -> sql.startsWith("SELECT COUNT(*)"))
            .noneMatch(sql -> sql.contains("GROUP BY"));
    }
  }
}
