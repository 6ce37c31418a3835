package dev.linnet.benchmarks;

import dev.linnet.mapping.Column;
import dev.linnet.mapping.Entity;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An order of eight columns. */
@Entity(table = "orders")
public class Sale {
  @Column(primaryKey = true)
  int id;

  @Column int customerId;
  @Column LocalDate placed;
  @Column @Nullable LocalDate shipped;
  @Column BigDecimal freight;
  @Column String city;
  @Column String country;
  @Column int quantity;

  /** Creates the table, with this many rows. */
  static void create(Scratch scratch, int count) throws SQLException {
    scratch.execute(
        "CREATE TABLE orders (id int PRIMARY KEY, customer_id int NOT NULL, placed date NOT NULL, shipped date, freight decimal(10, 2) NOT NULL, city varchar(20) NOT NULL, country varchar(20) NOT NULL, quantity int NOT NULL)");
    scratch.insert("orders", 8, IntStream.rangeClosed(1, count).mapToObj(Sale::row).iterator());
    scratch.analyze();
  }

  private static Object[] row(int id) {
    LocalDate placed = LocalDate.of(2024, 1, 1).plusDays(id % 365);
    return new Object[] {
      id,
      1 + id % 1000,
      placed,
      id % 10 == 0 ? null : placed.plusDays(3),
      BigDecimal.valueOf(id * 37L % 50_000, 2),
      "City " + id % 70,
      "Country " + id % 20,
      1 + id % 40
    };
  }
}
