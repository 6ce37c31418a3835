package dev.linnet.sample;

import dev.linnet.Database;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes up the shop's rows from a seed, as linked objects. They have what trips queries: nulls,
 * ties, accents, wildcards in text, and parents without children.
 */
public final class ShopData {
  private static final List<String> COMPANIES =
      List.of(
          "Alder & Sons",
          "Bäckerei Weiß",
          "50% Off",
          "a_b Trading",
          "[x] Marks",
          "Back\\slash Ltd",
          "Café Élan",
          "O'Hara's",
          "Trailing Blank ",
          "alder & sons",
          "Zürich Käse",
          "Bang! Foods",
          "Smile 😀 Co",
          "Øresund Fisk",
          "  Indented");
  private static final List<String> CITIES =
      List.of("London", "London", "Berlin", "São Paulo", "München", "Paris", "london", "Århus");
  private static final List<String> COUNTRIES = List.of("UK", "Germany", "Brazil", "France");
  private static final List<String> REGIONS = List.of("WA", "SP", "wa", "");
  private static final List<String> NAMES = List.of("Ada", "Björn", "Chloé", "Dev", "Eun", "Femi");
  private static final List<String> GOODS =
      List.of("Tea", "Crème", "Rye Bread", "100% Juice", "Soup_Mix", "Gnocchi", "Lakritz");

  private final Random random;
  private final List<Object> rows = new ArrayList<>();

  private ShopData(long seed) {
    random = new Random(seed);
  }

  /** Returns all rows, parents first. Generated keys count from 1, as in an empty database. */
  public static List<Object> generate(long seed) {
    var data = new ShopData(seed);
    List<Product> products = data.products();
    List<Employee> employees = data.employees();
    data.territories(employees);
    data.orders(data.customers(), employees, products);
    return data.rows;
  }

  /** Creates the shop's tables in an empty database, and fills them. */
  public static void create(Database database) {
    database.schema(Shop.class).createTables();
    try (var db = new Shop(database)) {
      generate(1).forEach(row -> insert(db, row.getClass(), row));
      db.submitChanges();
    }
  }

  private static <T> void insert(Shop db, Class<T> type, Object row) {
    db.table(type).insertOnSubmit(type.cast(row));
  }

  private List<Product> products() {
    List<Category> categories =
        make(
            5,
            Category::new,
            (c, id) -> {
              c.categoryId = id;
              c.categoryName =
                  List.of("Drinks", "Sweets", "Grains", "Épices", "Unused").get(id - 1);
              c.description = maybe("All " + c.categoryName);
              c.picture = maybe(new byte[] {1, 2, id.byteValue()});
            });
    List<Supplier> suppliers =
        make(
            6,
            Supplier::new,
            (s, id) -> {
              s.supplierId = id;
              s.companyName = pick(COMPANIES);
              s.city = maybe(pick(CITIES));
              s.country = pick(COUNTRIES);
              s.region = maybe(pick(REGIONS));
            });
    return make(
        24,
        Product::new,
        (p, id) -> {
          p.productId = id;
          p.productName = pick(GOODS) + (id % 3 == 0 ? "" : " " + id);
          p.unitPrice = BigDecimal.valueOf(125L * (1 + random.nextInt(40)), 2).setScale(4);
          p.unitsInStock = (short) (random.nextInt(8) * 7);
          p.unitsOnOrder = maybe((short) (random.nextInt(3) * 10));
          p.reorderLevel = maybe((short) (random.nextInt(4) * 5));
          p.discontinued = id % 5 == 0;
          p.category.set(id == 7 ? null : pickButLast(categories));
          p.categoryId = id == 7 ? null : p.category.get().categoryId;
          p.supplier.set(pickButLast(suppliers));
          p.supplierId = p.supplier.get().supplierId;
        });
  }

  private List<Employee> employees() {
    var earlier = new ArrayList<Employee>();
    return make(
        6,
        Employee::new,
        (e, id) -> {
          e.employeeId = id;
          e.firstName = NAMES.get(id - 1);
          e.lastName = pick(List.of("Okafor", "Müller", "de Vries"));
          e.title = maybe(id == 1 ? "Manager" : "Sales");
          e.birthDate = LocalDate.of(1964 + 4 * id, 2, 29).atStartOfDay();
          e.hireDate = LocalDate.of(2015 + id, 1, 31).atTime(9, 0);
          e.city = pick(CITIES);
          e.country = pick(COUNTRIES);
          if (id > 1) {
            e.manager.set(earlier.get((id - 2) / 2));
            e.reportsTo = e.manager.get().employeeId;
          }
          earlier.add(e);
        });
  }

  private void territories(List<Employee> employees) {
    List<Region> regions =
        make(
            3,
            Region::new,
            (r, id) -> {
              r.regionId = id;
              r.regionDescription = List.of("North", "South", "Overseas").get(id - 1);
            });
    List<Territory> territories =
        make(
            5,
            Territory::new,
            (t, id) -> {
              t.territoryId = "0" + id;
              t.territoryDescription = pick(CITIES);
              t.region.set(pickButLast(regions));
              t.regionId = t.region.get().regionId;
            });
    make(
        4,
        EmployeeTerritory::new,
        (link, id) -> {
          link.employee.set(employees.get(id / 2));
          link.employeeId = link.employee.get().employeeId;
          link.territory.set(territories.get(id - 1));
          link.territoryId = link.territory.get().territoryId;
        });
  }

  private List<Customer> customers() {
    return make(
        20,
        Customer::new,
        (c, id) -> {
          c.customerId = String.format(Locale.ROOT, "C%04d", id);
          c.companyName = COMPANIES.get((id - 1) % COMPANIES.size());
          c.contactName = maybe(pick(NAMES));
          c.contactTitle = pick(List.of("Owner", "Sales Manager", "Buyer"));
          c.city = id == 4 ? null : CITIES.get(id % CITIES.size());
          c.region = id % 2 == 0 ? null : REGIONS.get(id / 2 % REGIONS.size());
          c.postalCode = maybe(String.valueOf(1000 + random.nextInt(9000)));
          c.country = pick(COUNTRIES);
          c.phone = "555-01" + id;
          c.fax = maybe("555-02" + id);
        });
  }

  private void orders(List<Customer> customers, List<Employee> employees, List<Product> products) {
    List<Shipper> shippers =
        make(
            4,
            Shipper::new,
            (s, id) -> {
              s.shipperId = id;
              s.companyName = List.of("Swift", "Heron", "Wren", "Idle").get(id - 1);
            });
    List<Order> orders =
        make(
            70,
            Order::new,
            (o, id) -> {
              o.orderId = id;
              Customer customer =
                  id % 23 == 0 ? null : pick(customers.subList(0, customers.size() - 3));
              o.customer.set(customer);
              o.customerId = customer == null ? null : customer.customerId;
              o.employee.set(pickButLast(employees));
              o.employeeId = o.employee.get().employeeId;
              Shipper shipper = maybe(pickButLast(shippers));
              o.shipper.set(shipper);
              o.shipVia = shipper == null ? null : shipper.shipperId;
              LocalDateTime placed =
                  LocalDate.of(2023, 12, 31)
                      .plusDays(10L * random.nextInt(45))
                      .atTime(random.nextInt(3) * 7, 30);
              o.orderDate = placed;
              o.requiredDate = placed.plusDays(14);
              o.shippedDate = maybe(placed.plusHours(random.nextInt(500)));
              o.freight = BigDecimal.valueOf(random.nextInt(30) * 415L, 2).setScale(4);
              o.shipCity = pick(CITIES);
              o.shipRegion = maybe(pick(REGIONS));
              o.shipCountry = pick(COUNTRIES);
            });
    for (Order order : orders) {
      int first = random.nextInt(products.size() - 10);
      make(
          random.nextInt(5),
          OrderDetail::new,
          (line, n) -> {
            line.order.set(order);
            line.orderId = order.orderId;
            line.product.set(products.get(first + 2 * n - 2));
            line.productId = line.product.get().productId;
            line.unitPrice = Objects.requireNonNull(line.product.get().unitPrice);
            line.quantity = (short) (1 + random.nextInt(40));
            line.discount = pick(List.of(0f, 0f, 0.05f, 0.15f));
          });
    }
  }

  private <T> List<T> make(
      int count, java.util.function.Supplier<T> blank, BiConsumer<T, Integer> fill) {
    var made = new ArrayList<T>();
    for (int id = 1; id <= count; id++) {
      T row = blank.get();
      fill.accept(row, id);
      made.add(row);
    }
    rows.addAll(made);
    return made;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Leaves the last parent without children. */
  private <T> T pickButLast(List<T> choices) {
    return pick(choices.subList(0, choices.size() - 1));
  }

  private <T> @Nullable T maybe(T value) {
    return random.nextInt(4) == 0 ? null : value;
  }
}
