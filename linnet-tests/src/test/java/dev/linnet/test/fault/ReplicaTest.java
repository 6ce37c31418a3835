package dev.linnet.test.fault;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.Isolation;
import dev.linnet.Query;
import dev.linnet.test.fault.Books.Total;
import dev.linnet.test.support.Scratch;
import dev.linnet.test.support.WriteSuite;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Routing to replicas. The replica here is another database, so that each answer shows where it
 * came from.
 */
class ReplicaTest extends WriteSuite {
  @Test
  void readsUseTheReplicaWhileItIsUpAndNothingElseDoes() throws Exception {
    Books.create(database);
    try (var copy = new Scratch(server);
        var pool = new HikariDataSource();
        Wire wire = server.isEmbedded() ? null : new Wire(copy.url)) {
      Books.create(Database.of(copy.source));
      copy.execute("UPDATE [total] SET [vouchers] = 7");
      pool.setJdbcUrl(wire == null ? copy.url : wire.url);
      pool.setConnectionTimeout(250);
      Database both = build(builder -> builder.replicas(pool));
      DataContext reader = open(both.readOnly());
      Query<Integer> vouchers = reader.table(Total.class).select(t -> t.vouchers);
      assertThat(List.of(vouchers.single(), vouchers.stream().toList().get(0))).containsOnly(7);
      assertThat(
              reader.callInTransaction(
                  Isolation.READ_COMMITTED,
                  () -> List.of(vouchers.single(), vouchers.stream().toList().get(0))))
          .containsOnly(0);
      assertThat(
              reader.executeQuery(Integer.class, scratch.quoted("SELECT [vouchers] FROM [total]")))
          .containsExactly(0);
      Books.book(open(both));
      assertThat(List.of(vouchers.single(), Books.count(both))).isEqualTo(List.of(7, 1L));
      // The pool does not check a connection that was just used, so this one breaks in the middle
      // of a query.
      if (wire == null) pool.close();
      else wire.down(true);
      assertThat(List.of(vouchers.single(), vouchers.single(), vouchers.stream().toList().get(0)))
          .containsOnly(1);
    }
  }
}
