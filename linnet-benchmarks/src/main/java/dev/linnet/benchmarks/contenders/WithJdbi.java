package dev.linnet.benchmarks.contenders;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.mapper.reflect.FieldMapper;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Jdbi, with its automatic mappers registered once. */
final class WithJdbi implements Contender {
  private final Jdbi jdbi;

  WithJdbi(DataSource pool) {
    jdbi =
        Jdbi.create(pool)
            .registerRowMapper(FieldMapper.factory(Sale.class))
            .registerRowMapper(FieldMapper.factory(Buyer.class))
            .registerRowMapper(ConstructorMapper.factory(Top.class));
  }

  @Override
  public Sale byKey(int id) {
    return jdbi.withHandle(
        h -> h.select(Sale.SELECT + " WHERE id = ?", id).mapTo(Sale.class).one());
  }

  @Override
  public List<Top> top(String city, int quantity) {
    return jdbi.withHandle(h -> h.select(Buyer.TOP, city, quantity).mapTo(Top.class).list());
  }

  @Override
  public List<Sale> untracked(int quantity) {
    return jdbi.withHandle(
        h -> h.select(Sale.SELECT + " WHERE quantity > ?", quantity).mapTo(Sale.class).list());
  }

  @Override
  public List<Buyer> graph(int from, int to) {
    return jdbi.withHandle(
        h ->
            Buyer.link(
                h.select(Buyer.SELECT, from, to).mapTo(Buyer.class).list(),
                h.select(Buyer.SALES, from, to).mapTo(Sale.class).list()));
  }

  @Override
  public List<Sale> insert(int count) {
    return jdbi.inTransaction(
        h -> {
          var sales = new ArrayList<Sale>();
          PreparedBatch batch = h.prepareBatch(Sale.INSERT);
          for (int n = 1; n <= count; n++) {
            Sale sale = Sale.numbered(n);
            sales.add(sale);
            batch
                .bind(0, sale.customerId)
                .bindByType(1, sale.placed, LocalDate.class)
                .bindByType(2, sale.shipped, LocalDate.class)
                .bind(3, sale.freight)
                .bind(4, sale.city)
                .bind(5, sale.quantity)
                .bind(6, sale.version)
                .add();
          }
          List<Integer> keys = batch.executePreparedBatch("id").mapTo(Integer.class).list();
          for (int i = 0; i < count; i++) sales.get(i).id = keys.get(i);
          return sales;
        });
  }

  @Override
  public List<Sale> change(int from, int to) {
    try (Handle handle = jdbi.open()) {
      List<Sale> sales =
          handle
              .select(Sale.SELECT + " WHERE id BETWEEN ? AND ?", from, to)
              .mapTo(Sale.class)
              .list();
      handle.useTransaction(
          h -> {
            PreparedBatch batch = h.prepareBatch(Sale.UPDATE);
            for (Sale sale : Sale.changeSome(sales))
              batch.add(sale.quantity, sale.version, sale.id, sale.version - 1);
            Sale.checkCounts(batch.execute());
          });
      return sales;
    }
  }
}
