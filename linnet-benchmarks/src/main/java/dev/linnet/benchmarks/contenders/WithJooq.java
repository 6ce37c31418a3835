package dev.linnet.benchmarks.contenders;

import com.zaxxer.hikari.HikariDataSource;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.jooq.BatchBindStep;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record8;
import org.jooq.Records;
import org.jooq.SQLDialect;
import org.jooq.SelectJoinStep;
import org.jooq.Table;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.jooq.tools.jdbc.JDBCUtils;

/**
 * jOOQ: typed fields as its generator declares them, mapping without reflection, a multi-row insert
 * and a batch.
 */
final class WithJooq implements Contender {
  private static final Table<?> ORDERS = DSL.table(DSL.unquotedName("orders"));
  private static final Field<Integer> ID = field("orders", "id", Integer.class);
  private static final Field<Integer> CUSTOMER = field("orders", "customer_id", Integer.class);
  private static final Field<LocalDate> PLACED = field("orders", "placed", LocalDate.class);
  private static final Field<LocalDate> SHIPPED = field("orders", "shipped", LocalDate.class);
  private static final Field<BigDecimal> FREIGHT = field("orders", "freight", BigDecimal.class);
  private static final Field<String> CITY = field("orders", "city", String.class);
  private static final Field<Integer> QUANTITY = field("orders", "quantity", Integer.class);
  private static final Field<Integer> VERSION = field("orders", "version", Integer.class);
  private static final Table<?> CUSTOMERS = DSL.table(DSL.unquotedName("customers"));
  private static final Field<Integer> BUYER = field("customers", "id", Integer.class);
  private static final Field<String> NAME = field("customers", "name", String.class);
  private static final Field<String> HOME = field("customers", "city", String.class);

  private final DSLContext sql;

  WithJooq(DataSource pool) {
    System.setProperty("org.jooq.no-logo", "true");
    System.setProperty("org.jooq.no-tips", "true");
    SQLDialect dialect = JDBCUtils.dialect(((HikariDataSource) pool).getJdbcUrl());
    sql =
        DSL.using(
            pool,
            dialect,
            new Settings()
                .withExecuteLogging(false)
                .withFetchWarnings(false)
                .withAttachRecords(false));
  }

  @Override
  public Sale byKey(int id) {
    return sales().where(ID.eq(id)).fetchSingle(WithJooq::sale);
  }

  @Override
  public List<Top> top(String city, int quantity) {
    return sql.select(ID, NAME, FREIGHT)
        .from(ORDERS)
        .join(CUSTOMERS)
        .on(BUYER.eq(CUSTOMER))
        .where(HOME.eq(city), QUANTITY.ge(quantity))
        .orderBy(FREIGHT.desc(), ID)
        .limit(10)
        .fetch(Records.mapping(Top::new));
  }

  @Override
  public List<Sale> untracked(int quantity) {
    return sales().where(QUANTITY.gt(quantity)).fetch(WithJooq::sale);
  }

  @Override
  public List<Buyer> graph(int from, int to) {
    List<Buyer> buyers =
        sql.select(BUYER, NAME, HOME)
            .from(CUSTOMERS)
            .where(BUYER.between(from, to))
            .orderBy(BUYER)
            .fetch(
                row -> {
                  var buyer = new Buyer();
                  buyer.id = row.value1();
                  buyer.name = row.value2();
                  buyer.city = row.value3();
                  return buyer;
                });
    return Buyer.link(
        buyers, sales().where(CUSTOMER.between(from, to)).orderBy(ID).fetch(WithJooq::sale));
  }

  @Override
  public List<Sale> insert(int count) {
    var sales = new ArrayList<Sale>();
    var insert =
        sql.insertInto(ORDERS, CUSTOMER, PLACED, SHIPPED, FREIGHT, CITY, QUANTITY, VERSION);
    for (int n = 1; n <= count; n++) {
      Sale sale = Sale.numbered(n);
      sales.add(sale);
      insert =
          insert.values(
              sale.customerId,
              sale.placed,
              sale.shipped,
              sale.freight,
              sale.city,
              sale.quantity,
              sale.version);
    }
    var keys = insert.returningResult(DSL.field(ID.getUnqualifiedName(), Integer.class)).fetch();
    for (int i = 0; i < count; i++) sales.get(i).id = keys.get(i).value1();
    return sales;
  }

  @Override
  public List<Sale> change(int from, int to) {
    List<Sale> sales = sales().where(ID.between(from, to)).fetch(WithJooq::sale);
    sql.transaction(
        transaction -> {
          DSLContext in = transaction.dsl();
          BatchBindStep batch =
              in.batch(
                  in.update(ORDERS)
                      .set(QUANTITY, 0)
                      .set(VERSION, 0)
                      .where(ID.eq(0), VERSION.eq(0)));
          for (Sale sale : Sale.changeSome(sales))
            batch = batch.bind(sale.quantity, sale.version, sale.id, sale.version - 1);
          Sale.checkCounts(batch.execute());
        });
    return sales;
  }

  private SelectJoinStep<
          Record8<Integer, Integer, LocalDate, LocalDate, BigDecimal, String, Integer, Integer>>
      sales() {
    return sql.select(ID, CUSTOMER, PLACED, SHIPPED, FREIGHT, CITY, QUANTITY, VERSION).from(ORDERS);
  }

  private static Sale sale(
      Record8<Integer, Integer, LocalDate, LocalDate, BigDecimal, String, Integer, Integer> row) {
    var sale = new Sale();
    sale.id = row.value1();
    sale.customerId = row.value2();
    sale.placed = row.value3();
    sale.shipped = row.value4();
    sale.freight = row.value5();
    sale.city = row.value6();
    sale.quantity = row.value7();
    sale.version = row.value8();
    return sale;
  }

  private static <T> Field<T> field(String table, String column, Class<T> type) {
    return DSL.field(DSL.unquotedName(table, column), type);
  }
}
