package dev.linnet.sample;

import dev.linnet.DataContext;
import dev.linnet.Database;
import dev.linnet.Table;
import java.sql.Connection;
import java.util.List;

/** The shop's context: a method for each table. */
public class Shop extends DataContext {
  /** The mapped classes, parents before children. */
  public static final List<Class<?>> ENTITIES =
      List.of(
          Category.class,
          Supplier.class,
          Shipper.class,
          Region.class,
          Territory.class,
          Employee.class,
          EmployeeTerritory.class,
          CustomerDemographic.class,
          Customer.class,
          CustomerCustomerDemo.class,
          Product.class,
          Order.class,
          OrderDetail.class);

  public Shop(Database database) {
    super(database);
  }

  public Shop(Database database, Connection connection) {
    super(database, connection);
  }

  public Table<Category> categories() {
    return table(Category.class);
  }

  public Table<Customer> customers() {
    return table(Customer.class);
  }

  public Table<CustomerDemographic> customerDemographics() {
    return table(CustomerDemographic.class);
  }

  public Table<CustomerCustomerDemo> customerCustomerDemos() {
    return table(CustomerCustomerDemo.class);
  }

  public Table<Employee> employees() {
    return table(Employee.class);
  }

  public Table<EmployeeTerritory> employeeTerritories() {
    return table(EmployeeTerritory.class);
  }

  public Table<Order> orders() {
    return table(Order.class);
  }

  public Table<OrderDetail> orderDetails() {
    return table(OrderDetail.class);
  }

  public Table<Product> products() {
    return table(Product.class);
  }

  public Table<Region> regions() {
    return table(Region.class);
  }

  public Table<Shipper> shippers() {
    return table(Shipper.class);
  }

  public Table<Supplier> suppliers() {
    return table(Supplier.class);
  }

  public Table<Territory> territories() {
    return table(Territory.class);
  }
}
