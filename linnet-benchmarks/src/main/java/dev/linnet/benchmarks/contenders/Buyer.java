package dev.linnet.benchmarks.contenders;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A customer, as a plain object. */
@SuppressWarnings("NullAway.Init") // its readers set the fields
public class Buyer implements Contender.Result {
  static final String SELECT =
      "SELECT id, name, city FROM customers WHERE id BETWEEN ? AND ? ORDER BY id";
  static final String SALES = Sale.SELECT + " WHERE customer_id BETWEEN ? AND ? ORDER BY id";
  static final String TOP =
      "SELECT o.id, c.name AS customer, o.freight FROM orders o JOIN customers c ON c.id = o.customer_id WHERE c.city = ? AND o.quantity >= ? ORDER BY o.freight DESC, o.id LIMIT 10";

  public int id;
  public String name;
  public String city;
  private final List<Sale> sales = new ArrayList<>();

  /** Gives each customer its orders. */
  static List<Buyer> link(List<Buyer> buyers, List<Sale> sales) {
    var byId = new HashMap<Integer, Buyer>();
    for (Buyer buyer : buyers) byId.put(buyer.id, buyer);
    for (Sale sale : sales) requireNonNull(byId.get(sale.customerId)).sales.add(sale);
    return buyers;
  }

  static List<@Nullable Object> values(
      int id, String name, String city, List<? extends Contender.Result> sales) {
    return Arrays.asList(id, name, city, sales.stream().map(Contender.Result::values).toList());
  }

  @Override
  public List<@Nullable Object> values() {
    return values(id, name, city, sales);
  }
}
