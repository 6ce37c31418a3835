package dev.linnet.benchmarks.contenders;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An order of eight columns, as a plain object. */
@SuppressWarnings("NullAway.Init") // its readers set the fields
public class Sale implements Contender.Result {
  static final String SELECT =
      "SELECT id, customer_id, placed, shipped, freight, city, quantity, version FROM orders";
  static final String INSERT =
      "INSERT INTO orders (customer_id, placed, shipped, freight, city, quantity, version) VALUES (?, ?, ?, ?, ?, ?, ?)";
  static final String UPDATE =
      "UPDATE orders SET quantity = ?, version = ? WHERE id = ? AND version = ?";
  private static final String[] CITIES =
      IntStream.range(0, 70).mapToObj(i -> "City " + i).toArray(String[]::new);

  public int id;
  public int customerId;
  public LocalDate placed;
  public @Nullable LocalDate shipped;
  public BigDecimal freight;
  public String city;
  public int quantity;
  public int version;

  /** Makes the nth order of the data set, without its key. */
  public static Sale numbered(int n) {
    var sale = new Sale();
    sale.customerId = 1 + n % 1000;
    sale.placed = LocalDate.ofEpochDay(19_700 + n % 365);
    sale.shipped = n % 10 == 0 ? null : sale.placed.plusDays(3);
    sale.freight = BigDecimal.valueOf(n * 37L % 50_000, 2);
    sale.city = CITIES[n % CITIES.length];
    sale.quantity = 1 + n / 7 % 40;
    sale.version = 1;
    return sale;
  }

  /** Changes every tenth order, and returns those. */
  static List<Sale> changeSome(List<Sale> sales) {
    var changed = new ArrayList<Sale>();
    for (Sale sale : sales) {
      if (sale.id % 10 != 0) continue;
      sale.quantity++;
      sale.version++;
      changed.add(sale);
    }
    return changed;
  }

  static void checkCounts(int[] counts) {
    for (int count : counts) {
      if (count != 1) throw new IllegalStateException("Another user changed an order");
    }
  }

  @Override
  public List<@Nullable Object> values() {
    return Arrays.asList(id, customerId, placed, shipped, freight, city, quantity, version);
  }
}
